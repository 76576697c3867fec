import { type Dependency, Injectable, type Scope } from "@tenon/core";

export const SCOPES = ["singleton", "request", "transient"] as const;

/** An injectable class that keeps its arguments, for tests in which only the shape of the graph matters. */
export function service(name: string, scope?: Scope, deps: Dependency[] = []) {
  const made = class {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- tests reach into whatever was injected
    readonly deps: any[];
    constructor(...args: unknown[]) {
      this.deps = args;
    }
  };
  Object.defineProperty(made, "name", { value: name });
  Injectable({ scope, deps })(made);
  return made;
}

/** `closable` is like `service`, and its instances add their name to `closed` when they are disposed of. */
export function disposalLog() {
  const closed: string[] = [];
  const closable = (name: string, scope?: Scope, deps?: Dependency[]) => {
    const made = service(name, scope, deps);
    Object.assign(made.prototype, { onDispose: () => void closed.push(name) });
    return made;
  };
  return { closed, closable };
}
