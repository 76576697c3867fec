import { Module } from "@tenon/modules";
import { AuditModule } from "./audit/audit.module.js";
import { CatalogModule } from "./catalog/catalog.module.js";
import { LoggingModule } from "./logging/logging.module.js";
import { OrdersModule } from "./orders/orders.module.js";
import { ReceiptsModule } from "./receipts/receipts.module.js";
import { TracingModule } from "./tracing/tracing.module.js";

@Module({ imports: [LoggingModule, TracingModule, CatalogModule, OrdersModule, AuditModule, ReceiptsModule] })
export class AppModule {}

// For `tenon routes --format openapi`.
export { openApiOptions } from "./reference/options.js";
