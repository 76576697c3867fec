import { createApplication, Module } from "./framework";

export const scenarios = [];

/** Something that must give the same on NestJS and on Tenon, and `result` if that is stated. */
export function same(name, run, result?) {
  scenarios.push({ name, run, expected: result && { nest: result, tenon: result } });
}

/** Something that must give `expected.nest` on NestJS and `expected.tenon` on Tenon. */
export function different(name, expected, run) {
  scenarios.push({ name, expected, run, differs: true });
}

export function moduleOf(metadata) {
  @Module(metadata)
  class SomeModule {}
  return SomeModule;
}

export function start(metadata) {
  return createApplication(moduleOf(metadata));
}

export function value(provide, useValue) {
  return { provide, useValue };
}

/** A module that provides and exports one value. */
export function exporting(token, useValue, more = {}) {
  return moduleOf({ providers: [value(token, useValue)], exports: [token], ...more });
}

/** A provider of "seen": what its module sees of each token, or null. */
export function seeing(...tokens) {
  return {
    provide: "seen",
    useFactory: (...values) => values.map((each) => each ?? null),
    inject: tokens.map((token) => ({ token, optional: true })),
  };
}

/** What an action gives, or "refused". The wording of errors is each framework's own. */
export async function attempt(action) {
  try {
    return await action();
  } catch {
    return "refused";
  }
}

export function starts(metadata) {
  return attempt(() => start(metadata).then(() => "started"));
}

export function pause() {
  return new Promise((resolve) => setImmediate(resolve));
}

export const HOOKS = [
  "onModuleInit",
  "onApplicationBootstrap",
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
];

/** A base class whose hooks write to `log`. */
export function logging(log, name, hooks = ["onModuleInit", "onModuleDestroy"]) {
  class Logging {}
  for (const hook of hooks)
    Logging.prototype[hook] = (...args) => void log.push([hook, name, ...args].join(" ").trim());
  return Logging;
}
