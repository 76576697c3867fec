import { Controller, Get } from "@tenon/express";
import { AuditTrail } from "./audit-trail.js";

@Controller("/audit")
export class AuditController {
  constructor(private readonly trail: AuditTrail) {}

  @Get()
  list(): Promise<{ action: string }[]> {
    return this.trail.list();
  }
}
