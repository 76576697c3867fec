import { Container, type DependencyOf, type Resolved, TenonError } from "@tenon/core";
import { copyContainer } from "@tenon/core/extension";
import { replace } from "./replace.js";

/** What may stand in for a `T`: some of its members or, for a function, array or primitive, all of it. */
export type Mock<T> = unknown extends T
  ? unknown
  : T extends ((...args: never[]) => unknown) | readonly unknown[]
    ? T
    : T extends object
      ? Partial<T>
      : T;

export interface TestContainer<Registry extends object = object> extends Container<Registry> {
  /**
   * Makes `mock` what a token gives to everything that is built from now on, and returns it. The real provider
   * never runs. It throws for a token that nothing provides or needs.
   */
  mock<const T extends DependencyOf<Registry>, M extends Mock<Resolved<T, Registry>>>(token: T, mock: M): M;
}

/**
 * A container with the providers of `source`, a container or an application, and none of its instances.
 *
 * @example
 * const container = createTestContainer(production);
 * const mailer = container.mock(Mailer, { send: jest.fn() });
 * container.resolve(Orders).place();
 */
export function createTestContainer<Registry extends object = object>(
  source: Container<Registry> | { readonly container: Container<Registry> } = new Container<Registry>(),
): TestContainer<Registry> {
  const original = (source as { container?: Container<Registry> } | null)?.container ?? source;
  if (typeof (original as Container | null)?.registrations !== "function") {
    throw new TenonError(
      "INVALID_ARGUMENT",
      "createTestContainer() takes a container, an application or nothing.",
    );
  }
  const container = copyContainer(original as Container<Registry>);
  return Object.assign(container, {
    mock<M>(provide: DependencyOf<Registry>, useValue: M): M {
      replace(container, provide, (namespace) => ({ provide, useValue, namespace }));
      return useValue;
    },
  });
}
