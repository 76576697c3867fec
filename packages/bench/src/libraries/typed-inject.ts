import { createInjector, Scope } from "typed-inject";
import type { ServiceClass } from "../wiring/classes.js";
import { scopedServicesOf, VALUE } from "../wiring/graphs.js";
import type { Library, Wiring } from "../wiring/library.js";

/** typed-inject infers its types from a chain of literal calls, which a generated graph does not have. */
interface UntypedInjector {
  provideClass(token: string, Class: ServiceClass, scope?: Scope): UntypedInjector;
  provideValue(token: string, value: unknown): UntypedInjector;
  resolve(token: string): unknown;
  dispose(): Promise<void>;
}

interface Root {
  readonly token: string;
  readonly injector: UntypedInjector;
  readonly scoped: readonly (readonly [token: string, Class: ServiceClass])[];
}

/**
 * Each provider is a child injector, and a look-up walks up the chain. A root is therefore asked of
 * the injector that provides it, and a request adds only the services that its own root needs.
 */
export const typedInject: Library = ({ graph, classes, use }) => {
  for (const { name, needs } of graph.services) Object.assign(classes[name]!, { inject: needs });

  return (): Wiring<Root> => {
    const injectors = new Map<string, UntypedInjector>();
    let last = createInjector() as unknown as UntypedInjector;
    for (const { name, lifetime } of graph.services) {
      if (lifetime === "request") continue;
      last = last.provideClass(
        name,
        classes[name]!,
        lifetime === "singleton" ? Scope.Singleton : Scope.Transient,
      );
      injectors.set(name, last);
    }
    if (use === "resolve") {
      return {
        keyOf: (token) => ({ token, injector: injectors.get(token)!, scoped: [] }),
        serve: ({ token, injector }, job) => void (job.result = injector.resolve(token)),
      };
    }
    return {
      keyOf: (token) => ({
        token,
        injector: last,
        scoped: scopedServicesOf(graph, token).map(({ name }) => [name, classes[name]!]),
      }),
      serve({ token, injector, scoped }, job) {
        const scope = injector.provideValue(VALUE, job);
        let innermost = scope;
        for (const [name, Class] of scoped) innermost = innermost.provideClass(name, Class);
        job.result = innermost.resolve(token);
        return scope.dispose();
      },
    };
  };
};
