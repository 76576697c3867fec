import { Injectable } from "@tenon/core";
import { Database } from "./database.js";
import type { Connection } from "./driver.js";

/** One request's way to the database. All its repositories share it, and so share its transaction. */
@Injectable({ scope: "request" })
export class UnitOfWork {
  #transaction?: Connection;
  #running = false;

  constructor(private readonly database: Database) {}

  async query<Row>(sql: string, values?: unknown[]): Promise<Row[]> {
    const { rows } = await (this.#transaction ?? this.database).query<Row>(sql, values);
    return rows;
  }

  /** Runs `work` in a transaction. Once this settles, all its queries are committed or all are rolled back. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.#running)
      throw new Error("This request already has a transaction. Do the work inside that one.");
    this.#running = true;
    try {
      return await this.database.transaction((transaction) => {
        this.#transaction = transaction;
        return work();
      });
    } finally {
      this.#transaction = undefined;
      this.#running = false;
    }
  }
}
