import type { Namespace } from "../declare/namespace.js";
import type { Token } from "../declare/token.js";
import type { Listeners } from "./events.js";
import { byOrder, type Registration } from "./registration.js";
import type { Shape } from "./shapes.js";

/** What a root container and all its descendants have in common. */
export interface Settings {
  readonly autoRegister: boolean;
  readonly compile: boolean;
  /** The namespace in which direct calls look, as do providers that are in none. */
  readonly namespace: Namespace | undefined;
  /** Whether any of the containers has ever had a listener. */
  hasListened: boolean;
  /** Whether any has compiled code or a remembered `inject()` call. Those leave events out. */
  hasCode: boolean;
  /** Whether any has planned a `oneOf`, so that a start may have singletons to skip. */
  hasChoices: boolean;
  /** Whether `SHUTDOWN_SIGNAL` has fired. */
  isShuttingDown: boolean;
  /** The providers that nobody registered but something has asked for. They belong to the root. */
  readonly implied: Map<Namespace | undefined, Map<Token, Registration>>;
}

/** The map that another map holds under a key, which is added if there is none. */
export function innerMap<Key, K, V>(
  maps: Pick<Map<Key, Map<K, V>>, "get"> & { set(key: Key, map: Map<K, V>): unknown },
  key: Key,
): Map<K, V> {
  let map = maps.get(key);
  if (!map) maps.set(key, (map = new Map<K, V>()));
  return map;
}

/** What is registered in one container. */
export class Registry {
  /** The providers of each token, by namespace. Only `multi` providers share a token. */
  readonly tables = new Map<Namespace | undefined, Map<Token, Registration[]>>();
  /** The entry of `tables` for the providers that are in no namespace, which most look-ups end at. */
  plain: Map<Token, Registration[]> | undefined = undefined;
  listeners: Listeners | undefined = undefined;
  /** Present on a registry that scopes or children share. */
  shape: Shape | undefined = undefined;

  constructor(
    readonly settings: Settings,
    readonly parent?: Registry,
    /** Whether the container is a request scope, or lies inside one. */
    readonly inScope = false,
  ) {
    // The plan stage declares this field.
    this.plan = undefined;
  }

  get root(): Registry {
    return this.parent?.root ?? this;
  }

  get(token: Token, namespace: Namespace | undefined): Registration[] | undefined {
    return (namespace ? this.tables.get(namespace) : this.plain)?.get(token);
  }

  /** Makes these the providers of their token. */
  set(registrations: Registration[]): void {
    const { token, namespace } = registrations[0]!.record;
    const table = namespace
      ? innerMap(this.tables, namespace)
      : (this.plain ??= innerMap(this.tables, undefined));
    table.set(token, registrations);
  }

  clear(): void {
    this.tables.clear();
    this.plain = undefined;
  }

  /** Its own registrations, in order. */
  list(): Registration[] {
    const registrations: Registration[] = [];
    const add = (group: Registration[]): void => {
      for (let index = 0; index < group.length; index++) registrations.push(group[index]!);
    };
    this.tables.forEach((table) => table.forEach(add));
    return registrations.sort(byOrder);
  }
}
