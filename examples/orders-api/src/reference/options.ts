import type { OpenApiOptions } from "@tenon/http";
import { Roles } from "../users/has-role.js";

/** What the OpenAPI document says beyond what the controllers do. */
export const openApiOptions: OpenApiOptions = {
  title: "Orders API",
  version: "1.0.0",
  description:
    "A small shop, built on Tenon. The header `X-User` says who you are, with no password. `manager` is staff.",
  securitySchemes: { user: { type: "apiKey", in: "header", name: "X-User" } },
  security: [{ user: [] }],
  operation(route) {
    const roles = route.note(Roles);
    return roles && { description: `Needs the role ${roles.join(" and ")}.` };
  },
};
