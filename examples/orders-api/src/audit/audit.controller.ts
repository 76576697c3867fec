import { Controller, Get, Operation, Returns } from "@tenon/http";
import { UnknownCaller } from "../users/current-user.js";
import { AuditEntry, AuditTrail } from "./audit-trail.js";

@Controller("/audit")
@Returns(401, UnknownCaller)
export class AuditController {
  constructor(private readonly trail: AuditTrail) {}

  @Get()
  @Operation({ summary: "List what you have done" })
  @Returns(200, AuditEntry.array())
  list(): Promise<AuditEntry[]> {
    return this.trail.list();
  }
}
