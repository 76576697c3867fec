import type { Exchange } from "../scope/exchange.js";
import { asBytes, asStream, BodyReader } from "./streams.js";

/** A result that is sent as it is, and not as JSON. */
export interface Output {
  readonly status?: number;
  readonly headers?: readonly (readonly [name: string, value: string])[];
  /** The content type, unless the handler has set one. */
  readonly type?: string;
  readonly body: Uint8Array | ReadableStream<Uint8Array> | null;
}

const BYTES = "application/octet-stream";

/** These describe the connection that a response came over, and not the response. */
const OF_CONNECTION = [
  "connection",
  "keep-alive",
  "proxy-connection",
  "te",
  "trailer",
  "transfer-encoding",
  "upgrade",
];
/** `fetch` decompresses a body, and leaves these as they were. */
const OF_COMPRESSED_BODY = ["content-encoding", "content-length"];

function wantsNoBody({ settings, request }: Exchange): boolean {
  return settings.server.method(request) === "HEAD";
}

function fromResponse(response: Response, exchange: Exchange): Output {
  const dropped = response.url ? [...OF_CONNECTION, ...OF_COMPRESSED_BODY] : OF_CONNECTION;
  const headers: [string, string][] = [];
  response.headers.forEach((value, name) => dropped.includes(name) || headers.push([name, value]));

  const reader = response.body && new BodyReader(response.body, exchange);
  const sendsBody = reader && !wantsNoBody(exchange);
  if (reader && !sendsBody) exchange.fireSignal();
  // Writing the empty chunk sends the headers, so that a client sees an event stream open before its first event.
  return { status: response.status, headers, body: sendsBody ? reader.toStream(new Uint8Array()) : null };
}

/** It waits for the first chunk, so that a stream which fails at once, as for a missing file, is an error response. */
async function fromStream(
  stream: ReadableStream<unknown>,
  type: string,
  exchange: Exchange,
): Promise<Output> {
  const reader = new BodyReader(stream, exchange);
  const first = await reader.read();
  if (!first) return { type, body: null };
  if (!wantsNoBody(exchange)) return { type, body: reader.toStream(first) };
  exchange.fireSignal();
  return { type, body: null };
}

/** How to send bytes, a `Blob`, a stream or a web `Response`; `undefined` for a result that is sent as JSON. */
export function outputOf(result: unknown, exchange: Exchange): Output | Promise<Output> | undefined {
  if (typeof result !== "object" || result === null) return undefined;
  if (Object.getPrototypeOf(result) === Object.prototype || Array.isArray(result)) return undefined;

  const kind = Object.prototype.toString.call(result);
  if (kind === "[object Response]") return fromResponse(result as Response, exchange);
  if (kind === "[object Blob]" || kind === "[object File]") {
    return fromStream((result as Blob).stream(), (result as Blob).type || BYTES, exchange);
  }
  const bytes = asBytes(result);
  if (bytes) return { type: BYTES, body: bytes };
  const stream = asStream(result);
  return stream && fromStream(stream, BYTES, exchange);
}
