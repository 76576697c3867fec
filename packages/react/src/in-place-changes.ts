// The React Compiler, memo and useMemo take the same object for the same contents, so they miss a change in place.
import { useState } from "react";
import {
  type Collection,
  copyCollection,
  copyObject,
  type Fields,
  fieldsOf,
  isCollection,
  isPlainObject,
  setField,
} from "./plain-data.js";

/** What a component is given for the result of its `select`. */
export interface Selection {
  readonly value: unknown;
  /** The latest copy of each plain object in it that has been changed in place. */
  readonly changedObjects: readonly object[];
}

const watched = new WeakMap<object, { version: object; contents: unknown[]; latest: object }>();

/** Everything in some plain data, at any depth, as one list. Of a class instance it has the public fields. */
function contentsOf(data: object): unknown[] {
  const contents: unknown[] = [];
  const found = new Set([data]);
  for (const each of found) {
    const isData = isCollection(each) || isPlainObject(each);
    contents.push(each);
    if (ArrayBuffer.isView(each)) continue;
    const parts = isCollection(each) && !(each instanceof Map) ? each : entriesOf(each).flat();
    for (const part of parts) {
      contents.push(part);
      if (isData && typeof part === "object" && part !== null) found.add(part);
    }
  }
  return contents;
}

function entriesOf(object: object): unknown[][] {
  return isCollection(object) ? [...object.entries()] : fieldsOf(object);
}

/** The data itself until it is changed in place, and from then on a new shallow copy for each change. */
function latestOf(data: Collection | Fields, version: object): object {
  const before = watched.get(data);
  if (before?.version === version) return before.latest;
  const contents = contentsOf(data);
  let latest = before?.latest ?? data;
  if (before && !sameItems(before.contents, contents)) {
    latest = isCollection(data) ? copyCollection(data) : copyObject(data);
  }
  watched.set(data, { version, contents, latest });
  return latest;
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/**
 * Runs `select`, and puts a copy in place of each of the service's collections that has been changed in place.
 * `version` is a new object after each of the service's events.
 */
export function selectLatest(select: () => unknown, version: object): Selection {
  const changedObjects: object[] = [];
  const first = select();
  if (!isCollection(first) && !isPlainObject(first)) return { value: first, changedObjects };
  const visited = new Set<object>();

  // What two runs of select share is the service's. The rest is new each time, but may hold what is not.
  function refresh(value: unknown, again: unknown): unknown {
    if (!isCollection(value) && !isPlainObject(value)) return value;
    if (value === again) {
      const latest = latestOf(value, version);
      if (isCollection(value)) return latest;
      if (latest !== value) changedObjects.push(latest);
    } else if (!visited.has(value)) {
      visited.add(value);
      for (const key of Object.keys(value)) {
        const part = (value as Fields)[key];
        if (Array.isArray(value) && !isCollection(part)) continue;
        const latest = refresh(part, (again as Fields | undefined)?.[key]);
        if (!Object.is(latest, part)) Reflect.set(value, key, latest);
      }
    }
    return value;
  }
  return { value: refresh(first, select()), changedObjects };
}

/** Equal data in which only the items of collections, and class instances, are the same objects. */
function lookalike(value: unknown, copies = new Map<object, object>()): unknown {
  if (isCollection(value)) return copyCollection(value);
  if (!isPlainObject(value)) return value;
  if (!copies.has(value)) {
    const copy = copyObject(value);
    copies.set(value, copy);
    for (const [key, field] of fieldsOf(value)) setField(copy, key, lookalike(field, copies));
  }
  return copies.get(value);
}

/**
 * Gives a selection's value. A plain object must stay itself, since a component may hand it back to the service.
 * So after a change in place, the component first runs with a copy, which empties its memos. Setting state while
 * rendering makes React throw that run away and repeat it at once, before any child or effect has seen the copy.
 */
export function useSelection({ value, changedObjects }: Selection): unknown {
  const [seen, setSeen] = useState(changedObjects);
  if (changedObjects.every((each) => seen.includes(each))) return value;
  setSeen(changedObjects);
  return lookalike(value);
}
