import { type Route, Sender, type Writer } from "@tenon/http/adapter";
import type { Request, Response } from "express";
import type { Answer } from "./scoped.js";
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

const writer: Writer<Request, Response, void | Promise<void>> = {
  header: (res, name) => res.getHeader(name)?.toString(),
  setHeader(res, name, value) {
    // Removing a length that is not there would stop Node from adding one.
    if (value === undefined) return void (res.hasHeader(name) && res.removeHeader(name));
    if (name === "set-cookie") res.append(name, value);
    else res.setHeader(name, value);
  },
  json: ({ response }, value) => void response.json(value),
  body(exchange, body) {
    if (body === null) exchange.response.end();
    else if (ArrayBuffer.isView(body)) exchange.response.send(toBuffer(body));
    else return sendStream(body, exchange);
  },
  hasOwnSerializer: (res) => res.app.get("json replacer") !== undefined,
};

/** Sends what a controller's route gives or, without a route, what a handler does. */
export function answerOf(route?: Route): Answer {
  const sender = new Sender(writer, route);
  const { answersItself = true, takesResponse = false } = route ?? {};
  return {
    send(result, exchange) {
      if (result !== undefined && result !== exchange.response) return sender.send(result, exchange);
      // `stream.pipe(res)` and most methods of a response give the response. Short of passthrough, it is being answered.
      if (!answersItself && (result === undefined || takesResponse)) return sender.send(undefined, exchange);
    },
    withdraw: (exchange) => sender.withdraw(exchange),
  };
}

export const sendResult = answerOf();
