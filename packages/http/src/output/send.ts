import { invalidArgument } from "../options.js";
import { essenceOf, isJsonType, JSON_TYPE, mediaTypesOf } from "../openapi/content.js";
import { outlineOf } from "../openapi/outline.js";
import { allowsBody } from "../openapi/responses.js";
import type { Route } from "../routes/route.js";
import type { Exchange } from "../scope/exchange.js";
import { andThen } from "../serve/and-then.js";
import { withdrawStatus } from "../serve/handler.js";
import { isObservable, lastValueOf } from "./foreign.js";
import { isInstanceOfClass, lossIn, reportLoss } from "./losses.js";
import { BYTES, type Output, outputOf } from "./output.js";

/** How to write a response on one server. `Sent` is what its handlers return to it. */
export interface Writer<Req, Res, Sent> {
  header(response: Res, name: string): string | undefined;
  /** Adds a cookie, and replaces any other header. `undefined` removes it. */
  setHeader(response: Res, name: string, value: string | undefined): void;
  /** `mayBeTyped` says that the route may have set a content type or a status, which must be kept. */
  json(exchange: Exchange<Req, Res>, value: unknown, mayBeTyped: boolean): Sent;
  body(exchange: Exchange<Req, Res>, body: Output["body"]): Sent;
  /** Whether a serializer of the user's has a say in what JSON is sent. */
  hasOwnSerializer?(response: Res): boolean;
}

/** These describe a body, and would misdescribe an error that is sent in its place. */
const OF_BODY = ["content-disposition", "content-encoding", "content-length", "etag", "last-modified"];

const encoder = new TextEncoder();

function isError(value: object): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

/** Whether a returned error is meant as the body: its status has been set, and JSON keeps something of it. */
function isErrorBody(error: Error, { settings, response, reply }: Exchange): boolean {
  return (
    (reply?.status ?? settings.server.status(response)) >= 400 &&
    ("toJSON" in error || Object.keys(error).length > 0)
  );
}

/** For each status that `@Returns` gives one media type other than JSON, that type. */
function documentedTypes({ responses, convert }: Route): Map<number, string> {
  return new Map(
    responses.flatMap(({ status, schema }) => {
      const [type, ...others] = schema ? mediaTypesOf(outlineOf(schema, "output", convert)) : [];
      return type && type !== JSON_TYPE && others.length === 0 && !type.includes("*") ? [[status, type]] : [];
    }),
  );
}

/** Sends the results of one route or, without one, of any handler. */
export class Sender<Req, Res, Sent> {
  readonly #origin: string;
  readonly #writer: Writer<Req, Res, Sent>;
  readonly #route: Route | undefined;
  #hasWarned = false;
  #types: Map<number, string> | undefined;

  constructor(writer: Writer<Req, Res, Sent>, route?: Route) {
    this.#origin = route?.origin ?? "a handler";
    this.#writer = writer;
    this.#route = route;
  }

  /** If this throws or rejects, call `withdraw`. */
  send(result: unknown, exchange: Exchange<Req, Res>): Sent | Promise<Awaited<Sent>> {
    if (result === undefined) return this.#sendNothing(exchange);
    if (typeof result === "string") return this.#sendString(result, exchange);
    if (typeof result === "object" && result !== null && isInstanceOfClass(result)) {
      if (isObservable(result))
        return lastValueOf(result, exchange).then((last) => this.send(last, exchange)) as Promise<
          Awaited<Sent>
        >;
      if (isError(result) && !isErrorBody(result, exchange)) throw result;
      const output = outputOf(result, exchange);
      if (output) return andThen(output, (ready) => this.#sendOutput(ready, exchange));
    }
    const loss = lossIn(result, this.#hasWarned);
    if (loss && !this.#writer.hasOwnSerializer?.(exchange.response)) {
      reportLoss(loss, result, this.#origin);
      this.#hasWarned = true;
    }
    this.#applyReply(exchange);
    return this.#sendJson(result, exchange);
  }

  /** Takes back what described a success, so that the error handler starts afresh. */
  withdraw(exchange: Exchange<Req, Res>): void {
    const {
      settings: { server },
      response,
    } = exchange;
    if (server.hasBegun(response)) return;
    const writer = this.#writer;
    if (this.#route) withdrawStatus(this.#route, exchange);
    // An application may give all its responses, errors included, one JSON type.
    if (!isJsonType(writer.header(response, "content-type") ?? JSON_TYPE))
      writer.setHeader(response, "content-type", undefined);
    for (const name of OF_BODY) writer.setHeader(response, name, undefined);
    this.withdrawReply(exchange);
  }

  /** The part of `withdraw` for a server that finds out later that a result has no JSON. */
  withdrawReply({ settings: { server }, response, reply, isReplyApplied }: Exchange<Req, Res>): void {
    if (!reply || !isReplyApplied) return;
    reply.headers.forEach((_, name) => this.#writer.setHeader(response, name, undefined));
    if (reply.status !== undefined) server.setStatus(response, 200);
  }

  #applyReply(exchange: Exchange<Req, Res>): void {
    const { reply, response } = exchange;
    if (!reply) return;
    const { status, headers } = reply;
    if (status !== undefined && !(Number.isInteger(status) && status >= 200 && status <= 599))
      throw invalidArgument(
        `${this.#origin} set reply.status to ${String(status)}. Give a status from 200 to 599.`,
      );
    exchange.isReplyApplied = true;
    if (status !== undefined) exchange.settings.server.setStatus(response, status);
    headers.forEach((value, name) => this.#writer.setHeader(response, name, value));
  }

  #documentedType({ settings, response }: Exchange<Req, Res>): string | undefined {
    const types = (this.#types ??= this.#route ? documentedTypes(this.#route) : new Map<number, string>());
    return types.size > 0 ? types.get(settings.server.status(response)) : undefined;
  }

  #sendNothing(exchange: Exchange<Req, Res>): Sent {
    const {
      settings: { server },
      response,
      reply,
    } = exchange;
    this.#applyReply(exchange);
    if ((reply?.status ?? this.#route?.status) === undefined && server.status(response) === 200)
      server.setStatus(response, 204);
    return this.#writer.body(exchange, null);
  }

  #sendJson(value: unknown, exchange: Exchange<Req, Res>): Sent {
    const { response, reply } = exchange;
    const type = this.#documentedType(exchange);
    if (type && isJsonType(type) && !this.#writer.header(response, "content-type"))
      this.#writer.setHeader(response, "content-type", type);
    const route = this.#route;
    const mayBeTyped =
      !route || route.takesResponse || reply !== undefined || type !== undefined || !allowsBody(route.status);
    return this.#writer.json(exchange, value, mayBeTyped);
  }

  #sendString(text: string, exchange: Exchange<Req, Res>): Sent {
    this.#applyReply(exchange);
    const type = this.#writer.header(exchange.response, "content-type") ?? this.#documentedType(exchange);
    if (type === undefined || isJsonType(type)) return this.#sendJson(text, exchange);
    // Whatever the type said, these are the bytes.
    const isText = essenceOf(type).startsWith("text/") || /charset=/i.test(type);
    const stated = isText ? `${type.replace(/;\s*charset=[^;]*/i, "")}; charset=utf-8` : type;
    this.#writer.setHeader(exchange.response, "content-type", stated);
    return this.#sendBody(encoder.encode(text), exchange);
  }

  #sendOutput({ status, headers = [], type, body }: Output, exchange: Exchange<Req, Res>): Sent {
    const writer = this.#writer;
    const { response } = exchange;
    if (status !== undefined) exchange.settings.server.setStatus(response, status);
    for (const [name, value] of headers) writer.setHeader(response, name, value);
    this.#applyReply(exchange);
    if (type && !writer.header(response, "content-type"))
      writer.setHeader(
        response,
        "content-type",
        type === BYTES ? (this.#documentedType(exchange) ?? type) : type,
      );
    return this.#sendBody(body, exchange);
  }

  #sendBody(body: Output["body"], exchange: Exchange<Req, Res>): Sent {
    if (body === null || allowsBody(exchange.settings.server.status(exchange.response)))
      return this.#writer.body(exchange, body);
    if (!ArrayBuffer.isView(body)) exchange.fireSignal();
    for (const name of ["content-type", "content-length"])
      this.#writer.setHeader(exchange.response, name, undefined);
    return this.#writer.body(exchange, null);
  }
}
