import type { Tag } from "../declare/dependency.js";
import type { Namespace } from "../declare/namespace.js";
import type { Writable } from "../declare/record.js";
import type { Scope } from "../declare/scope.js";
import type { Class, Token } from "../declare/token.js";
import type { Node } from "../plan/node.js";
import type { Context } from "../run/context.js";
import { instanceOf } from "../run/store.js";

/** One provider, as `container.registrations()` lists it. */
export interface RegistrationInfo {
  readonly token: Token;
  readonly scope: Scope;
  readonly tags: readonly Tag[];
  readonly multi: boolean;
  /** The class that is built, for a class provider. */
  readonly class: Class | undefined;
  readonly namespace: Namespace | undefined;
  /** Present only if there is one: a value, a built singleton, or this scope's instance. */
  readonly instance?: unknown;
}

export function describeRegistration(node: Node, context: Context): RegistrationInfo {
  const { token, tags, multi, kind, target, namespace } = node.record;
  const built = kind === "class" ? (target as Class) : undefined;
  const info: Writable<RegistrationInfo> = {
    token,
    scope: node.scope!,
    tags,
    multi,
    class: built,
    namespace,
  };
  const found = instanceOf(node, context);
  if (found) info.instance = found.instance;
  return info;
}
