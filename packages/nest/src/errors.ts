import { TenonError } from "@tenon/core";

/** Throws what a provider threw, as NestJS does, in place of Tenon's error around it. Any other error stays. */
export function throwOwnError(error: unknown): never {
  throw error instanceof TenonError && error.code === "PROVIDER_FAILED" && "cause" in error
    ? error.cause
    : error;
}

/** The error for a part of NestJS that has no counterpart here. */
export function notSupplied(name: string): TenonError {
  return new TenonError(
    "INVALID_ARGUMENT",
    `${name} is a part of NestJS that @tenon/nest does not supply. Do without it, or start this application with NestFactory.`,
    { path: [name] },
  );
}
