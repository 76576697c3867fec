import { isUtf8 } from "node:buffer";

/** The encodings in which TypeScript reads a source. Bytes that are in none of them are kept one for one, as Latin-1. */
type Encoding = "utf8" | "utf16le" | "utf16be" | "latin1";

function encodingOf(bytes: Buffer): Encoding {
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE() : 0;
  if (mark === 0xfffe) return "utf16le";
  if (mark === 0xfeff) return "utf16be";
  return isUtf8(bytes) ? "utf8" : "latin1";
}

/** A byte order mark stays, as the first character. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  return encoding === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(encoding);
}

/** A text in the encoding of `original`. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = encodingOf(original);
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
