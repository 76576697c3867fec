import type { Class } from "../declare/token.js";
import { sharedState } from "../platform.js";
import type { Asker } from "./link.js";
import type { ClassNode, Node } from "./node.js";

/** How a class with interceptors is built. */
export interface Interception {
  /** A further input of the class's node, whose value is the array of its interceptors. */
  readonly input: Node;
  /** What is built in the class's place. It takes that array, and then the class's own arguments. */
  readonly subclass: Class<object>;
}

/**
 * `@tenon/core/intercept` fills this in, so that an application that does not use it has none of its code.
 * The first copy of Tenon to do so plans the interceptors of every copy's containers, whatever their version.
 */
export const interception = /* @__PURE__ */ sharedState<{
  plan?: (node: ClassNode, asker: Asker) => Interception | undefined;
}>("interception", {});
