// What the route is asked, and must answer. Nothing here uses the services that it checks.
import type { Exchange } from "./load.js";
import { USER_HEADER } from "./services.js";

export function exchangeOf(user: number): Exchange {
  const item = `item-${user}`;
  return {
    request: `GET /orders/${user} HTTP/1.1\r\nhost: localhost\r\n${USER_HEADER}: user-${user}\r\n\r\n`,
    status: 200,
    body: JSON.stringify({ id: String(user), user: `user-${user}`, item, price: item.length * 100 }),
  };
}
