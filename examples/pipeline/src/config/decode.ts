import { CONFIG_FILE } from "../repository.js";

/** A byte-order mark tells the encoding. Without one, UTF-16 shows in the zero byte of the first character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

/** The text of the file, with its lines ended by `\n`. A legacy code page is refused, since it cannot be told which. */
export function decode(bytes: Buffer): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
  const damaged = text.split("\n").findIndex((line) => line.includes("\uFFFD") || line.includes("\0"));
  if (damaged >= 0) {
    throw new Error(
      `${CONFIG_FILE}:${damaged + 1}: This line is neither UTF-8 nor UTF-16. Save the file as UTF-8.`,
    );
  }
  return text;
}
