import { z } from "zod";
import { FileStoreError } from "./error.js";
import { BYTES, JSON_TEXT, type Serialiser } from "./serialisers.js";

/** A file is the schema of its content, together with the way it is stored. */
export type FileSchema<S extends z.ZodType = z.ZodType> = S & { readonly serialiser: Serialiser };

/** A directory is a `z.object` of fixed names, or a `z.record` whose key schema says which names it takes. */
export type DirectorySchema = z.ZodObject | z.ZodRecord<z.ZodType<string, string>>;

/** What a program calls the entries of a directory. */
export type Key<S> = S extends z.ZodRecord<infer K> ? z.output<K> & string : keyof z.output<S> & string;

export type Entry<S, K> =
  S extends z.ZodRecord<z.core.$ZodRecordKey, infer Value>
    ? Value
    : S extends z.ZodObject<infer Shape>
      ? Shape[K & string]
      : never;

/** Some or all of the files below a directory, nested as they are on disk. */
export type Tree<S> = { [K in Key<S>]?: Content<Entry<S, K>> };
type Content<S> = S extends FileSchema ? z.output<S> : Tree<S>;

export function file<S extends z.ZodType>(schema: S, serialiser: Serialiser<z.input<S>>): FileSchema<S> {
  return Object.assign(schema.clone(), { serialiser });
}

export function json<S extends z.ZodType>(schema: S): FileSchema<S> {
  return file(schema, JSON_TEXT);
}

export function binary(): FileSchema<z.ZodType<Uint8Array, Uint8Array>> {
  return file(z.instanceof(Uint8Array), BYTES);
}

export function isFile(schema: object): schema is FileSchema {
  return "serialiser" in schema;
}

/** Finds what is neither file nor directory when the layout is declared, not when it is first used. */
export function checkLayout(schema: object, path = "layout"): void {
  if (isFile(schema)) return;
  if (schema instanceof z.ZodRecord) return checkLayout(schema.valueType, `${path}/*`);
  if (!(schema instanceof z.ZodObject)) {
    const fix = "Wrap a file's schema in json() or file(); a directory is z.object() or z.record().";
    throw new FileStoreError("INVALID_OPTIONS", `${path} is neither a file nor a directory. ${fix}`);
  }
  for (const [name, entry] of Object.entries<object>(schema.shape)) checkLayout(entry, `${path}/${name}`);
}

/** The schema that turns a name on disk into a key, and back. */
export function keySchema(directory: DirectorySchema): z.ZodType<string, string> {
  return directory instanceof z.ZodObject ? z.enum(Object.keys(directory.shape)) : directory.keyType;
}

export function entrySchema(directory: DirectorySchema, name: string): FileSchema | DirectorySchema {
  const entry: unknown = directory instanceof z.ZodObject ? directory.shape[name] : directory.valueType;
  return entry as FileSchema | DirectorySchema;
}
