import { parameterNames } from "@tenon/http/adapter";
import { lacksAllow } from "./access.js";
import type { Route } from "./parse.js";

function hasUser(path: string): boolean {
  return parameterNames(path).includes("user");
}

/** Rules that are valid, but cannot be doing what their author meant. Each is printed once. */
export class Warnings {
  readonly #denyingNobody: string[] = [];
  readonly #admittingNobody: string[] = [];

  constructor(private readonly defaultAccess: "allow" | "deny") {}

  consider({ path, access }: Route, origin: string): void {
    if (access.special.self === false && !hasUser(path)) {
      this.#denyingNobody.push(
        `${origin}: "deny self" denies nobody on ${path}, which has no :user parameter. ` +
          'Name the parameter :user, or put the route where no "deny self" is in force.',
      );
    }
    const hasRules = Object.keys({ ...access.special, ...access.permissions }).length > 0;
    if (this.defaultAccess === "deny" && hasRules && lacksAllow(access)) {
      this.#admittingNobody.push(
        `${origin}: Nobody can use ${path}, because defaultAccess is "deny" and no "allow" is in force. ` +
          'To admit all who are not denied, put "allow anon" above the "deny".',
      );
    }
  }

  /** The paths that the table is mounted on may have the :user parameter that its own paths lack. */
  print(mountPaths: readonly unknown[]): void {
    const denyingNobody = this.#denyingNobody.splice(0);
    const isGivenUser = mountPaths.some((path) => hasUser(String(path)));
    for (const text of [...(isGivenUser ? [] : denyingNobody), ...this.#admittingNobody.splice(0)]) {
      console.warn(`[tenon] ${text}`);
    }
  }
}
