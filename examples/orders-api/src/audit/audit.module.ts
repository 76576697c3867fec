import { Module } from "@tenon/modules";
import { DatabaseModule } from "../database/database.module.js";
import { UsersModule } from "../users/users.module.js";
import { AuditTrail } from "./audit-trail.js";
import { AuditController } from "./audit.controller.js";

@Module({
  imports: [DatabaseModule, UsersModule],
  controllers: [AuditController],
  providers: [AuditTrail],
  exports: [AuditTrail],
})
export class AuditModule {}
