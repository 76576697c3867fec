/** Turns a value into a file's bytes and back. The file's schema checks whatever `parse` gives. */
export interface Serialiser<T = unknown> {
  parse(bytes: Uint8Array): unknown;
  format(value: T): Uint8Array | string;
}

/** Decodes UTF-8 or UTF-16, dropping a byte-order mark. A legacy code page cannot be known, so it throws. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let encoding = "utf-8";
  // Without a mark, UTF-16 shows by the zero half of its first character.
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = "utf-16be";
  else if ((first === 0xff && second === 0xfe) || second === 0) encoding = "utf-16le";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // The decoder's own message does not say what to do.
  }
  throw new Error("It is neither UTF-8 nor UTF-16 text. Save it as UTF-8.");
}

export const JSON_TEXT: Serialiser = {
  parse: (bytes): unknown => JSON.parse(decodeText(bytes)),
  format: (value) => `${JSON.stringify(value, null, 2)}\n`,
};

/** Copies both ways, so that a caller who changes an array changes neither a cache nor a queued write. */
export const BYTES: Serialiser<Uint8Array> = {
  parse: (bytes) => new Uint8Array(bytes),
  format: (bytes) => new Uint8Array(bytes),
};
