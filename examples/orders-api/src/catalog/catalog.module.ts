import { Module } from "@tenon/modules";
import { DatabaseModule } from "../database/database.module.js";
import { UsersModule } from "../users/users.module.js";
import { CatalogController } from "./catalog.controller.js";
import { Catalog } from "./catalog.js";

@Module({
  imports: [DatabaseModule, UsersModule],
  controllers: [CatalogController],
  providers: [Catalog],
  exports: [Catalog],
})
export class CatalogModule {}
