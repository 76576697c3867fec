import { PGlite } from "@electric-sql/pglite";
import { type Connection, type Driver, RolledBackError } from "./driver.js";

const IN_FAILED_TRANSACTION = "25P02";

/** PGlite does not pass on the answer to its COMMIT, so this asks beforehand. */
async function checkCanCommit(connection: Connection): Promise<void> {
  await connection.query("SELECT").catch((error: Error & { code?: string }) => {
    throw error.code === IN_FAILED_TRANSACTION ? new RolledBackError() : error;
  });
}

/** Postgres in this process's memory. */
export function embeddedDriver(): Driver {
  const pglite = new PGlite();
  return {
    description: "the embedded database, in memory",
    query: (sql, values) => pglite.query(sql, values),
    // PGlite has one connection, so a plain BEGIN would take in other requests' statements.
    // Its own transaction() makes them wait instead.
    transaction: (work) =>
      pglite.transaction(async (connection) => {
        const result = await work(connection);
        await checkCanCommit(connection);
        return result;
      }),
    close: () => pglite.close(),
  };
}
