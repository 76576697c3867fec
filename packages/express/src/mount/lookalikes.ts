import { asSent, decodedSpellings, takesMethod } from "@tenon/http/adapter";
import { type RequestHandler, Router } from "express";
import type { Endpoint } from "./endpoints.js";
import { matcherOf, type Matching } from "./routers.js";

// Express matches a path as it was sent, so /files/%73ecret passes over a guarded /files/secret and may reach a
// later /files/:name. Such a request is a lookalike of the guarded route, and must pass its checks too. The route
// itself never serves it, because a guard that the application has put on /files/secret would have missed it.

/** What a path must have to be a lookalike, where letter case and a trailing slash make no difference. */
export const UNUSUAL_PATH = /%|\/[/.]/;

const LOOSE: Matching = { caseSensitive: false, strict: false };

function decodeEscapes(text: string, change = (decoded: string) => decoded): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    change(Buffer.from(escapes.replaceAll("%", ""), "hex").toString()),
  );
}

/** A segment with as few escapes as Express needs to read it as one segment. */
function encode(segment: string): string {
  return asSent(segment.replace(/[%/]/g, encodeURIComponent));
}

/** A pattern with its escapes decoded as in a request. A backslash keeps what was escaped from being syntax. */
function plainPattern(path: string): string {
  return asSent(decodeEscapes(path, (decoded) => encode(decoded).replace(/[^\w%]/g, "\\$&")));
}

/** Middleware that runs an endpoint's checks on its lookalikes. `isServed` matches the paths that the endpoint takes itself. */
export function checkLookalikes(endpoint: Endpoint, isServed?: (path: string) => unknown): RequestHandler {
  const matchLoosely = matcherOf(plainPattern(endpoint.path), LOOSE);
  const checks = Router({ mergeParams: true }).use(...endpoint.checks);

  return (req, res, next) => {
    if (!takesMethod(endpoint.method, req.method) || isServed?.(req.path)) return next();
    const segments = req.path
      .slice(1)
      .split("/")
      .map((segment) => decodeEscapes(segment));
    const params = decodedSpellings(segments)
      .map((spelling) => matchLoosely(`/${spelling.map(encode).join("/")}`))
      .find(Boolean);
    if (!params) return next();
    req.params = { ...req.params, ...params };
    checks(req, res, next);
  };
}
