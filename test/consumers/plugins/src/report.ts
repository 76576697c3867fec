import { Container } from "@tenon/core";
import { DATABASE_URL, Reports } from "./database";
import { Clock } from "./orders";

export async function report(): Promise<void> {
  const { orders } = await new Container()
    .register({ provide: DATABASE_URL, useFactory: async () => "postgres:" })
    .resolveAsync(Reports);
  const outcome = {
    built: [orders.database.url, orders.clock instanceof Clock, orders.limits.rows],
    problems: new Container()
      .register(Reports)
      .validate()
      .map(({ code, path }) => `${code} ${path.at(-1)}`),
    line: /orders\.ts:(\d+)/.exec(orders.clock.stackTrace())?.[1],
  };
  console.log(`outcome: ${JSON.stringify(outcome)}`);
}
