import type { Provider } from "./provider.js";
import type { Token } from "./token.js";

/**
 * A group of providers with a view of its own, such as a module. A provider joins one through its
 * `namespace` key; its dependencies, `inject()` calls included, are then looked up through that view.
 * Providers in no namespace are visible from all of them, and come first.
 *
 * Core asks while it plans and keeps the answers, so they must not change.
 */
export interface Namespace {
  readonly name: string;
  /** Whether a provider that states no scope becomes request-scoped when it needs something that is. */
  readonly promotes?: boolean;
  /**
   * Whether a constructor that no decorator describes, such as a library's, is called with no arguments.
   * Otherwise its parameters are a problem.
   */
  readonly buildsUndecorated?: boolean;
  /** The namespaces, this one included, whose providers of `token` are in view. The nearest comes first. */
  sources(token: Token): readonly Namespace[];
  /** A provider to add to this namespace when nothing in view provides `token`. */
  fallback?(token: Token): Provider | undefined;
  /** How to bring `token` into view, as whole sentences. */
  explainMissing?(token: Token): string | undefined;
}
