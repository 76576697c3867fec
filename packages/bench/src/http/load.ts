import autocannon from "autocannon";
import { USER_HEADER } from "./services.js";

const CONNECTIONS = 32;
const TIME_LIMIT = 30_000;

/**
 * Sends `amount` requests to a port on loopback, and gives the requests answered per second. Every
 * connection has two users of its own, and every answer must be the one for its user and order.
 */
export async function sendLoad(port: number, amount: number): Promise<number> {
  let users = 0;
  let correct = 0;
  let wrong: string | undefined;
  let first = 0;
  let last = 0;

  const requestOf = (id: string): autocannon.Request => {
    const item = `item-${id}`;
    const expected = JSON.stringify({ id, user: `user-${id}`, item, price: item.length * 100 });
    return {
      method: "GET",
      path: `/orders/${id}`,
      headers: { [USER_HEADER]: `user-${id}` },
      onResponse(status, body) {
        last = performance.now();
        first ||= last;
        if (status === 200 && body === expected) correct++;
        else wrong ??= `${status} ${body} in place of ${expected}`;
      },
    };
  };

  await new Promise((resolve, reject) => {
    const options: autocannon.Options = {
      url: `http://127.0.0.1:${port}`,
      connections: CONNECTIONS,
      amount,
      bailout: 1,
      // A run ends only when a sample is due.
      sampleInt: 20,
      setupClient: (client) => client.setRequests([requestOf(String(++users)), requestOf(String(++users))]),
    };
    const run = autocannon(options, (error: Error | null, result) => {
      clearTimeout(timer);
      if (error) reject(error);
      else resolve(result);
    });
    const timer = setTimeout(() => run.stop(), TIME_LIMIT);
  });

  if (wrong) throw new Error(`Wrong result: ${wrong}.`);
  if (correct !== amount) throw new Error(`Only ${correct} of ${amount} requests were answered.`);
  return ((amount - 1) * 1000) / (last - first);
}
