import { interceptAll } from "@tenon/core/intercept";
import { Module, provide } from "@tenon/modules";
import { CONFIG } from "../config/config.js";
import { ConfigModule } from "../config/config.module.js";
import { createTracer, TRACER } from "./tracer.js";
import { Tracing } from "./tracing.js";

/** Traces every class that has the tag "traced", in any module. None of them imports this one. */
@Module({
  imports: [ConfigModule],
  providers: [
    provide(TRACER, { useFactory: createTracer, inject: [CONFIG] }),
    interceptAll(Tracing, (provider) => provider.tags.includes("traced")),
  ],
  exports: [TRACER],
})
export class TracingModule {}
