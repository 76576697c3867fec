import { Global, Module } from "@tenon/modules";
import { Logger } from "./logger.js";

@Global()
@Module({ providers: [Logger], exports: [Logger] })
export class LoggingModule {}
