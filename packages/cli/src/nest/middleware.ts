// Finds a module's middleware by calling its configure(), on an object that no constructor has touched.
import { setTimeout } from "node:timers/promises";
import type { Class } from "@tenon/core";
import { readClass } from "@tenon/core/extension";
import { isClass } from "./metadata.js";

/** What a module's `configure()` applies. */
export interface Middleware {
  /** Each class, and whether it is applied whatever the module was injected with. */
  readonly classes: ReadonlyMap<Class, boolean>;
  /** What was given to `apply()` and is neither a class nor a function. */
  readonly strays: readonly unknown[];
  /** Why the list may be incomplete, as the rest of a sentence about `configure()`. */
  readonly doubt?: string | undefined;
}

/** One call of `configure()`. */
interface Recording {
  readonly applied: unknown[];
  /** What it read of the instance, such as "options" and "options.debug". */
  readonly reads: Set<string>;
  /** The one read that gives `undefined`. */
  readonly blank: string | undefined;
  failure?: string;
}

/** In milliseconds. */
const LONGEST_WAIT = 3000;
const MOST_REPEATS = 20;
const UNFINISHED = "did not finish";

const placeholders = new WeakSet<object>();

/** Stands for any value: each property and each call gives another placeholder. */
function placeholder(path: string, recording: Recording): unknown {
  recording.reads.add(path);
  if (path === recording.blank) return undefined;
  const proxy: object = new Proxy(() => {}, {
    apply: (_, __, [key]: unknown[]) =>
      placeholder(`${path}(${typeof key === "string" ? key : ""})`, recording),
    get(_, key) {
      if (key === Symbol.toPrimitive) return () => "";
      if (key === Symbol.iterator) return () => [].values();
      return key === "then" || typeof key === "symbol" ? undefined : placeholder(`${path}.${key}`, recording);
    },
  });
  placeholders.add(proxy);
  return proxy;
}

/** As in NestJS, nothing is applied until `forRoutes()` is called. */
function recordingConsumer(recording: Recording): object {
  const consumer = {
    getHttpAdapter: () => placeholder("getHttpAdapter()", recording),
    apply(...middleware: unknown[]) {
      const selection = {
        exclude: () => selection,
        forRoutes() {
          recording.applied.push(...middleware.flat().filter((each) => each && !placeholders.has(each)));
          return consumer;
        },
      };
      return selection;
    },
  };
  return consumer;
}

async function record(type: Class, blank?: string): Promise<Recording> {
  const recording: Recording = { applied: [], reads: new Set(), blank };
  const unbuilt = Object.create(type.prototype as object) as { configure(consumer: object): unknown };
  const instance = new Proxy(unbuilt, {
    get: (target, key, receiver): unknown =>
      key in target ? Reflect.get(target, key, receiver) : placeholder(String(key), recording),
  });
  try {
    const late = Symbol();
    const running = instance.configure(recordingConsumer(recording));
    if ((await Promise.race([running, setTimeout(LONGEST_WAIT, late)])) === late)
      recording.failure = UNFINISHED;
  } catch (error) {
    recording.failure = `threw "${error instanceof Error ? error.message : String(error)}"`;
  }
  return recording;
}

/** NestJS builds a class, and calls any other function. */
function isMiddlewareClass(value: unknown): value is Class {
  return isClass(value) && (readClass(value).hasClassSyntax || "use" in value.prototype);
}

/**
 * What a module is injected with is unknown, and may decide what it applies. So `configure()` is called again for
 * each value that it reads, with that one undefined, which takes the other branch of a condition.
 */
export async function middlewareOf(type: Class): Promise<Middleware> {
  if (!("configure" in type.prototype)) return { classes: new Map(), strays: [] };
  const first = await record(type);
  const repeats: Recording[] = [];
  if (first.failure !== UNFINISHED) {
    for (const read of [...first.reads].slice(0, MOST_REPEATS)) repeats.push(await record(type, read));
  }

  const telling = [first, ...repeats.filter(({ failure }) => !failure)];
  const isAlways = (value: unknown): boolean => telling.every(({ applied }) => applied.includes(value));
  const all = [first, ...repeats].flatMap(({ applied }) => applied);
  return {
    classes: new Map(all.filter(isMiddlewareClass).map((each) => [each, isAlways(each)])),
    strays: first.applied.filter((each) => typeof each !== "function" && isAlways(each)),
    doubt: first.reads.size > 0 ? "reads what is injected" : first.failure,
  };
}
