import { Inject, Injectable } from "@tenon/core";
import { REQUEST } from "@tenon/express";
import type { Request } from "express";
import createError from "http-errors";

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
}
