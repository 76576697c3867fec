import { asModifier, isSameDependency } from "../declare/dependency.js";
import { type ProviderRecord, toRecord } from "../declare/record.js";
import { isToken, type Token } from "../declare/token.js";
import { register } from "./changes.js";
import { Registration } from "./registration.js";
import { Registry } from "./registry.js";

// Scopes, or children, that are given providers of the same shape share one registry, and so one plan and its code.
// That registry knows each provider by its position. What differs from one container to the next stays with the
// container: each value, and for any other provider a registration of its own, which holds factory and instance.

/** Bounds a family, for containers whose scopes each have a shape of their own. One unit is about one provider. */
export const MAX_FAMILY_SIZE = 1024;
const SIZE_OF_REGISTRY = 8;

/** What all shapes that grew from one empty shape have in common. */
interface Family {
  readonly parent: Registry;
  readonly inScope: boolean;
  size: number;
}

/** A list of providers, less their values and functions. */
export class Shape {
  /** The shapes that have one more provider, by its token. */
  #longer: Map<Token, Shape[]> | undefined;
  /** The bare value that was last added, since it is nearly always the next one too. */
  #lastToken: Token | undefined;
  #last: Shape | undefined;
  #registry: Registry | undefined;

  constructor(
    readonly family: Family,
    private readonly shorter?: Shape,
    /** What stands for its last provider. */
    private readonly record?: ProviderRecord,
  ) {
    family.size++;
  }

  /** Its registry. If the providers do not go together, this throws as registering them does. */
  get registry(): Registry {
    return this.#registry ?? this.#makeRegistry();
  }

  #makeRegistry(): Registry {
    const { parent, inScope } = this.family;
    const registry = new Registry(parent.settings, parent, inScope);
    const records = this.#records();
    this.family.size += SIZE_OF_REGISTRY + records.length;
    register(registry, records);
    registry.list().forEach((registration, position) => (registration.position = position));
    registry.shape = this;
    return (this.#registry = registry);
  }

  #records(): ProviderRecord[] {
    const records = this.shorter ? this.shorter.#records() : [];
    if (this.record) records.push(this.record);
    return records;
  }

  /** The shape that also has `{ provide: token, useValue }`, unless that is no token. */
  withValue(token: Token): Shape | undefined {
    return this.#lastToken === token ? this.#last : this.#withOtherValue(token);
  }

  #withOtherValue(token: Token): Shape | undefined {
    if (!isToken(token) || asModifier(token)) return undefined;
    this.#lastToken = token;
    return (this.#last =
      this.#longer?.get(token)?.find((shape) => isBare(shape.record!)) ??
      this.with(toRecord({ provide: token, useValue: undefined })));
  }

  /** The shape that also has a provider, unless containers cannot share that one. */
  with(record: ProviderRecord): Shape | undefined {
    if (record.multi || record.kind === "fromScope" || (record.kind === "class" && record.dispose))
      return undefined;
    const known = this.#longer?.get(record.token) ?? [];
    for (let index = 0; index < known.length; index++) {
      if (standsFor(known[index]!.record!, record)) return known[index];
    }
    if (this.family.size >= 2 * MAX_FAMILY_SIZE) return undefined;
    const shape = new Shape(this.family, this, placeholderFor(record));
    (this.#longer ??= new Map<Token, Shape[]>()).set(record.token, [...known, shape]);
    return shape;
  }
}

function isBare({ kind, namespace, tags }: ProviderRecord): boolean {
  return kind === "fromScope" && namespace === undefined && tags.length === 0;
}

/** A record that keeps nothing of one container alive. A value becomes one that the container supplies. */
function placeholderFor(record: ProviderRecord): ProviderRecord {
  if (record.kind === "factory") return { ...record, factory: String, dispose: undefined };
  if (record.kind !== "value") return record;
  const { token, namespace, tags } = record;
  return { ...toRecord({ provide: token, fromScope: true, namespace }), tags };
}

function standsFor(placeholder: ProviderRecord, record: ProviderRecord): boolean {
  if (placeholder === record) return true;
  if (placeholder.namespace !== record.namespace || !areSame(placeholder.tags, record.tags)) return false;
  switch (placeholder.kind) {
    case "class":
      return (
        record.kind === "class" &&
        record.class === placeholder.class &&
        record.scope === placeholder.scope &&
        areSame(record.parameters, placeholder.parameters) &&
        areSame(record.properties, placeholder.properties) &&
        areSame(record.injected, placeholder.injected)
      );
    case "factory":
      return (
        record.kind === "factory" &&
        record.scope === placeholder.scope &&
        areSame(record.parameters, placeholder.parameters)
      );
    case "alias":
      return record.kind === "alias" && isSameDependency(record.dependency, placeholder.dependency);
    default:
      return record.kind === "value";
  }
}

function areSame(first: readonly unknown[], second: readonly unknown[]): boolean {
  if (first === second) return true;
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) {
    if (!isSameDependency(first[index], second[index])) return false;
  }
  return true;
}

/** What a container keeps at a provider's position. */
export function givenFor(record: ProviderRecord, registry: Registry): unknown {
  return record.kind === "value" ? record.value : new Registration(record, registry);
}

/** A provider's record as one container was given it. That of a value has no `dispose`, since it is owned already. */
export function recordIn({ record, position }: Registration, given: readonly unknown[]): ProviderRecord {
  if (position === undefined) return record;
  if (record.kind !== "fromScope") return (given[position] as Registration).record;
  const { token, namespace, tags } = record;
  return toRecord({ provide: token, useValue: given[position], namespace, tags });
}

/** A registry that one container may change freely. Its own registrations move into it, with what they hold. */
export function unshare(shared: Registry, given: readonly unknown[]): Registry {
  const registry = new Registry(shared.settings, shared.parent, shared.inScope);
  for (const placeholder of shared.list()) {
    const own =
      placeholder.record.kind === "fromScope"
        ? new Registration(recordIn(placeholder, given), registry)
        : (given[placeholder.position!] as Registration);
    own.registry = registry;
    own.order = placeholder.order;
    registry.set([own]);
  }
  return registry;
}
