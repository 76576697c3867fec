import { Module } from "@tenon/modules";
import { AuditModule } from "./audit/audit.module.js";
import { CatalogModule } from "./catalog/catalog.module.js";
import { LoggingModule } from "./logging/logging.module.js";
import { OrdersModule } from "./orders/orders.module.js";

@Module({ imports: [LoggingModule, CatalogModule, OrdersModule, AuditModule] })
export class AppModule {}
