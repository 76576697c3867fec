import { type AbstractClass, type Container, TenonError } from "@tenon/core";

/** Registered, with the reason, by whatever knows that serving an application would drop its protections. */
const UNSERVABLE = Symbol.for("tenon.unservable");
/** Registered beside it: each part that would not run, with the name of its module's class. */
const IDLE_PARTS = Symbol.for("tenon.unservable.parts");

interface IdlePart {
  readonly module: string;
  readonly description: string;
}

/** Throws if NestJS's middleware or enhancers would not run, unless `ignored` has their modules. */
export function refuseUnservable(
  container: Container,
  ignored: readonly (AbstractClass | string)[] = [],
): void {
  if (!container.has(UNSERVABLE)) return;
  if (!container.has(IDLE_PARTS))
    throw new TenonError("INVALID_ROUTE", container.resolve<string>(UNSERVABLE));
  const names = ignored.map((each) => (typeof each === "string" ? each : each.name));
  const parts = container.resolve<IdlePart[]>(IDLE_PARTS).filter(({ module }) => !names.includes(module));
  if (parts.length === 0) return;
  const modules = new Set([...names, ...parts.map(({ module }) => module)]);
  throw new TenonError(
    "INVALID_ROUTE",
    "This application cannot be served, because Tenon's controllers would not run:\n\n" +
      parts.map(({ description }) => `  ${description}\n`).join("") +
      "\nMove each to Tenon's guards or to the server's middleware, or serve the application with NestFactory. " +
      `If your routes can do without them, give the option ignoreNest: ${JSON.stringify([...modules])}.`,
  );
}
