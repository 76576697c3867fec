// What each route is asked, and must answer. Nothing here uses the services that it checks.
import type { Exchange } from "./load.js";
import { ROLE_HEADER, USER_HEADER } from "./services.js";

export interface Route {
  readonly exchangeOf: (user: number) => Exchange;
  /** Throws unless the server on that port refuses what it should. */
  readonly checkRefusals?: (port: number) => Promise<void>;
}

function orderOf(user: number): object {
  const item = `item-${user}`;
  return { id: String(user), user: `user-${user}`, item, price: item.length * 100 };
}

function request(method: string, user: number, headers: string[] = [], body = ""): string {
  const start = [`${method} /orders/${user} HTTP/1.1`, "host: localhost", `${USER_HEADER}: user-${user}`];
  return [...start, ...headers, "", body].join("\r\n");
}

export const PLAIN: Route = {
  exchangeOf: (user) => ({ request: request("GET", user), status: 200, body: JSON.stringify(orderOf(user)) }),
};

/** The guard wants a role, the schema a quantity above zero, and the interceptor wraps the answer in `data`. */
export const GUARDED: Route = {
  exchangeOf(user) {
    const quantity = user + 1;
    const body = JSON.stringify({ quantity });
    const headers = [
      `${ROLE_HEADER}: buyer`,
      "content-type: application/json",
      `content-length: ${body.length}`,
    ];
    return {
      request: request("POST", user, headers, body),
      status: 201,
      body: JSON.stringify({ data: { order: orderOf(user), quantity } }),
    };
  },
  async checkRefusals(port) {
    const refusals = [
      { role: "guest", quantity: 1, expected: 403 },
      { role: "buyer", quantity: 0, expected: 400 },
    ];
    for (const { role, quantity, expected } of refusals) {
      const response = await fetch(`http://127.0.0.1:${port}/orders/1`, {
        method: "POST",
        headers: { [USER_HEADER]: "user-1", [ROLE_HEADER]: role, "content-type": "application/json" },
        body: JSON.stringify({ quantity }),
      });
      const answer = `${response.status} ${await response.text()}`;
      if (response.status !== expected) throw new Error(`Wrong result: ${answer} in place of ${expected}.`);
    }
  },
};
