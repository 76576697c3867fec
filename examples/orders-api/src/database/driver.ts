export interface Connection {
  query<Row>(sql: string, values?: unknown[]): Promise<{ rows: Row[] }>;
}

/** A way to reach Postgres. Its own `query` runs outside every transaction. */
export interface Driver extends Connection {
  /** Where the data is, fit to print. */
  readonly description: string;
  /** Commits if `work` succeeds and rolls back if it fails. Nobody else uses the connection meanwhile. */
  transaction<T>(work: (connection: Connection) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** Once a statement has failed, Postgres answers COMMIT by rolling back, and reports no error. */
export class RolledBackError extends Error {
  override readonly name = "RolledBackError";

  constructor() {
    super(
      "Nothing was saved: a statement of the transaction failed, and its error was caught. Let the error " +
        "through, or set a SAVEPOINT before the statement and roll back to it.",
    );
  }
}
