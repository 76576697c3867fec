import { Module } from "@tenon/modules";
import { ConfigModule } from "../config/config.module.js";
import { Database } from "./database.js";
import { driverProviders } from "./drivers.js";
import { InTransaction } from "./in-transaction.js";
import { UnitOfWork } from "./unit-of-work.js";

/** Database stays private, so no other module can query past its request's transaction. */
@Module({
  imports: [ConfigModule],
  providers: [...driverProviders, Database, UnitOfWork, InTransaction],
  exports: [UnitOfWork, InTransaction],
})
export class DatabaseModule {}
