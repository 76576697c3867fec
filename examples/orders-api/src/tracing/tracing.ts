import { SpanStatusCode, type Tracer } from "@opentelemetry/api";
import { Inject, Injectable } from "@tenon/core";
import type { Call, Interceptor } from "@tenon/core/intercept";
import { TRACER } from "./tracer.js";

/** Puts a span round a call. A synchronous method stays synchronous, and an async one's span ends when it settles. */
@Injectable()
export class Tracing implements Interceptor {
  constructor(@Inject(TRACER) private readonly tracer: Tracer) {}

  intercept(call: Call): unknown {
    return this.tracer.startActiveSpan(`${call.class.name}.${call.method}`, (span) => {
      const succeed = (result: unknown): unknown => {
        span.end();
        return result;
      };
      const fail = (error: unknown): never => {
        span.recordException(error as Error);
        span.setStatus({ code: SpanStatusCode.ERROR }).end();
        throw error;
      };
      try {
        const result = call.proceed();
        return result instanceof Promise ? result.then(succeed, fail) : succeed(result);
      } catch (error) {
        return fail(error);
      }
    });
  }
}
