import { Pool } from "pg";
import type { Connection, Driver } from "./driver.js";

/** A pool of connections to a Postgres server, which several processes may share. */
export function serverDriver(url: string): Driver {
  // Closing the pool waits for its queries, so without limits a stuck one would hold up shutdown for good.
  const pool = new Pool({ connectionString: url, connectionTimeoutMillis: 10_000, query_timeout: 30_000 });
  // A lost connection fails the query that is using it, and the pool opens another for the next one.
  // It also raises these events, which would end the process if nothing listened.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  const { host, pathname } = new URL(url);

  return {
    description: `Postgres at ${host}${pathname}`,
    query: (sql, values) => (pool as Connection).query(sql, values),
    async transaction(work) {
      const client = await pool.connect();
      let broken = false;
      try {
        await client.query("BEGIN");
        const result = await work(client);
        await client.query("COMMIT");
        return result;
      } catch (error) {
        await client.query("ROLLBACK").catch(() => (broken = true));
        throw error;
      } finally {
        client.release(broken);
      }
    },
    close: () => pool.end(),
  };
}
