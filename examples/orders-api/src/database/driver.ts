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
