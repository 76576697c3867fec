import type { SharedContext } from "../declare/shared-context.js";
import type { Context } from "./context.js";
import { resourcesOf } from "./ownership/resources.js";

class SharedView implements SharedContext {
  constructor(readonly context: Context) {}

  get ended(): boolean {
    return this.context.hasEnded;
  }

  get layer(): SharedContext["layer"] {
    return this.context.registry;
  }

  takeDuties(): ReturnType<SharedContext["takeDuties"]> {
    return resourcesOf(this.context);
  }
}

/** A context in the shape that every copy of Tenon knows. */
export function sharedViewOf(context: Context): SharedContext {
  return new SharedView(context);
}
