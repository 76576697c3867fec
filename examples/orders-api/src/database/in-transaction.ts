import { Injectable } from "@tenon/core";
import type { Call, Interceptor } from "@tenon/core/intercept";
import { UnitOfWork } from "./unit-of-work.js";

/** Runs an async method in its request's transaction: committed if the method succeeds, rolled back if it fails. */
@Injectable({ scope: "request" })
export class InTransaction implements Interceptor {
  constructor(private readonly work: UnitOfWork) {}

  intercept(call: Call): Promise<unknown> {
    return this.work.run(() => call.proceed());
  }
}
