import type { Class, Container } from "@tenon/core";
import type { Namespace } from "@tenon/core/extension";
import type { ScannedModule } from "@tenon/modules/extension";
import { isNestController } from "@tenon/modules/nest";
import type { Exports } from "../load/choose-export.js";

/** Controllers that are served together, by one call of `controllers()`. */
export type Mount = readonly { readonly controller: Class; readonly namespace?: Namespace }[];

/** The mark that Tenon's `@Controller` leaves on a class. */
const CONTROLLER = Symbol.for("tenon.controller");

function isController(value: unknown): value is Class {
  return typeof value === "function" && CONTROLLER in value;
}

/** Beside Tenon's controllers, a class with no `@Controller` at all is kept, so that it is reported. */
export function controllersOfModules(modules: readonly ScannedModule[]): Mount[] {
  const listed = modules
    .flatMap((namespace) => Array.from(namespace.controllers, (controller) => ({ controller, namespace })))
    .filter(({ controller }) => isController(controller) || !isNestController(controller));
  return listed.some(({ controller }) => isController(controller)) ? [listed] : [];
}

/**
 * The entry's export `controllers`, or else the registered ones. Nothing says which of those share a path
 * prefix, so each counts as mounted alone.
 */
export function controllersIn(container: Container, { controllers }: Exports): Mount[] {
  if (Array.isArray(controllers) && controllers.some(isController)) {
    return [controllers.map((controller: Class) => ({ controller }))];
  }
  const registered = new Set(container.registrations().map(({ token }) => token));
  return [...registered].filter(isController).map((controller) => [{ controller }]);
}
