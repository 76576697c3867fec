import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
  visit,
  type YAMLError,
} from "yaml";
import { messageOf } from "../messages.js";
import { CONFIG_FILE } from "../repository.js";

/** The keys that lead to a value, such as `["resources", "demo", "src"]`. */
export type Place = readonly PropertyKey[];

/** The parsed `.pipeline.yml`. It gathers the mistakes that are found in it, each with its line. */
export class ConfigFile {
  readonly value: unknown;
  readonly #document: Document;
  readonly #lines = new LineCounter();
  readonly #mistakes: { line: number; message: string }[] = [];

  constructor(text: string) {
    const options = {
      lineCounter: this.#lines,
      prettyErrors: false,
      merge: true,
      logLevel: "error",
    } as const;
    this.#document = parseDocument(text, options);
    const { errors, warnings } = this.#document;
    let readable = errors.every(({ code }) => code === "DUPLICATE_KEY");
    for (const error of [...errors, ...warnings]) {
      const line = this.#lineAt(error.pos[0]);
      // The parser's further errors in a line follow from its first.
      if (this.#mistakes.some((mistake) => mistake.line === line)) continue;
      this.#mistakes.push({ line, message: explain(error, text.split("\n")[line - 1] ?? "") });
    }
    visit(this.#document, {
      // The key `010` is the name "010", and not the number 10.
      Pair(_, { key }) {
        if (isScalar(key) && typeof key.value !== "symbol") key.value = key.source;
      },
      Alias: (_, alias) => {
        if (alias.resolve(this.#document)) return;
        this.#add(
          alias.range![0],
          `No anchor &${alias.source} comes before this line. If it is text, quote it.`,
        );
        readable = false;
      },
    });
    // After a mistake in the syntax, the rest would be checked against a structure that nobody meant.
    if (!readable) this.throwIfMistaken();
    try {
      this.value = this.#document.toJS({ maxAliasCount: 10_000 });
    } catch (error) {
      throw new Error(`${CONFIG_FILE}: ${messageOf(error)}`, { cause: error });
    }
  }

  /** A message about a place, headed by its file, line and keys. */
  describe(place: Place, message: string): string {
    return `${CONFIG_FILE}:${this.#lineAt(this.#offsetOf(place))}: ${withKeys(place, message)}`;
  }

  report(place: Place, message: string): void {
    this.#add(this.#offsetOf(place), withKeys(place, message));
  }

  throwIfMistaken(): void {
    const count = this.#mistakes.length;
    if (count === 0) return;
    const lines = this.#mistakes
      .toSorted((a, b) => a.line - b.line)
      .map(({ line, message }) => `${CONFIG_FILE}:${line}: ${message.replace(/\n(?=.)/g, "\n    ")}`);
    throw new Error(
      `${lines.join("\n")}\n\nFound ${count} ${count === 1 ? "mistake" : "mistakes"}; nothing was written.`,
    );
  }

  #add(offset: number, message: string): void {
    this.#mistakes.push({ line: this.#lineAt(offset), message });
  }

  #lineAt(offset: number): number {
    return Math.max(1, this.#lines.linePos(offset).line);
  }

  /** Where the last key of a place is written, or else the nearest one above it. */
  #offsetOf(place: Place): number {
    let node: unknown = this.#document.contents;
    let offset = this.#document.contents?.range?.[0] ?? 0;
    for (const key of place) {
      if (isAlias(node)) node = node.resolve(this.#document);
      const pair = isMap(node)
        ? node.items.findLast((item) => isScalar(item.key) && item.key.value === key)
        : undefined;
      const found = pair?.key ?? (isSeq(node) ? node.items[Number(key)] : undefined);
      if (!found) break;
      offset = (found as Node).range![0];
      node = pair ? pair.value : found;
    }
    return offset;
  }
}

function explain({ code, message }: YAMLError, line: string): string {
  if (code === "MULTIPLE_DOCS") return "A second document begins here. Keep only one.";
  if (line.includes("\u00A0")) return "This line has a non-breaking space. Replace it with an ordinary one.";
  if (line.startsWith("```")) return "This line is Markdown, not YAML. Remove it.";
  return `${message}.`;
}

function withKeys(place: Place, message: string): string {
  return place.length > 0 ? `${place.map(String).join(".")}: ${message}` : message;
}
