import { TenonError } from "@tenon/core";

/** The most that a route file may hold: in bytes or, if it is given as text, in characters. */
export const MAX_SIZE = 1024 * 1024;

function refusal(file: string, reason: string): TenonError {
  return new TenonError("INVALID_ROUTE", `${file} ${reason}`, { path: [file] });
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its first character, which is always ASCII. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  const little = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second !== undefined);
  if ((little && third === 0 && fourth === 0) || (first === 0 && second === 0)) return "utf-32";
  return little ? "utf-16le" : big ? "utf-16be" : "utf-8";
}

/**
 * The text of a route file, without its byte-order mark. Bytes that cannot be decoded become U+FFFD, which
 * the parser refuses outside comments: a legacy code page is never guessed at.
 */
export function decode(source: string | Uint8Array, file: string): string {
  if (source.length > MAX_SIZE) {
    throw refusal(
      file,
      "is over the limit of 1 MiB for a route file. Split it, and mount a table for each part.",
    );
  }
  if (typeof source === "string") return source.replace(/^\uFEFF/, "");
  const encoding = encodingOf(source);
  if (encoding === "utf-32") throw refusal(file, "is UTF-32, or not text. Save it as UTF-8.");
  return new TextDecoder(encoding).decode(source);
}
