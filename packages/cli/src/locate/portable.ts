// Facts name live classes and tokens. This turns them into JSON, so that they can leave the entry's process.
import { displayName, type Edit, factsOf, type Site } from "@tenon/core/extension";
import { listOf } from "@tenon/modules/nest";
import type { Finding } from "../inspection.js";
import { type List, LISTS } from "../source/modules.js";
import { type Origin, originOf } from "./origin.js";

export type Entry = Extract<Site, { kind: "entry" }>;
type Add = Extract<Edit, { kind: "add" }>;

export interface PortableValue {
  /** As messages show it. */
  readonly name: string;
  /** For a token that is a string or a number. */
  readonly literal?: string | number;
  /** For a class or a function: itself, and then what it inherits from. */
  readonly chain?: readonly { readonly name: string; readonly origin?: Origin | undefined }[];
}

/** One of a module's lists. */
export interface PortableList {
  readonly module: PortableValue;
  readonly list: List;
  readonly isDynamic: boolean;
  /** The entry that imports the dynamic module. */
  readonly via?: PortableEntry | undefined;
  /** How many entries each list beside it has at run time. */
  readonly lengths: Partial<Record<List, number>>;
}

export interface PortableEntry extends PortableList {
  readonly kind: "entry";
  readonly index: number;
  readonly value: PortableValue;
  readonly inject?: number | undefined;
}

/** One of core's sites or edits, with each live value in its portable form. */
type Portable<T> = {
  readonly [Key in keyof T]: Key extends "class" | "token" | "factory" | "value"
    ? PortableValue
    : Key extends "entry" | "like"
      ? PortableEntry | Extract<T[Key], undefined>
      : Key extends "site"
        ? PortableSite
        : Exclude<T[Key], symbol>;
};

export type PortableSite = Portable<Exclude<Site, Entry>> | PortableEntry;

/** An `add` names its list as `to`. */
export type PortableEdit =
  | Portable<Exclude<Edit, Add>>
  | (Portable<Omit<Add, "module" | "via" | "list">> & { readonly to: PortableList });

export interface PortableFacts {
  readonly what: string;
  readonly detail?: string | undefined;
  readonly hint?: string | undefined;
  readonly fix?: string | undefined;
  readonly token?: PortableValue | undefined;
  readonly sites: readonly PortableSite[];
  readonly choices: readonly (readonly PortableEdit[])[];
}

/** A Proxy or a copy of a class keeps its prototype, which still knows the class that was written. */
function chainOf(type: object): NonNullable<PortableValue["chain"]> {
  const prototypes: object[] = [];
  for (let each: unknown = Reflect.get(type, "prototype"); each; each = Object.getPrototypeOf(each))
    if (each !== Object.prototype) prototypes.push(each);
  const classes = new Set<unknown>([type, ...prototypes.map((each) => each.constructor)]);
  return [...classes]
    .filter((each) => typeof each === "function")
    .map((each) => ({ name: displayName(each), origin: originOf(each) }));
}

function portableValue(value: unknown): PortableValue {
  if (typeof value === "function") return { name: displayName(value), chain: chainOf(value) };
  if (typeof value === "string" || typeof value === "number") return { name: String(value), literal: value };
  const module: unknown = Reflect.get(Object(value) as object, "module");
  return { name: displayName(typeof module === "function" ? module : value) };
}

/** A dynamic module, out of the `forwardRef` that an entry may have around it. A promise cannot be read. */
function dynamicIn({ value }: Entry): object {
  const unwrap: unknown = Reflect.get(Object(value) as object, "forwardRef");
  return Object(typeof unwrap === "function" ? (unwrap as () => unknown)() : value) as object;
}

function portableList(owner: Pick<Entry, "module" | "dynamic" | "via">, list: List): PortableList {
  const { module, via, dynamic = via && dynamicIn(via) } = owner;
  const lengths = LISTS.flatMap((each) => {
    const entries = listOf({ module, dynamic }, each);
    return Array.isArray(entries) ? [[each, entries.length] as const] : [];
  });
  return {
    module: portableValue(module),
    list,
    isDynamic: dynamic !== undefined,
    via: via && portableEntry(via),
    lengths: Object.fromEntries(lengths),
  };
}

function portableEntry(entry: Entry): PortableEntry {
  const { kind, list, index, value, inject } = entry;
  return { ...portableList(entry, list), kind, index, inject, value: portableValue(value) };
}

function portableSite(site: Site): PortableSite {
  if (site.kind === "entry") return portableEntry(site);
  if (site.kind === "factory") return { ...site, factory: portableValue(site.factory) };
  const type = portableValue(site.class);
  switch (site.kind) {
    case "class":
      return { ...site, class: type };
    case "parameter":
      return { ...site, class: type, method: site.method?.toString() };
    case "call":
      return { ...site, class: type, token: portableValue(site.token) };
    default:
      return { ...site, class: type, key: site.key.toString() };
  }
}

function portableEdit(edit: Edit): PortableEdit {
  switch (edit.kind) {
    case "add": {
      const { kind, list, value, like, forwardRef } = edit;
      const to = portableList(edit, list);
      return { kind, to, value: portableValue(value), like: like && portableEntry(like), forwardRef };
    }
    case "pass":
      return {
        ...edit,
        entry: portableEntry(edit.entry),
        value: portableValue(edit.value),
        like: portableEntry(edit.like),
      };
    case "move":
    case "remove":
      return { ...edit, entry: portableEntry(edit.entry) };
    case "injectable":
      return { ...edit, class: portableValue(edit.class) };
    case "importValue":
      return { ...edit, site: portableSite(edit.site) };
  }
}

export function withPortableFacts<T extends Finding>(finding: T): T {
  const { what, detail, hint, fix, token, sites = [], choices = [] } = factsOf(finding);
  const facts: PortableFacts = {
    what,
    detail,
    hint,
    fix,
    token: token === undefined ? undefined : portableValue(token),
    sites: sites.map(portableSite),
    choices: choices.map((edits) => edits.map(portableEdit)),
  };
  return { ...finding, facts };
}
