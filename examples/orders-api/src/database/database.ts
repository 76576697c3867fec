import { Inject, Injectable } from "@tenon/core";
import { Logger } from "../logging/logger.js";
import type { Connection, Driver } from "./driver.js";
import { chosenDriver } from "./drivers.js";
import { createSchema } from "./schema.js";

/** A singleton: it is ready before the first request, and closes after the last. */
@Injectable()
export class Database implements Connection {
  constructor(
    @Inject(chosenDriver) private readonly driver: Driver,
    private readonly logger: Logger,
  ) {}

  async onInit(): Promise<void> {
    const { description } = this.driver;
    try {
      await this.transaction(createSchema);
    } catch (cause) {
      await this.driver.close();
      // A host with several addresses fails with an error that has a code and no message.
      const { message, code } = cause as NodeJS.ErrnoException;
      const fix = "Check DATABASE_URL, and that its server is running.";
      throw new Error(`Cannot use ${description}: ${message || code}. ${fix}`, { cause });
    }
    this.logger.info(`Using ${description}`);
  }

  query<Row>(sql: string, values?: unknown[]): Promise<{ rows: Row[] }> {
    return this.driver.query(sql, values);
  }

  transaction<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    return this.driver.transaction(work);
  }

  async onDispose(): Promise<void> {
    await this.driver.close();
    this.logger.info("Closed");
  }
}
