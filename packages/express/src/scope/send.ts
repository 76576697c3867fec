import { andThen, type Output, outputOf } from "@tenon/http/adapter";
import type { ExpressExchange } from "./server.js";

function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

async function sendStream(body: ReadableStream<Uint8Array>, exchange: ExpressExchange): Promise<void> {
  const { response: res, signal } = exchange;
  // One listener serves every wait, because the compression middleware cannot remove one.
  let resume: (() => void) | undefined;
  res.on("drain", () => resume?.());
  signal.addEventListener("abort", () => resume?.());
  try {
    for await (const chunk of body) {
      if (signal.aborted) return;
      if (!res.write(toBuffer(chunk)) && !signal.aborted) await new Promise<void>((go) => (resume = go));
    }
    res.end();
  } catch (error) {
    if (exchange.aborted) return;
    // Error middleware could end the response, and the client would take a part of the body for the whole.
    res.destroy();
    throw error;
  }
}

function sendOutput(
  { status, headers = [], type, body }: Output,
  exchange: ExpressExchange,
): void | Promise<void> {
  const { response: res } = exchange;
  if (status !== undefined) res.status(status);
  for (const [name, value] of headers) {
    if (name === "set-cookie") res.append(name, value);
    else res.setHeader(name, value);
  }
  if (type && !res.hasHeader("content-type")) res.setHeader("content-type", type);
  if (body === null) res.end();
  else if (ArrayBuffer.isView(body)) res.send(toBuffer(body));
  else return sendStream(body, exchange);
}

/** Sends what a handler gave. `stream.pipe(res)` and most methods of a response give the response, which is no result. */
export function sendResult(result: unknown, exchange: ExpressExchange): void | Promise<void> {
  if (result === undefined || result === exchange.response) return;
  const output = outputOf(result, exchange);
  if (output) return andThen(output, (ready) => sendOutput(ready, exchange));
  exchange.response.json(result);
}
