import { Container } from "@inferdi/inferdi";
import type { ServiceClass } from "../wiring/classes.js";
import { VALUE } from "../wiring/graphs.js";
import type { Library, Wiring } from "../wiring/library.js";

const KINDS = { singleton: "singleton", request: "scoped", transient: "transient" };

/** InferDI infers its types from a chain of literal calls, which a generated graph does not have. */
interface UntypedContainer extends Disposable {
  registerClass(key: string, Class: ServiceClass, needs: readonly string[], kind: string): this;
  registerValue(key: string, value: unknown): this;
  createScope(): this;
  get(key: string): unknown;
}

/** A scope is closed as `using` closes it, which is the faster of InferDI's two ways. */
export function inferdi(options: { strict: boolean }): Library {
  return ({ graph, classes, use }) =>
    (): Wiring<string> => {
      const container = new Container(options) as unknown as UntypedContainer;
      for (const { name, needs, lifetime } of graph.services) {
        container.registerClass(name, classes[name]!, needs, KINDS[lifetime]);
      }
      const keyOf = (name: string): string => name;
      if (use === "resolve") return { keyOf, serve: (key, job) => void (job.result = container.get(key)) };
      return {
        keyOf,
        serve(key, job) {
          const scope = container.createScope().registerValue(VALUE, job);
          job.result = scope.get(key);
          if (use === "hold") job.scope = scope;
          else scope[Symbol.dispose]();
        },
      };
    };
}
