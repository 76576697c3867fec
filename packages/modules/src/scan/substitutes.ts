import type { Container, Token } from "@tenon/core";
import type { Namespace } from "@tenon/core/extension";
import type { ModuleImport } from "../declare/module.js";

/** The changes that a test makes to an application before it is built. */
export interface Substitutes {
  /** What to import in place of a module. A class stands for its dynamic forms too. Each must be imported. */
  readonly modules?: ReadonlyMap<ModuleImport, ModuleImport>;
  /** Called when every provider has been registered and none has been built. */
  readonly prepare?: (container: Container) => void;
  /** The same for the modules of each later `load`. */
  readonly prepareLoaded?: (container: Container, modules: readonly Namespace[]) => void;
  /** Asked once for each token that is needed and not in view. `undefined` leaves it missing. */
  readonly mock?: (token: Token) => unknown;
}
