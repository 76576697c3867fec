import { ConsoleLogger, Logger, type LoggerService, type LogLevel } from "@nestjs/common";
import { TenonError } from "@tenon/core";
import type { ApplicationOptions } from "@tenon/modules";
import { notSupplied } from "./errors.js";

/** The options of `createApplication`, and those of `NestFactory.createApplicationContext` that apply. */
export interface ApplicationContextOptions extends ApplicationOptions {
  /** What NestJS's `Logger` writes to: a service, the levels to print, or `false` for nothing. */
  logger?: LoggerService | LogLevel[] | false;
  /** Holds logs back until `useLogger()` or `flushLogs()` is called. */
  bufferLogs?: boolean;
  /** Whether `useLogger()` and a failed start write the logs that were held back. The default is true. */
  autoFlushLogs?: boolean;
  /** Logs through `console`, not `process.stdout`. */
  forceConsole?: boolean;
  /** Accepted from NestJS code. A failed start always rejects, and never ends the process itself. */
  abortOnError?: boolean;
}

/** NestJS's other options, each with the value that turns it off. */
const NOT_SUPPLIED = new Map<string, unknown>([
  ["preview", false],
  ["snapshot", false],
  ["instrument", undefined],
  ["moduleIdGeneratorAlgorithm", "reference"],
]);

const FOR_NEST = [
  "logger",
  "bufferLogs",
  "autoFlushLogs",
  "forceConsole",
  "abortOnError",
  ...NOT_SUPPLIED.keys(),
];

/** The options that are left for `@tenon/modules`, which checks them. */
export function applicationOptions(options: ApplicationContextOptions): ApplicationOptions {
  if (typeof options !== "object" || options === null) {
    throw new TenonError("INVALID_ARGUMENT", `The options are ${String(options)}. Pass { ... }.`);
  }
  for (const [key, off] of NOT_SUPPLIED) {
    if ((Reflect.get(options, key) ?? off) !== off) throw notSupplied(`The option ${key}`);
  }
  return Object.fromEntries(Object.entries(options).filter(([key]) => !FOR_NEST.includes(key)));
}

export function configureLogger({ logger, forceConsole, bufferLogs }: ApplicationContextOptions): void {
  if (logger === false || typeof logger === "object") Logger.overrideLogger(logger);
  else if (forceConsole) Logger.overrideLogger(new ConsoleLogger({ forceConsole }));
  if (bufferLogs) Logger.attachBuffer();
}
