import { Inject, Injectable } from "@tenon/core";
import { current } from "@tenon/core/node";
import { z } from "zod";
import { UnitOfWork } from "../database/unit-of-work.js";
import { CurrentUser } from "../users/current-user.js";

export const AuditEntry = z.object({ action: z.string() }).meta({ id: "AuditEntry" });
export type AuditEntry = z.output<typeof AuditEntry>;

/**
 * A singleton that works for whichever request calls it. Holding CurrentUser itself would keep the first
 * caller for good, and Tenon would refuse to start; `current()` gives a function that asks each time.
 */
@Injectable({ scope: "singleton", tags: ["traced"] })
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

  list(): Promise<AuditEntry[]> {
    return this.work().query("SELECT action FROM audit_entries WHERE user_id = $1 ORDER BY id", [
      this.user().id,
    ]);
  }
}
