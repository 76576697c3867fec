import { invalidProvider } from "../declare/options.js";
import { displayName } from "../declare/display-name.js";
import { checkToken, type ProviderRecord, toRecord } from "../declare/record.js";
import type { Token } from "../declare/token.js";
import { TenonError } from "../errors.js";
import { missingProvider } from "./faults.js";
import type { Layer } from "./layer.js";
import { impliedBy, lookUp, lookUpOrAdopt } from "./lookup.js";
import { Node } from "./node.js";
import { Registration } from "./registration.js";
import { toError } from "./report.js";
import { findPath } from "./traversal.js";

function refuseMixing(record: ProviderRecord, others: Registration[] | undefined): void {
  if (others && others[0]!.record.multi !== record.multi) {
    throw invalidProvider(
      record.token,
      "has both multi and single providers. Give multi: true to all or to none.",
    );
  }
}

function refuseDuplicate(record: ProviderRecord, others: Registration[] | undefined): void {
  refuseMixing(record, others);
  if (!others || record.multi) return;
  const name = displayName(record.token);
  throw new TenonError(
    "DUPLICATE_PROVIDER",
    `${name} is already registered in this container. Use override() to replace it, or multi: true to have both.`,
    { path: [name] },
  );
}

function nothingTo(verb: string, layer: Layer, token: Token): TenonError {
  const missing = new Node("missing", token);
  const what = `There is no ${displayName(token)} to ${verb}.`;
  return toError({ ...missingProvider(layer, token, layer.settings.namespace), what }, [missing]);
}

type Change = (layer: Layer, record: ProviderRecord, own: Registration[] | undefined) => Registration[];

/** Gives each record's token the providers that `change` says. If one is refused, the layer is left as it was. */
function changeAll(layer: Layer, records: ProviderRecord[], change: Change): void {
  const before = new Array<Registration[] | undefined>(records.length);
  let done = 0;
  layer.forgetPlan();
  try {
    for (; done < records.length; done++) {
      const record = records[done]!;
      layer.put(change(layer, record, (before[done] = layer.own(record.token, record.namespace))));
    }
  } catch (error) {
    while (done-- > 0) {
      const { token, namespace } = records[done]!;
      if (before[done]) layer.put(before[done]!);
      else layer.tables.get(namespace)!.delete(token);
    }
    throw error;
  }
}

const add: Change = (layer, record, own) => {
  const first = own?.[0];
  if (first?.implicit) {
    // Naming a class that was auto-registered keeps its instances.
    const same =
      first.record.target === record.target && first.record.scope === record.scope && !record.multi;
    return [same ? Object.assign(first, { record, implicit: false }) : new Registration(record, layer)];
  }
  if (own) refuseDuplicate(record, own);
  if (layer.parent) refuseMixing(record, lookUp(layer.parent, record.token, record.namespace));
  // Shared layers were checked against what was multi when they were made.
  if (record.multi) layer.emptyScope = undefined;
  return own ? own.concat(new Registration(record, layer)) : [new Registration(record, layer)];
};

export function register(layer: Layer, records: ProviderRecord[]): void {
  changeAll(layer, records, add);
}

function isNeeded(layer: Layer, token: Token): boolean {
  const asksForIt = ({ kind, value }: Node): boolean =>
    (kind === "missing" || kind === "absent" || kind === "list") && value === token;
  return !!findPath(layer.plan.everything(), (node) => node.inputs, asksForIt);
}

export function override(layer: Layer, records: ProviderRecord[]): void {
  for (const record of records) {
    const { token, namespace = layer.settings.namespace } = record;
    const existing = lookUp(layer, token, namespace);
    refuseMixing(record, existing);
    if (!existing && !impliedBy(token, layer, namespace) && !isNeeded(layer, token))
      throw nothingTo("override", layer, token);
  }
  const added = new Set<Registration>();
  changeAll(layer, records, (_, record, own) => {
    const registration = new Registration(record, layer);
    added.add(registration);
    if (own && added.has(own[0]!)) {
      refuseDuplicate(record, own);
      return [...own, registration];
    }
    registration.order = own?.[0]!.order ?? registration.order;
    registration.hidesAncestors = true;
    return [registration];
  });
}

export function wrap(layer: Layer, token: unknown, wrapper: unknown, dependencies: unknown): ProviderRecord {
  checkToken(token, "The first argument of wrap()");
  const own = toRecord({ provide: token, useFactory: wrapper, inject: dependencies });
  const inner = lookUpOrAdopt(layer, token, layer.settings.namespace)?.[0];
  if (!inner) throw nothingTo("wrap", layer, token);
  const { multi, kind, tags, namespace } = inner.record;
  if (multi || kind === "fromScope") {
    throw invalidProvider(
      token,
      `is ${multi ? "multi" : kind}, so it cannot be wrapped. Inject it into a factory.`,
    );
  }

  const registration = new Registration({ ...own, tags, namespace }, layer);
  registration.wraps = inner.layer === layer ? inner : "inherited";
  if (inner.layer === layer) registration.order = inner.order;
  layer.put([registration]);
  layer.forgetPlan();
  return registration.record;
}
