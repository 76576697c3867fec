import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { Client } from "pg";
import { startCluster } from "../../../examples/orders-api/test/postgres/cluster.mjs";
import { freePort, isListening } from "../../support/ports.mjs";
import { until } from "./waiting.mjs";

let cluster;

/** Connects to the database at `url` until the test ends. It gives a function that runs SQL and gives the rows. */
export async function connectTo(test, url) {
  const client = new Client(url);
  await client.connect();
  test.after(() => client.end());
  return async (sql) => (await client.query(sql)).rows;
}

/** Makes a database on a throwaway Postgres server. */
export async function createDatabase(test, name, schema = "") {
  const { url: server } = await (cluster ??= startCluster());
  const administer = await connectTo(test, `${server}/postgres`);
  await administer(`CREATE DATABASE ${name}`);
  const url = `${server}/${name}`;
  const query = await connectTo(test, url);
  await query(schema);
  const others = `FROM pg_stat_activity WHERE datname = '${name}' AND backend_type = 'client backend'
    AND pid <> ${(await query("SELECT pg_backend_pid() AS pid"))[0].pid}`;
  return {
    url,
    query,
    /** The connections of the program under test. */
    connections: () => administer(`SELECT pid, state, wait_event_type AS waits ${others}`),
    cutConnections: () => administer(`SELECT pg_terminate_backend(pid) ${others}`),
    allowConnections: (allow) => administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS ${allow}`),
  };
}

/** Starts a Redis server that saves nothing. */
export async function startRedis(test, port) {
  port ??= await freePort();
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], {
    stdio: "ignore",
  });
  await once(server, "spawn");
  const stop = () => server.kill("SIGKILL") && once(server, "exit");
  test.after(stop);
  await until(() => isListening(port));
  return { port, url: `redis://127.0.0.1:${port}`, stop };
}

/** Starts an HTTP server for the program to call, and gives its URL. */
export async function listen(test, handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}
