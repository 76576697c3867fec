import { randomUUID } from "node:crypto";
import { Inject, Injectable } from "@tenon/core";
import type { Pool } from "pg";
import { POOL, USER } from "./tokens";

@Injectable({ scope: "request" })
class Greeting {
  constructor(@Inject(USER) readonly user: string) {}

  get text(): string {
    return `Hello ${this.user}`;
  }
}

/** Says which request and which pool it belongs to, and notes its disposal in the database. */
@Injectable({ scope: "request" })
export class Visit {
  readonly id = randomUUID();

  constructor(
    private readonly greeting: Greeting,
    @Inject(POOL) private readonly pool: Pool & { id?: string },
  ) {}

  async describe(): Promise<string> {
    await this.pool.query("insert into opened values ($1)", [this.id]);
    return `[${this.greeting.text}|${this.id}|${(this.pool.id ??= randomUUID())}]`;
  }

  async onDispose(): Promise<void> {
    await this.pool.query("insert into closed values ($1)", [this.id]);
  }
}
