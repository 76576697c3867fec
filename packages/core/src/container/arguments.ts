import type { Namespace } from "../declare/namespace.js";
import { checkOptions } from "../declare/options.js";
import { isObject } from "../declare/token.js";
import { TenonError } from "../errors.js";
import type { Settings } from "../registry/registry.js";
import { warnOnce } from "../warnings.js";

// The options of a container and its methods, and how they are checked.

export interface ContainerOptions {
  /** Whether an `@Injectable` class needs no registration. The default is true. */
  autoRegister?: boolean;
  /** Whether what is resolved often becomes generated code, where the runtime allows it. The default is true. */
  compile?: boolean;
  /** The namespace in which direct calls look. See `@tenon/core/extension`. */
  namespace?: Namespace;
}

export interface InitOptions {
  /** How many milliseconds the start may take before it fails and is undone. There is no limit unless one is given. */
  timeout?: number;
}

export interface DisposeOptions {
  /** How many milliseconds to wait for running requests. The default is 10,000. */
  timeout?: number;
}

export const DEFAULT_DISPOSE_TIMEOUT = 10_000;

export function invalidArgument(message: string): TenonError {
  return new TenonError("INVALID_ARGUMENT", message);
}

export function settingsFrom(options: ContainerOptions = {}): Settings {
  checkOptions(options, ["autoRegister", "compile", "namespace"], "Container", "INVALID_ARGUMENT");
  const { autoRegister = true, compile = true, namespace } = options;
  return {
    autoRegister,
    compile,
    namespace,
    hasListened: false,
    hasCode: false,
    hasChoices: false,
    isShuttingDown: false,
    implied: new Map(),
  };
}

/** The timeout among some options, if they are well formed. */
export function timeoutIn(options: unknown, usual: number): number | undefined {
  const timeout = isObject(options) ? ((options as DisposeOptions).timeout ?? usual) : undefined;
  return typeof timeout === "number" && timeout >= 0 ? timeout : undefined;
}

export function warnOfIgnoredTimeout(): void {
  warnOnce("IGNORED_ARGUMENT", "init", "timeout", {
    what: "init() was given a number, which it ignores.",
    fix: "To limit the start, write init({ timeout }). As a callback, write () => container.init().",
  });
}
