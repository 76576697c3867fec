import { Injectable } from "@tenon/core";
import { type Guard, type RouteContext, routeNote } from "@tenon/http";
import { CurrentUser, type Role } from "./current-user.js";

/** The roles that `HasRole` asks of a route's callers. */
export const Roles = routeNote<Role[]>("roles");

/** Admits a caller who has all of the route's roles. If `@Roles` was forgotten, it admits nobody. */
@Injectable({ scope: "request", tags: ["traced"] })
export class HasRole implements Guard {
  constructor(private readonly user: CurrentUser) {}

  canActivate(route: RouteContext): boolean {
    return route.note(Roles)?.every((role) => this.user.has(role)) ?? false;
  }
}
