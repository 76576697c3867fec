import { Module } from "@tenon/modules";
import { AuditModule } from "../audit/audit.module.js";
import { CatalogModule } from "../catalog/catalog.module.js";
import { DatabaseModule } from "../database/database.module.js";
import { EventsModule } from "../events/events.module.js";
import { UsersModule } from "../users/users.module.js";
import { Checkout } from "./checkout.js";
import { OrderRepository } from "./order-repository.js";
import { OrdersController } from "./orders.controller.js";

@Module({
  imports: [DatabaseModule, UsersModule, CatalogModule, AuditModule, EventsModule],
  controllers: [OrdersController],
  providers: [OrderRepository, Checkout],
})
export class OrdersModule {}
