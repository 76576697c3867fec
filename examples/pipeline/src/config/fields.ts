import type { ConfigFile, Place } from "./config-file.js";

/** One mapping of the file. A value of the wrong kind is reported and read as `undefined`, so checking goes on. */
export class Fields {
  private constructor(
    private readonly file: ConfigFile,
    private readonly place: Place,
    readonly values: Readonly<Record<string, unknown>>,
  ) {}

  /** A key with nothing after it counts as an empty mapping. Without `keys`, any key is allowed. */
  static of(file: ConfigFile, place: Place, value: unknown, keys?: readonly string[]): Fields | undefined {
    const values = value ?? {};
    if (Object.getPrototypeOf(values) !== Object.prototype) {
      file.report(place, `Give a mapping${keys ? ` with ${keys.join(", ")}` : ""}, as in "key: value".`);
      return undefined;
    }
    for (const key of Object.keys(values)) {
      if (keys?.includes(key) === false) file.report([...place, key], `Unknown key. Use ${keys.join(", ")}.`);
    }
    return new Fields(file, place, values as Record<string, unknown>);
  }

  mapping(key: string, keys?: readonly string[]): Fields | undefined {
    return Fields.of(this.file, [...this.place, key], this.values[key], keys);
  }

  text(key: string, example: string): string | undefined {
    const value = this.values[key] ?? "";
    if (typeof value !== "string") {
      const fix =
        typeof value === "object" ? `such as ${example}` : "in quotes if it looks like something else";
      return this.refuse(key, `Give text, ${fix}.`);
    }
    if (value.trim() === "") return this.refuse(key, `It is missing. Add it, as in "${key}: ${example}".`);
    if (/\p{Cc}/u.test(value)) return this.refuse(key, "Remove its line breaks and control characters.");
    return value;
  }

  refuse(key: string, message: string): undefined {
    this.file.report([...this.place, key], message);
  }
}
