import type { Namespace } from "../declare/namespace.js";
import type { Token } from "../declare/token.js";
import type { Listeners } from "./events.js";
import type { Node } from "./node.js";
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
  /** Whether the planner has ever added a provider to the root. */
  adopted: boolean;
  /** Counts the changes to any of them, so that one look tells a plan that nothing has changed. */
  changes: number;
}

/** The registrations of one container, and the plan that is made from them and those of its ancestors. */
export class Layer {
  #plan: Plan | undefined = undefined;
  #checkedAt = -1;
  /** The current plan's nodes for the tokens that have been asked for directly. The map outlives plans. */
  readonly entries = new Map<unknown, Node>();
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
    return this.isCurrent ? this.#plan! : this.#checkPlan();
  }

  /** Whether the plan and its entries are known to stand. */
  get isCurrent(): boolean {
    return this.#checkedAt === this.settings.changes;
  }

  #checkPlan(): Plan {
    const inherited = this.parent?.plan;
    if (!this.#plan || this.#plan.inherited !== inherited) {
      this.entries.clear();
      this.#plan = new Plan(this, inherited);
    }
    this.#checkedAt = this.settings.changes;
    return this.#plan;
  }

  forgetPlan(): void {
    if (!this.#plan) return;
    this.settings.changes++;
    this.entries.clear();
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
    const add = (group: Registration[]): void => {
      for (let index = 0; index < group.length; index++) registrations.push(group[index]!);
    };
    this.tables.forEach((table) => table.forEach(add));
    return registrations.sort((a, b) => a.order - b.order);
  }
}
