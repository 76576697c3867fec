// What the manual says a container does, in the most naive way: no plan, no cache, no fast path.
// Every dependency is built in turn, so async providers are simply awaited.

export type Scope = "singleton" | "request" | "transient";

export interface Need {
  token: string;
  optional: boolean;
}

export interface Definition {
  /** Tells apart the definitions of one token. */
  id: number;
  token: string;
  kind: "class" | "factory" | "alias" | "value";
  scope: Scope;
  needs: Need[];
  async: boolean;
  disposable: boolean;
  /** The attempts to build it, counted from 0, that throw. */
  failsAt: number[];
}

export interface Instance {
  /** The id of its definition. */
  id: number;
  /** Its place among all that were built. Equal serials mean the same instance. */
  serial: number;
  inputs: (Instance | undefined)[];
}

export class Refusal {
  constructor(
    readonly code: string,
    readonly path: string[] = [],
  ) {}
}

/** Makes the instances of one run and records what becomes of them. */
export class Workshop {
  readonly closed: number[] = [];
  readonly #attempts = new Map<Definition, number>();
  built = 0;

  make(definition: Definition, inputs: Instance["inputs"]): Instance {
    const attempt = this.#attempts.get(definition) ?? 0;
    this.#attempts.set(definition, attempt + 1);
    if (definition.failsAt.includes(attempt)) throw new Error("planned failure");
    return { id: definition.id, serial: this.built++, inputs };
  }
}

export function valueOf({ id }: Definition): Instance {
  return { id, serial: -1, inputs: [] };
}

export class Reference {
  readonly #definitions = new Map<string, Definition>();
  readonly #kept = new Map<Definition, Instance>();
  readonly #owned: Instance[] = [];
  /** The nearest request scope. */
  readonly scope: Reference | undefined;
  readonly children: Reference[] = [];
  disposed = false;

  constructor(
    readonly workshop: Workshop,
    readonly parent?: Reference,
    isScope = false,
  ) {
    if (parent?.disposed) throw new Refusal("DISPOSED");
    this.scope = isScope ? this : parent?.scope;
    parent?.children.push(this);
  }

  #find(token: string): [Definition, Reference] | undefined {
    const own = this.#definitions.get(token);
    return own ? [own, this] : this.parent && this.parent.#find(token);
  }

  put(definition: Definition, replace: boolean): void {
    if (this.disposed) throw new Refusal("DISPOSED");
    if (!replace && this.#definitions.has(definition.token))
      throw new Refusal("DUPLICATE_PROVIDER", [definition.token]);
    this.#definitions.set(definition.token, definition);
  }

  /** Who keeps the instance, and whose providers it is built from. */
  #homes(
    { kind, scope }: Definition,
    registrar: Reference,
  ): [keeper: Reference | undefined, view: Reference] {
    if (kind === "alias" || scope === "transient") return [undefined, this];
    return scope === "singleton" ? [registrar, registrar] : [this.scope, this];
  }

  /** Every reason why a token cannot be built now. Tenon may report any one of them. */
  faults(need: Need, path: string[] = [], trail: [Definition, Reference][] = [], captor = false): Refusal[] {
    if (this.disposed) return [new Refusal("DISPOSED")];
    path = [...path, need.token];
    const found = this.#find(need.token);
    if (!found) return need.optional ? [] : [new Refusal("MISSING_PROVIDER", path)];
    const [definition, registrar] = found;
    if (definition.kind === "value") return [];
    const [keeper, view] = this.#homes(definition, registrar);
    if (keeper && keeper.#kept.has(definition)) return [];
    if (trail.some(([other, where]) => other === definition && where === view))
      return [new Refusal("CIRCULAR_DEPENDENCY", path)];

    const scope = definition.kind === "alias" ? "transient" : definition.scope;
    const own =
      scope === "request" && !keeper
        ? [new Refusal(captor ? "CAPTIVE_DEPENDENCY" : "NO_REQUEST_SCOPE", path)]
        : [];
    return own.concat(
      definition.needs.flatMap((next) =>
        view.faults(next, path, [...trail, [definition, view]], captor || scope === "singleton"),
      ),
    );
  }

  /** Builds a token that has no faults. `owner` closes the transients that are built on the way. */
  build({ token }: Need, owner: Reference | undefined, path: string[] = []): Instance | undefined {
    const found = this.#find(token);
    if (!found) return undefined;
    const [definition, registrar] = found;
    if (definition.kind === "value") return valueOf(definition);
    const [keeper, view] = this.#homes(definition, registrar);
    const kept = keeper && keeper.#kept.get(definition);
    if (kept) return kept;

    path = [...path, token];
    owner = keeper ?? owner;
    const inputs = definition.needs.map((need) => view.build(need, owner, path));
    if (definition.kind === "alias") return inputs[0];
    let instance;
    try {
      instance = this.workshop.make(definition, inputs);
    } catch {
      throw new Refusal("PROVIDER_FAILED", path);
    }
    if (keeper) keeper.#kept.set(definition, instance);
    if (definition.disposable && owner) owner.#owned.push(instance);
    return instance;
  }

  /** Closes it and gives the serials that each container closed, in order. Siblings may go in any order. */
  dispose(): number[][] {
    if (this.disposed) return [];
    const below = this.children.flatMap((child) => child.dispose());
    this.disposed = true;
    return [...below, this.#owned.map(({ serial }) => serial).reverse()];
  }
}
