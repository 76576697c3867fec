import type { ProviderRecord } from "../declare/record.js";
import type { Layer } from "./layer.js";
import type { Node } from "./node.js";

let count = 0;

/** A provider in one container. It outlives plans, so a singleton is kept here. */
export class Registration {
  /** Its place in `all`, `tagged` and listings. A replacement takes the place of what it replaces. */
  order = count++;
  /** Added by the planner rather than by the user, whose own provider may take its place. */
  implicit = false;
  /** Stands for a class that `create` or `factory` builds, with arguments from the caller. It is in no table. */
  byHand = false;
  /** For a `multi` override: the ancestors' providers of the token are out of view. */
  hidesAncestors = false;
  /** For a wrapper: what it wraps, or `"inherited"` for whatever the parent container provides. */
  wraps: Registration | "inherited" | undefined = undefined;
  /** The singleton, in the encoding of the run stage. */
  stored: unknown = undefined;
  /** Where scopes keep its instance, once it has been built in one. */
  slot: { readonly page: number; readonly index: number } | undefined = undefined;
  /** The node that built the singleton. Later plans reuse it, since the instance keeps what it has. */
  builtBy: Node | undefined = undefined;
  /** How many singletons, in all containers, had been built before this one. */
  builtAfter = 0;
  /** Whether the class has any lifecycle method, as its first instance showed. */
  hasHooks: boolean | undefined = undefined;
  /** Whether an instance of it has ever been pending, as one begun under an earlier plan may still be. */
  hasWaited = false;

  constructor(
    public record: ProviderRecord,
    readonly layer: Layer,
  ) {}
}
