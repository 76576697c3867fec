import { PGlite } from "@electric-sql/pglite";
import type { Driver } from "./driver.js";

/** Postgres in this process's memory. */
export function embeddedDriver(): Driver {
  const pglite = new PGlite();
  return {
    description: "the embedded database, in memory",
    query: (sql, values) => pglite.query(sql, values),
    // PGlite has one connection, so a plain BEGIN would take in other requests' statements.
    // Its own transaction() makes them wait instead.
    transaction: (work) => pglite.transaction(work),
    close: () => pglite.close(),
  };
}
