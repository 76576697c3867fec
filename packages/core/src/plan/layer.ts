import type { Namespace } from "../declare/namespace.js";
import type { Token } from "../declare/token.js";
import type { Listeners } from "./events.js";
import { Plan } from "./plan.js";
import type { Registration } from "./registration.js";
import type { Sharing } from "./shared-layers.js";

/** What a root container and all its descendants have in common. */
export interface Settings {
  readonly autoRegister: boolean;
  readonly compile: boolean;
  /** The view of direct calls, and of providers that are in no namespace. */
  readonly namespace: Namespace | undefined;
  /** Whether any of them has ever had a listener. */
  observed: boolean;
}

/** The registrations of one container, and the plan that is made from them and those of its ancestors. */
export class Layer {
  #plan: Plan | undefined = undefined;
  readonly tables = new Map<Namespace | undefined, Map<Token, Registration[]>>();

  listeners: Listeners | undefined = undefined;
  /** The layer of its scopes that have been given nothing. */
  emptyScope: Layer | undefined = undefined;
  /** Present on a layer that scopes share. */
  sharing: Sharing | undefined = undefined;

  constructor(
    readonly settings: Settings,
    readonly parent?: Layer,
    /** Whether the container is a request scope, or lies inside one. */
    readonly inScope = false,
  ) {}

  /** The current plan. A parent never knows its children, so each plan checks that its parent's still stands. */
  get plan(): Plan {
    const plan = this.#plan;
    const inherited = this.parent?.plan;
    return plan !== undefined && plan.inherited === inherited
      ? plan
      : (this.#plan = new Plan(this, inherited));
  }

  forgetPlan(): void {
    this.#plan = undefined;
  }

  clear(): void {
    this.tables.clear();
    this.forgetPlan();
  }

  own(token: Token, namespace: Namespace | undefined): Registration[] | undefined {
    return this.tables.get(namespace)?.get(token);
  }

  /** Sets the providers of a token. It is for the caller to forget the plan. */
  put(registrations: Registration[]): void {
    const { token, namespace } = registrations[0]!.record;
    let table = this.tables.get(namespace);
    if (!table) this.tables.set(namespace, (table = new Map<Token, Registration[]>()));
    table.set(token, registrations);
  }

  /** Its own registrations, in order. */
  list(): Registration[] {
    const registrations: Registration[] = [];
    for (const table of this.tables.values()) {
      for (const group of table.values()) for (const registration of group) registrations.push(registration);
    }
    return registrations.sort(byOrder);
  }
}

function byOrder(a: Registration, b: Registration): number {
  return a.order - b.order;
}
