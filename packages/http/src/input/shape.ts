import {
  alternativesOf,
  dereference,
  fieldsOf,
  isObject,
  type JsonSchema,
  typesOf,
  valuesOf,
} from "../openapi/json-schema.js";
import { CONVERTS_TEXT } from "../openapi/libraries.js";

/** What a schema takes, as far as that decides how text is read. Its parts are worked out when they are needed. */
export class Shape {
  /** Whether it says nothing of types, or converts text by itself, so that a value must be left as it is. */
  readonly isAny: boolean;
  readonly #schema: JsonSchema;
  readonly #alternatives: readonly JsonSchema[];
  readonly #types: ReadonlySet<string>;
  /** The only strings that it takes; `undefined` if it takes any. */
  readonly #texts: ReadonlySet<unknown> | undefined;
  readonly #items: Shape[] = [];
  #fields: Map<string, { shape: Shape; required: boolean }> | undefined;
  #others: Shape | undefined;

  constructor(schema: JsonSchema) {
    const alternatives = (this.#alternatives = alternativesOf((this.#schema = schema)));
    const texts = alternatives.filter((each) => typesOf(each).includes("string")).map(valuesOf);
    this.isAny =
      CONVERTS_TEXT in schema ||
      alternatives.some((each) => typesOf(each).length === 0 || CONVERTS_TEXT in each);
    this.#types = new Set(
      alternatives.flatMap(typesOf).map((type) => (type === "integer" ? "number" : type)),
    );
    this.#texts = texts.includes(undefined) ? undefined : new Set(texts.flat());
  }

  takes(type: "string" | "number" | "boolean" | "null" | "array" | "object"): boolean {
    return this.#types.has(type);
  }

  takesText(text: string): boolean {
    return this.isAny || (this.#texts?.has(text) ?? true);
  }

  get hasDefault(): boolean {
    return "default" in dereference(this.#schema);
  }

  get isStructured(): boolean {
    return !this.isAny && (this.takes("object") || this.takes("array"));
  }

  get fields(): ReadonlyMap<string, { shape: Shape; required: boolean }> {
    return (this.#fields ??= new Map(
      Array.from(fieldsOf(this.#schema), ([name, { schema, required }]) => [
        name,
        { shape: new Shape(schema), required },
      ]),
    ));
  }

  field(name: string): Shape {
    return (
      this.fields.get(name)?.shape ?? (this.#others ??= this.#partOf((each) => each.additionalProperties))
    );
  }

  item(index: number): Shape {
    const tupleOf = ({ prefixItems }: JsonSchema): unknown[] =>
      Array.isArray(prefixItems) ? prefixItems : [];
    // The items after those of a tuple are all alike.
    const place = Math.min(index, Math.max(...this.#alternatives.map((each) => tupleOf(each).length)));
    return (this.#items[place] ??= this.#partOf((each) => tupleOf(each)[place] ?? each.items));
  }

  #partOf(pick: (alternative: JsonSchema) => unknown): Shape {
    return new Shape({ anyOf: this.#alternatives.map(pick).filter(isObject) });
  }
}
