import { Inject, Injectable } from "@tenon/core";
import { REQUEST } from "@tenon/express";
import type { Request } from "express";
import createError from "http-errors";
import { Failure } from "../failure.js";

export type Role = "staff";

/** A real service would keep these with its accounts. */
const ROLES = new Map<string, Role[]>([["manager", ["staff"]]]);

export const UnknownCaller = Failure.describe("The X-User header is missing or malformed.");

/**
 * Who is calling. A route that needs this, however indirectly, answers 401 to an unknown caller.
 * It trusts the X-User header; a real service would verify a session or a token here.
 */
@Injectable({ scope: "request" })
export class CurrentUser {
  readonly id: string;

  constructor(@Inject(REQUEST) request: Request) {
    const id = request.headers["x-user"];
    if (typeof id !== "string" || !/^[\w.@-]{1,64}$/.test(id)) {
      throw createError(401, "Send a header such as X-User: user-1 (up to 64 letters, digits and _.@-).");
    }
    this.id = id;
  }

  has(role: Role): boolean {
    return ROLES.get(this.id)?.includes(role) ?? false;
  }
}
