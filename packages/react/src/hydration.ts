// A page hydrates one <Suspense> boundary at a time, and each must first render what the server did. Meanwhile the
// effects of those before it may change a service, so the state that it had before any effect is kept.
import { Service } from "@tenon/core";
import { changesOf, type Emitter } from "./changes.js";
import {
  copyCollection,
  copyObject,
  type Fields,
  fieldsOf,
  isCollection,
  isPlainObject,
  setField,
} from "./plain-data.js";

type Select = (service: unknown) => unknown;

const serverStates = new WeakMap<object, { state: object; hasChanged: boolean }>();
let providersAwaited = 0;

function beginKeeping(service: Emitter): object {
  const kept = { state: copyObject(service), hasChanged: false };
  serverStates.set(service, kept);
  const unsubscribe = changesOf(service).subscribe(() => {
    unsubscribe();
    kept.hasChanged = true;
    // The server ran the same async providers, so it has rendered what they change.
    if (providersAwaited > 0) serverStates.delete(service);
  });
  return kept.state;
}

/** Copies plain data and services, at any depth. Other class instances cannot be copied, and stay as they are. */
function copyState(root: unknown, rootService?: Emitter): unknown {
  const copies = new Map<object, object>();
  function copyOf(value: unknown): unknown {
    if (value && (value === rootService || value instanceof Service)) {
      if (!serverStates.has(value)) copies.set(value, beginKeeping(value as Emitter));
      return serverStates.get(value)!.state;
    }
    if (!isCollection(value) && !isPlainObject(value)) return value;
    if (!copies.has(value))
      copies.set(value, isCollection(value) ? copyCollection(value) : copyObject(value));
    return copies.get(value);
  }

  const result = copyOf(root);
  // This loop also reaches the copies that it adds.
  for (const [original, copy] of copies) {
    if (Array.isArray(copy)) copy.forEach((item, index) => (copy[index] = copyOf(item)));
    else if (copy instanceof Map) copy.forEach((item, key) => copy.set(key, copyOf(item)));
    else if (copy instanceof Set) {
      copy.clear();
      for (const item of original as Set<unknown>) copy.add(copyOf(item));
    } else for (const [key, field] of fieldsOf(copy)) setField(copy, key, copyOf(field));
  }
  return result;
}

/** Keeps the state of a service, and of the services that it holds, unless that has been done. */
export function keepServerState(service: Emitter, select?: Select): void {
  const state = copyState(service, service) as Fields;
  if (!select || serverStates.get(service)!.hasChanged) return;
  // A getter may read #private fields, which no copy has. So what it gives to this select is kept too.
  const get = (_: object, key: string): unknown => {
    if (!Object.hasOwn(state, key)) setField(state, key, copyState(Reflect.get(service, key)));
    return state[key];
  };
  trySelect(select, new Proxy({}, { get }));
}

/** What `select` gave on the server, if the service has changed since and that can be known. */
export function selectAsOnServer(service: Emitter, select: Select): { value: unknown } | undefined {
  const kept = serverStates.get(service);
  return kept?.hasChanged ? trySelect(select, kept.state) : undefined;
}

/** Notes that hydration waits for async providers. The promise must not reject. */
export function noteHydrationWait(settled: Promise<void>): void {
  providersAwaited++;
  void settled.then(() => providersAwaited--);
}

function trySelect(select: Select, state: object): { value: unknown } | undefined {
  try {
    return { value: select(state) };
  } catch {
    // It reads a #private field, so the service itself is asked. If that differs from the markup, React says so.
    return undefined;
  }
}
