import { isObject, type JsonSchema, mapSubschemas, type Side } from "./json-schema.js";

/** The keys that libraries make up for a recursive schema that has no name. */
const MADE_UP_KEY = /^(\d+|type\d*|(__schema|intersection|union|alias)\d+)$/;

/**
 * A schema that others refer to. Its key is settled only when all are known, so a `$ref` holds the definition
 * itself until the document is turned into JSON.
 */
export class Definition {
  schema: JsonSchema = {};

  constructor(
    public key: string,
    readonly name: string,
    /** Whether the name is the user's, rather than taken from the route that uses the schema. */
    readonly isNamed: boolean,
    readonly side: Side,
  ) {}

  toJSON(): string {
    return `#/components/schemas/${this.key}`;
  }
}

/** A name in the characters that OpenAPI allows a component. */
function toKey(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .replace(/[^\w.-]+(\w?)/g, (_, next: string) => next.toUpperCase());
}

/** Whether a schema says enough to be worth a component, as a mere string or number does not. */
function isStructured(schema: JsonSchema): boolean {
  return ["properties", "items", "allOf", "anyOf", "oneOf", "enum"].some((keyword) => keyword in schema);
}

function nameOf(schema: JsonSchema): string | undefined {
  const name = schema.id ?? (isStructured(schema) ? schema.title : undefined);
  return (typeof name === "string" && toKey(name)) || undefined;
}

function follow(root: JsonSchema, pointer: string): { target: JsonSchema; key?: string } {
  const keys = pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  let target: unknown = root;
  for (const [index, key] of keys.entries()) {
    // Some libraries percent-encode a pointer, as they should, and others do not.
    keys[index] = Object.hasOwn(Object(target) as object, key) ? key : decodeURIComponent(key);
    target = (target as JsonSchema | undefined)?.[keys[index]];
  }
  if (!isObject(target) || !/^#(\/|$)/.test(pointer)) throw new Error(`"${pointer}" refers to nothing in it`);
  const [holder, key] = keys;
  const isNamed = keys.length === 2 && ["$defs", "definitions"].includes(holder!) && !MADE_UP_KEY.test(key!);
  return { target, key: isNamed ? toKey(key!) : undefined };
}

/** The definitions that a value refers to, directly or through others, in the order of their first use. */
function definitionsIn(value: unknown, found = new Set<Definition>()): Set<Definition> {
  if (value instanceof Definition) {
    if (!found.has(value)) definitionsIn(value.schema, found.add(value));
  } else if (typeof value === "object" && value !== null) {
    for (const inner of Object.values(value)) definitionsIn(inner, found);
  }
  return found;
}

/**
 * Groups the definitions that have the same name and content. Schemas may refer to each other in circles, so all
 * start in one group, which is split until the members of each refer to the same groups.
 */
function groupEqual(definitions: readonly Definition[]): Definition[][] {
  for (let groups = [[...definitions]]; ;) {
    groups.forEach((group, index) => group.forEach((each) => (each.key = String(index))));
    const split = new Map<string, Definition[]>();
    for (const each of definitions) {
      const content = JSON.stringify([each.key, each.isNamed && each.name, each.schema]);
      if (!split.get(content)?.push(each)) split.set(content, [each]);
    }
    if (split.size <= groups.length) return [...split.values()];
    groups = [...split.values()];
  }
}

/** Gives each group a key of its own. A name that the user chose is never taken by one that is made up here. */
function assignKeys(groups: readonly Definition[][]): void {
  const isInput = (group: Definition[]): boolean => group.every(({ side }) => side === "input");
  const outputs = new Set(groups.filter((group) => !isInput(group)).map((group) => group[0]!.name));
  const wishes = groups.map((group) => {
    const { name, isNamed } = group[0]!;
    const wish = isInput(group) && outputs.has(name) ? `${name}Input` : name;
    return { group, wish, isChosenByUser: isNamed && wish === name };
  });
  const wished = new Set(wishes.map(({ wish }) => wish));
  const taken = new Set<string>();
  for (const { group, wish } of wishes.sort((a, b) => Number(b.isChosenByUser) - Number(a.isChosenByUser))) {
    let key = wish;
    for (let count = 2; taken.has(key) || (key !== wish && wished.has(key)); count++) key = `${wish}${count}`;
    taken.add(key);
    for (const each of group) each.key = key;
  }
}

/** Where a converted schema is used. */
export interface Use {
  readonly side: Side;
  /** The name for a component that has none of its own. */
  readonly name: string;
  /** Whether other routes use the same schema. */
  readonly isShared?: boolean;
}

/** Moves the named, recursive and shared schemas of one document to its components. */
export class Components {
  private count = 0;

  /** Takes a self-contained JSON Schema, and gives what stands for it in the document. */
  add(root: JsonSchema, use: Use): JsonSchema {
    const definitions = new Map<JsonSchema, Definition>();
    const define = (schema: JsonSchema, key?: string): Definition => {
      let definition = definitions.get(schema);
      if (!definition) {
        const name = key || nameOf(schema);
        definition = new Definition(String(this.count++), name ?? toKey(use.name), Boolean(name), use.side);
        definitions.set(schema, definition);
        definition.schema = rewrite(schema);
      }
      return definition;
    };
    const rewrite = (schema: JsonSchema): JsonSchema => {
      const copy = mapSubschemas(schema, (inner) =>
        nameOf(inner) ? { $ref: define(inner) } : rewrite(inner),
      );
      // An $id would change what the references inside the schema mean.
      for (const keyword of ["$schema", "$defs", "definitions", "$id", "id"]) delete copy[keyword];
      if (typeof copy.$ref === "string" && copy.$ref.startsWith("#")) {
        const { target, key } = follow(root, copy.$ref);
        copy.$ref = define(target, key);
      }
      return copy;
    };
    const inline = rewrite(root);
    const isComponent = definitions.has(root) || nameOf(root) || (use.isShared && isStructured(root));
    return isComponent ? { $ref: define(root) } : inline;
  }

  /** Settles the key of every definition that the paths need, and gives them by key. */
  finish(paths: object): Record<string, JsonSchema> {
    const groups = groupEqual([...definitionsIn(paths)]);
    assignKeys(groups);
    return Object.fromEntries(groups.map(([first]) => [first!.key, first!.schema]));
  }
}
