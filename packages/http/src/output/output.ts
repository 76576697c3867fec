import type { Exchange } from "../scope/exchange.js";
import { isNestFile } from "./foreign.js";
import { asBytes, asStream, BodyReader } from "./streams.js";

/** A result that is sent as it is, and not as JSON. */
export interface Output {
  readonly status?: number;
  readonly headers?: readonly (readonly [name: string, value: string])[];
  /** The content type, unless the handler has set one. */
  readonly type?: string;
  readonly body: Uint8Array | ReadableStream<Uint8Array> | null;
}

export const BYTES = "application/octet-stream";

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
/** Every runtime's `fetch` decodes these. If a body has a coding that it does not know, it decodes none. */
const DECODED = ["gzip", "x-gzip", "deflate", "br"];
/** Only some runtimes decode zstd. Its frames start with these bytes. */
const ZSTD_START = [0x28, 0xb5, 0x2f, 0xfd];

function wantsNoBody({ settings, request }: Exchange): boolean {
  return settings.server.method(request) === "HEAD";
}

function fromResponse(response: Response, exchange: Exchange): Output | Promise<Output> {
  const reader = response.body && new BodyReader(response.body, exchange);
  // Writing an empty chunk sends the headers, so that a client sees an event stream open before its first event.
  const toOutput = (isDecoded: boolean, first: Uint8Array = new Uint8Array()): Output => {
    const dropped = isDecoded ? [...OF_CONNECTION, ...OF_COMPRESSED_BODY] : OF_CONNECTION;
    const headers: [string, string][] = [];
    response.headers.forEach((value, name) => dropped.includes(name) || headers.push([name, value]));
    const sendsBody = reader && !wantsNoBody(exchange);
    if (reader && !sendsBody) exchange.fireSignal();
    return { status: response.status, headers, body: sendsBody ? reader.toStream(first) : null };
  };
  if (!response.url) return toOutput(false);
  const codings =
    response.headers
      .get("content-encoding")
      ?.toLowerCase()
      .split(/\s*,\s*/) ?? [];
  if (codings.at(-1) !== "zstd" || !reader)
    return toOutput(codings.every((coding) => DECODED.includes(coding)));
  return reader.readAtLeast(ZSTD_START.length).then((first) =>
    toOutput(
      ZSTD_START.some((byte, index) => first[index] !== byte),
      first,
    ),
  );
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

/** How to send bytes, a `Blob`, a stream, NestJS's `StreamableFile` or a web `Response`; `undefined` for a result that is sent as JSON. */
export function outputOf(result: unknown, exchange: Exchange): Output | Promise<Output> | undefined {
  if (typeof result !== "object" || result === null) return undefined;
  if (Object.getPrototypeOf(result) === Object.prototype || Array.isArray(result)) return undefined;

  const kind = Object.prototype.toString.call(result);
  if (kind === "[object Response]") return fromResponse(result as Response, exchange);
  if (kind === "[object Blob]" || kind === "[object File]") {
    return fromStream((result as Blob).stream(), (result as Blob).type || BYTES, exchange);
  }
  if (isNestFile(result)) {
    const { type = BYTES, disposition, length } = result.getHeaders();
    const stated = Object.entries({ "content-disposition": disposition, "content-length": length });
    const headers = stated.flatMap(([name, value]) =>
      value === undefined ? [] : [[name, String(value)] as const],
    );
    return fromStream(asStream(result.getStream())!, type, exchange).then((output) => ({
      ...output,
      headers,
    }));
  }
  const bytes = asBytes(result);
  if (bytes) return { type: BYTES, body: bytes };
  const stream = asStream(result);
  return stream && fromStream(stream, BYTES, exchange);
}
