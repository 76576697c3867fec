import { closeSync, createReadStream, openSync, readSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { TenonError } from "@tenon/core";
import { MAX_SIZE } from "./decode.js";
import { parseRoutes, type Route } from "./parse.js";

// Both read one byte past the limit and no further, so a huge or endless file is refused at once.

function unreadable(file: string | URL, cause: unknown): TenonError {
  const message =
    `Cannot read the route file ${String(file)}: ${(cause as Error).message}. ` +
    `Give the path of a readable file; a relative one starts from ${process.cwd()}.`;
  return new TenonError("INVALID_ROUTE", message, { path: [String(file)], cause });
}

function readStart(file: string | URL): Uint8Array {
  const bytes = Buffer.allocUnsafe(MAX_SIZE + 1);
  const descriptor = openSync(file, "r");
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads and parses a route file. */
export async function loadRoutes(file: string | URL): Promise<Route[]> {
  let bytes;
  try {
    bytes = await buffer(createReadStream(file, { end: MAX_SIZE }));
  } catch (cause) {
    throw unreadable(file, cause);
  }
  return parseRoutes(bytes, { file: String(file) });
}

/** Like `loadRoutes`, without a promise. */
export function loadRoutesSync(file: string | URL): Route[] {
  let bytes;
  try {
    bytes = readStart(file);
  } catch (cause) {
    throw unreadable(file, cause);
  }
  return parseRoutes(bytes, { file: String(file) });
}
