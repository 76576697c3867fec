import { oneOf, token } from "@tenon/core";
import { provide } from "@tenon/modules";
import { CONFIG } from "../config/config.js";
import type { Driver } from "./driver.js";
import { embeddedDriver } from "./embedded-driver.js";
import { serverDriver } from "./server-driver.js";

const KIND = token<"server" | "embedded">("DATABASE_KIND");
const SERVER = token<Driver>("SERVER_DRIVER");
const EMBEDDED = token<Driver>("EMBEDDED_DRIVER");

/** `tenon check` covers both branches, and only the chosen one is built. */
export const chosenDriver = oneOf(KIND, { server: SERVER, embedded: EMBEDDED });

/** The drivers are transient, so a test that replaces Database opens neither. */
export const driverProviders = [
  provide(KIND, { useFactory: ({ databaseUrl }) => (databaseUrl ? "server" : "embedded"), inject: [CONFIG] }),
  provide(SERVER, {
    useFactory: ({ databaseUrl }) => serverDriver(databaseUrl!),
    inject: [CONFIG],
    scope: "transient",
  }),
  provide(EMBEDDED, { useFactory: embeddedDriver, scope: "transient" }),
];
