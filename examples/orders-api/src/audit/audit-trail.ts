import { Inject, Injectable } from "@tenon/core";
import { current } from "@tenon/core/node";
import { UnitOfWork } from "../database/unit-of-work.js";
import { CurrentUser } from "../users/current-user.js";

/**
 * A singleton that works for whichever request calls it. Holding CurrentUser itself would keep the first
 * caller for good, and Tenon would refuse to start; `current()` gives a function that asks each time.
 */
@Injectable({ scope: "singleton" })
export class AuditTrail {
  constructor(
    @Inject(current(CurrentUser)) private readonly user: () => CurrentUser,
    @Inject(current(UnitOfWork)) private readonly work: () => UnitOfWork,
  ) {}

  async record(action: string): Promise<void> {
    await this.work().query("INSERT INTO audit_entries (user_id, action) VALUES ($1, $2)", [
      this.user().id,
      action,
    ]);
  }

  list(): Promise<{ action: string }[]> {
    return this.work().query("SELECT action FROM audit_entries WHERE user_id = $1 ORDER BY id", [
      this.user().id,
    ]);
  }
}
