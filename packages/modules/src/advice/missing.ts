import type { Token } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { isNestInternal } from "../nest/tokens.js";
import type { ModuleNode } from "../scan/module-node.js";
import type { Visibility } from "../visibility/visibility.js";
import { Layout } from "./layout.js";
import { fromOwners } from "./out-of-view.js";
import { nestInternal, unprovided } from "./unprovided.js";

/** Whether a module is only a class that stands under `imports` and declares nothing. */
export function isStrayClass({ type, dynamic, imports, providers }: ModuleNode, token: unknown): boolean {
  return type === token && !dynamic && imports.size === 0 && providers.size === 1;
}

const layouts = new WeakMap<Visibility, Layout>();

/** Why a module, or the application if none is given, cannot see a token. It knows of no other problem. */
export function explainMissing(token: Token, visibility: Visibility, consumer?: ModuleNode): string {
  const name = displayName(token);
  if (!consumer) {
    return isNestInternal(token)
      ? nestInternal(name)
      : `Add ${name} to the providers of a module, or import a module that exports it.`;
  }
  if (!layouts.has(visibility)) layouts.set(visibility, new Layout(visibility));
  const layout = layouts.get(visibility)!;
  const owners = visibility.owners(token);
  const real = owners.filter((owner) => !isStrayClass(owner, token));
  if (real.length > 0) return fromOwners(layout, { token, consumer }, real).fix;
  return owners.length > 0
    ? `${name} is listed under imports, as if it were a module. Move it to providers.`
    : unprovided(layout, { token, consumer }).fix;
}
