import type { OperationFields } from "./operation.js";
import type { OpenApiOptions } from "./options.js";

// OpenAPI has tools ignore a parameter for the Authorization header, so a route that reads it needs a scheme.

type Security = NonNullable<OperationFields["security"]>;

/** The scheme that stands for that header where the user has named none. */
export const AUTHORIZATION = "AuthorizationHeader";
export const AUTHORIZATION_SCHEME = { type: "apiKey", in: "header", name: "Authorization" };

function sendsAuthorization(scheme: { type?: string; name?: string }): boolean {
  return scheme.type === "apiKey"
    ? scheme.name?.toLowerCase() === "authorization"
    : scheme.type !== "mutualTLS";
}

/** The `security` of a route that reads the header; `undefined` if what the user has said covers it. */
export function securityForHeader(
  isRequired: boolean,
  stated: Security | undefined,
  { security = [], securitySchemes = {} }: OpenApiOptions,
): Security | undefined {
  const inForce = stated ?? security;
  if (inForce.flatMap(Object.keys).some((name) => sendsAuthorization(securitySchemes[name] ?? {})))
    return undefined;
  const others = inForce.length > 0 ? inForce : [{}];
  return [...others.map((each) => ({ ...each, [AUTHORIZATION]: [] })), ...(isRequired ? [] : others)];
}
