import { token } from "@tenon/core";

export const POOL = Symbol.for("shop.pool");
export const USER = token<string>("USER");
