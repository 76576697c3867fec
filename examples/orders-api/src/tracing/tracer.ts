import { trace, type Tracer } from "@opentelemetry/api";
import { ConsoleSpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { token } from "@tenon/core";
import type { Config } from "../config/config.js";

export const TRACER = token<Tracer>("TRACER");

/** Until a provider is registered, OpenTelemetry's tracers record nothing and send nothing. */
export function createTracer(config: Config): Tracer {
  if (config.trace === "console") {
    new NodeTracerProvider({
      spanProcessors: [new SimpleSpanProcessor(new ConsoleSpanExporter())],
    }).register();
  }
  return trace.getTracer("orders-api");
}
