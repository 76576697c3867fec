import { DatabaseError, Pool, type QueryResult } from "pg";
import { placeOf } from "../config/database-url.js";
import { type Connection, type Driver, RolledBackError } from "./driver.js";

// Closing the pool waits for its queries, so without limits a stuck one would hold up shutdown for good.
const LIMITS = {
  connectionTimeoutMillis: 10_000,
  // The server cancels the statement, and the connection stays usable.
  statement_timeout: 30_000,
  // This only stops waiting, for a server that no longer answers at all.
  query_timeout: 35_000,
};

async function transaction<T>(pool: Pool, work: (connection: Connection) => Promise<T>): Promise<T> {
  const client = await pool.connect();
  // After a failure that is not the server's own answer, the connection may still be busy. It gets no further
  // statement and is closed, which rolls back too.
  let broken: Error | undefined;

  async function query(sql: string, values?: unknown[]): Promise<QueryResult> {
    if (broken) throw broken;
    try {
      return await client.query(sql, values);
    } catch (error) {
      if (!(error instanceof DatabaseError)) broken = error as Error;
      throw error;
    }
  }

  try {
    await query("BEGIN");
    const result = await work({ query });
    const { command } = await query("COMMIT");
    if (command === "ROLLBACK") throw new RolledBackError();
    return result;
  } catch (error) {
    await query("ROLLBACK").catch((failure: Error) => (broken = failure));
    throw error;
  } finally {
    client.release(broken);
  }
}

/** A pool of connections to a Postgres server, which several processes may share. */
export function serverDriver(url: string): Driver {
  const pool = new Pool({ connectionString: url, ...LIMITS });
  // A lost connection fails the query that is using it, and the pool opens another for the next one.
  // It also raises these events, which would end the process if nothing listened.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));

  return {
    description: `Postgres at ${placeOf(url)}`,
    query: (sql, values) => (pool as Connection).query(sql, values),
    transaction: (work) => transaction(pool, work),
    close: () => pool.end(),
  };
}
