import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { TenonError } from "@tenon/core";
import { createApplication } from "@tenon/modules";
import { AppModule } from "./app.module.js";
import { CONFIG } from "./config/config.js";
import { createHttpServer } from "./server.js";

const HOST = "127.0.0.1";

/** The listeners stay, because under npm one Ctrl+C arrives twice and the second must not end the process. */
function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
}

async function listen(server: Server, port: number): Promise<string> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "another program is using it" : message;
    throw new Error(`Cannot listen on port ${port}: ${reason}. Set PORT to another, or to 0 for any.`, {
      cause,
    });
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}`;
}

function welcome(url: string): string {
  return `Listening on ${url}. Try:

  curl ${url}/products
  curl ${url}/orders -H 'X-User: user-1' -H 'Content-Type: application/json' -d '{"items":[{"sku":"chisel","quantity":2}]}'
  curl ${url}/orders -H 'X-User: user-1'
  curl ${url}/orders -H 'X-User: user-2'
  curl ${url}/audit -H 'X-User: user-1'
  curl ${url}/products/workbench/restock -H 'X-User: manager' -H 'Content-Type: application/json' -d '{"quantity":3}'

Or try every route in a browser, at ${url}/
`;
}

async function main(): Promise<void> {
  const stopped = stopSignal();
  console.log("Starting the orders API. The database may take a few seconds.");
  const application = await createApplication(AppModule);
  let server: Server | undefined;
  try {
    server = await createHttpServer(application);
    console.log(welcome(await listen(server, application.get(CONFIG).port)));
    const signal = await stopped;
    server.close();
    console.log(`${signal}: finishing the running requests.`);
  } finally {
    // Tenon waits for the running requests and then closes the database. Only idle connections are left.
    await application.close().finally(() => server?.closeAllConnections());
  }
}

main().catch((error: Error) => {
  // A provider that fails here has said what to put right; a wiring mistake is Tenon's to explain.
  const failure = error instanceof TenonError && error.cause instanceof Error ? error.cause : error;
  console.error(failure.message);
  process.exitCode = 1;
});
