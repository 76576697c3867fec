import { Container } from "@inferdi/inferdi";
import type { ServiceClass } from "../wiring/classes.js";
import { VALUE } from "../wiring/graphs.js";
import type { Library, Wiring } from "../wiring/library.js";

const KINDS = { singleton: "singleton", request: "scoped", transient: "transient" };

/** InferDI infers its types from a chain of literal calls, which a generated graph does not have. */
interface UntypedContainer extends Disposable {
  registerClass(key: string, Class: ServiceClass, needs: readonly string[], kind: string): this;
  registerFactory(key: string, factory: () => unknown, kind: string): this;
  registerValue(key: string, value: unknown): this;
  createScope(): this;
  get(key: string): unknown;
}

/** It is not strict, and a scope is closed as `using` closes it. Each is the faster of InferDI's two ways. */
export const inferdi: Library =
  ({ graph, classes, use }) =>
  (): Wiring<string> => {
    const container = new Container({ strict: false }) as unknown as UntypedContainer;
    for (const { name, needs, lifetime } of graph.services) {
      container.registerClass(name, classes[name]!, needs, KINDS[lifetime]);
    }
    const keyOf = (name: string): string => name;
    if (use === "resolve") return { keyOf, serve: (key, job) => void (job.result = container.get(key)) };
    return {
      keyOf,
      serve(key, job) {
        const scope = container.createScope();
        if (use === "scopeFactory") scope.registerFactory(VALUE, () => job, "scoped");
        else scope.registerValue(VALUE, job);
        job.result = scope.get(key);
        scope[Symbol.dispose]();
      },
    };
  };
