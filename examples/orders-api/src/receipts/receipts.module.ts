import { Module } from "@tenon/modules";
import { DatabaseModule } from "../database/database.module.js";
import { Mailer } from "./mailer.js";
import { Receipts } from "./receipts.js";

@Module({ imports: [DatabaseModule], providers: [Receipts, Mailer] })
export class ReceiptsModule {}
