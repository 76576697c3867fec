// The ways to name a dependency that need no metadata, with a mock, a scope and disposal.
import assert from "node:assert/strict";
import { Container, Inject, inject, Injectable, token } from "@tenon/core";
import { createTestContainer } from "@tenon/testing";

const USER = token<string>("USER");

@Injectable()
class Database {
  isOpen = true;
  onDispose(): void {
    this.isOpen = false;
  }
}

abstract class Clock {
  abstract now(): number;
}

@Injectable({ scope: "request", deps: [Database] })
class Orders {
  readonly user = inject(USER);
  @Inject(Clock) readonly clock!: Clock;
  constructor(readonly database: Database) {}
}

async function useOrders(): Promise<Orders> {
  await using container = createTestContainer(
    new Container().register(Orders, { provide: USER, fromScope: true }),
  );
  container.mock(Clock, { now: () => 7 });
  // Often enough for the plan to become generated code.
  const open = (): Orders => container.createScope({ provide: USER, useValue: "user-1" }).resolve(Orders);
  return Array.from({ length: 500 }, open)[499];
}

export async function explicit(): Promise<string> {
  const { clock, database, user } = await useOrders();
  assert.deepEqual([clock.now(), database.isOpen], [7, false]);
  return user;
}
