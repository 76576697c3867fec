import { essenceOf, isBinary, isFormType, isJsonType, JSON_TYPE, mediaTypesOf } from "../openapi/content.js";
import type { JsonSchema } from "../openapi/json-schema.js";
import { outlineOf } from "../openapi/outline.js";
import { bodySchemaOf } from "../openapi/requests.js";
import type { Route } from "../routes/route.js";
import type { Exchange, Server } from "../scope/exchange.js";
import { andThen } from "../serve/and-then.js";

// The server's own parsers come first. Tenon reads a body that none of them has taken, if it is of a type that the
// route's OpenAPI description tells clients to send.

/** What is used of a Node stream. */
interface ByteStream {
  on(event: string, listener: (value?: unknown) => void): unknown;
  readonly destroyed: boolean;
  /** Only on the request itself, and not on a stream that decodes it. */
  readonly headers?: { readonly "content-encoding"?: string };
}

function schemaOfBody({ inputs, convert }: Route): JsonSchema {
  const ofBody = inputs.filter((input) => input.in === "body");
  return bodySchemaOf(
    ofBody.map(({ name, schema }) => ({
      in: "body",
      name,
      schema: schema && outlineOf(schema, "input", convert),
      required: false,
    })),
  );
}

function typesBesideJson(schema: JsonSchema): string[] {
  return mediaTypesOf(schema)
    .map(essenceOf)
    .filter((type) => type !== JSON_TYPE);
}

/** The media types, other than plain JSON, that a route's schemas ask for. One may end in `*`. */
export function bodyTypesOf(route: Route): string[] {
  return route.inputs.some((input) => input.in === "body") ? typesBesideJson(schemaOfBody(route)) : [];
}

/** Throws a 415 for a compressed body, whose bytes would pass for its content. */
export function refuseEncoded(coding: string | undefined, server: Pick<Server, "createError">): void {
  if (coding && coding.toLowerCase() !== "identity")
    throw server.createError(415, "This route cannot read a body that has a Content-Encoding.");
}

/** The bytes of a Node stream. The rest of one that is over the limit is thrown away. */
export function readNodeStream(
  stream: ByteStream,
  limit: number,
  server: Pick<Server, "createError">,
): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let size = 0;
    const fail = (cause?: unknown): void =>
      reject(server.createError(400, "The request's body was cut short.", cause));
    if (stream.destroyed) return fail();
    refuseEncoded(stream.headers?.["content-encoding"], server);
    stream.on("data", (data) => {
      const chunk = data as Uint8Array<ArrayBuffer>;
      if (size > limit) return;
      if ((size += chunk.length) <= limit) chunks.push(chunk);
      else reject(server.createError(413, `The request's body is over the limit of ${limit} bytes.`));
    });
    stream.on("end", () => resolve(new Blob(chunks)));
    stream.on("error", fail);
    stream.on("close", () => fail());
  });
}

/** As with a query, a name that is there once has its value, and one that is repeated has a list. */
function fieldsOfForm(form: FormData): object {
  const fields = new Map<string, unknown[]>();
  form.forEach((value, name) => fields.get(name)?.push(value) ?? fields.set(name, [value]));
  return Object.fromEntries(
    Array.from(fields, ([name, values]) => [name, values.length === 1 ? values[0] : values]),
  );
}

async function parse(bytes: Blob, contentType: string, wantsFile: boolean): Promise<unknown> {
  if (wantsFile) return new File([bytes], "body", { type: essenceOf(contentType) });
  if (isFormType(contentType))
    return fieldsOfForm(await new Response(bytes, { headers: { "content-type": contentType } }).formData());
  const text = new TextDecoder(/;\s*charset="?([\w-]+)/i.exec(contentType)?.[1]).decode(
    await bytes.arrayBuffer(),
  );
  return isJsonType(contentType) ? JSON.parse(text) : text;
}

/** Gives the step that makes a route's body ready for `partOf`. `limit` is for a server that has none of its own. */
export function bodyLoaderOf(route: Route, limit: number | undefined): (exchange: Exchange) => unknown {
  let expected: { types: string[]; wantsFile: boolean } | undefined;
  const readExpected = (exchange: Exchange, contentType: string): Promise<void> | undefined => {
    if (!expected) {
      const schema = schemaOfBody(route);
      expected = { types: typesBesideJson(schema), wantsFile: isBinary(schema) };
    }
    const { types, wantsFile } = expected;
    const { server } = exchange.settings;
    const essence = essenceOf(contentType);
    if (!types.some((type) => [essence, essence.replace(/\/.*/, "/*"), "*/*"].includes(type)))
      return undefined;
    return server.readBody?.(exchange.request, limit)?.then(async (bytes) => {
      exchange.body = await parse(bytes, contentType, wantsFile).catch((error: unknown) => {
        throw server.createError(400, `The request's body is not valid ${essence}.`, error);
      });
    });
  };
  return (exchange) => {
    const {
      settings: { server },
      request,
    } = exchange;
    const loaded = server.loadBody?.(request);
    const contentType = server.header(request, "content-type");
    if (contentType === undefined || contentType === JSON_TYPE || essenceOf(contentType) === JSON_TYPE)
      return loaded;
    exchange.hasForm = isFormType(contentType);
    return andThen(loaded, () => readExpected(exchange, contentType));
  };
}
