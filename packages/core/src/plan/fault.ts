import type { Namespace } from "../declare/namespace.js";
import type { Token } from "../declare/token.js";
import type { ErrorCode } from "../errors.js";
import type { Facts } from "../facts.js";
import type { Registry } from "../registry/registry.js";
import type { Node, ProviderNode } from "./node.js";

/**
 * What is wrong at one node. It holds facts only: most plans are never asked why, and `report/` finds the
 * words for those that are. A `holder` is the provider that has the dependency.
 */
export type Fault =
  | {
      kind: "noProvider";
      token: Token;
      holder: ProviderNode | undefined;
      registry: Registry;
      namespace: Namespace | undefined;
    }
  /** A scope was not given a value that is declared `fromScope`. */
  | { kind: "unsupplied"; token: Token }
  | { kind: "notAToken"; value: unknown; holder: ProviderNode | undefined }
  | { kind: "notAClass"; value: unknown }
  | { kind: "unreadableForwardRef"; cause: unknown }
  /** One provider was asked for where there are `multi` ones, or the other way round. */
  | { kind: "notSingle" | "notMulti"; token: Token }
  | { kind: "misplacedConsumer" | "misplacedAssisted"; holder: ProviderNode | undefined }
  /** What reading a class could not tell. */
  | { kind: "unreadable"; facts: Facts }
  /** A misuse of interceptors. Another version of Tenon may have planned those, so this shape never changes. */
  | { kind: "worded"; code: ErrorCode; what: string; fix: string }
  /** All members of a cycle share one fault. */
  | { kind: "cycle"; members: ReadonlySet<Node> }
  | { kind: "captive" | "tooDeep" };
