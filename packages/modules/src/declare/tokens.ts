import { consumerAs, scopeToken } from "@tenon/core/extension";

/** The request that a scope serves. It is the same token as in `@tenon/express`. */
export const REQUEST = scopeToken<unknown>("REQUEST");

/** In a transient, an object whose `constructor` is the class that it is being injected into. */
export const INQUIRER = consumerAs(
  (consumer) => consumer && (Object.create(consumer.prototype as object) as object),
);
