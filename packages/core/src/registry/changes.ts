import { isSameDependency } from "../declare/dependency.js";
import { displayName } from "../declare/display-name.js";
import { invalidProvider } from "../declare/options.js";
import type { ProviderRecord } from "../declare/record.js";
import { TenonError } from "../errors.js";
import { lookUp } from "./look-up.js";
import { Registration } from "./registration.js";
import type { Registry } from "./registry.js";

export function refuseMixing(record: ProviderRecord, other: Registration | undefined): void {
  if (other && other.record.multi !== record.multi) {
    throw invalidProvider(
      record.token,
      "has both multi and single providers. Give multi: true to all or to none.",
    );
  }
}

function refuseDuplicate(record: ProviderRecord, others: Registration[]): void {
  refuseMixing(record, others[0]);
  if (record.multi) return;
  const name = displayName(record.token);
  throw new TenonError(
    "DUPLICATE_PROVIDER",
    `${name} is already registered in this container. Use override() to replace it, or multi: true to have both.`,
    { path: [name] },
  );
}

/** Gives the providers that a token is to have, given those that it has in this registry. It may add to those. */
type Change = (registry: Registry, record: ProviderRecord, own: Registration[] | undefined) => Registration[];

/** Makes a change for each record. If one is refused, the registry is left as it was. */
function changeAll(registry: Registry, records: ProviderRecord[], change: Change): void {
  let replaced: Map<Registration[], Registration[]> | undefined;
  let done = 0;
  try {
    for (; done < records.length; done++) {
      const record = records[done]!;
      const before = registry.get(record.token, record.namespace);
      const after = change(registry, record, before);
      if (before && before !== after) (replaced ??= new Map()).set(after, before);
      registry.set(after);
    }
  } catch (error) {
    while (done-- > 0) {
      const { token, namespace } = records[done]!;
      const providers = registry.get(token, namespace)!;
      if (providers.length > 1) providers.pop();
      else if (replaced?.has(providers)) registry.set(replaced.get(providers)!);
      else registry.tables.get(namespace)!.delete(token);
    }
    throw error;
  }
}

const add: Change = (registry, record, own) => {
  if (own) refuseDuplicate(record, own);
  if (registry.parent && !own)
    refuseMixing(record, lookUp(registry.parent, record.token, record.namespace)?.at(-1));
  return withAdded(own, new Registration(record, registry));
};

function withAdded(providers: Registration[] | undefined, registration: Registration): Registration[] {
  providers?.push(registration);
  return providers ?? [registration];
}

export function register(registry: Registry, records: ProviderRecord[]): void {
  changeAll(registry, records, add);
  if (!registry.parent && registry.settings.implied.size > 0) keepImpliedInstances(registry, records);
}

/** A class that is registered just as it was auto-registered keeps its registration, and so its instances. */
function keepImpliedInstances(root: Registry, records: ProviderRecord[]): void {
  for (const record of records) {
    const table = root.settings.implied.get(record.namespace);
    const implied = table?.get(record.token);
    if (!implied || !isSameClass(implied.record, record)) continue;
    const { order } = root.get(record.token, record.namespace)![0]!;
    table!.delete(record.token);
    root.set([Object.assign(implied, { record, order })]);
  }
}

function isSameClass(a: ProviderRecord, b: ProviderRecord): boolean {
  if (a.kind !== "class" || b.kind !== "class" || b.multi || b.dispose) return false;
  const haveSameDependencies =
    a.parameters.length === b.parameters.length &&
    a.parameters.every((each, index) => isSameDependency(each, b.parameters[index]));
  return a.class === b.class && a.scope === b.scope && haveSameDependencies;
}

export function override(registry: Registry, records: ProviderRecord[]): void {
  const added = new Set<Registration>();
  changeAll(registry, records, (_, record, own) => {
    const registration = new Registration(record, registry);
    registration.isOverride = true;
    added.add(registration);
    if (own && added.has(own[0]!)) {
      refuseDuplicate(record, own);
      return withAdded(own, registration);
    }
    if (own) registration.order = own[0]!.order;
    return [registration];
  });
}

/** Puts a wrapper in the place of `inner`, and gives its record. */
export function wrap(registry: Registry, inner: Registration, wrapper: ProviderRecord): ProviderRecord {
  const { token, multi, kind, tags, namespace } = inner.record;
  if (multi || kind === "fromScope") {
    throw invalidProvider(
      token,
      `is ${multi ? "multi" : kind}, so it cannot be wrapped. Inject it into a factory.`,
    );
  }
  const registration = new Registration({ ...wrapper, tags, namespace }, registry);
  registration.wraps = inner.registry === registry ? inner : "inherited";
  if (registry.get(token, namespace)?.includes(inner)) registration.order = inner.order;
  registry.set([registration]);
  return registration.record;
}
