// The shapes that every library is asked to build, as plain data.

export type Lifetime = "singleton" | "request" | "transient";

/** How a service gets its dependencies: `@Inject` fields, `inject()` fields, or a plain or async factory. */
export type Style = "fields" | "inject" | "factory" | "async";

/** The name of the one value that each request brings. */
export const VALUE = "job";

/** How many roots are asked for in turn, so that no call site sees one class alone. */
export const ROOTS = 8;

export interface Service {
  /** Also the name of the parameter and the field that hold it. */
  readonly name: string;
  readonly lifetime: Lifetime;
  readonly needs: readonly string[];
  /** Absent for constructor parameters. */
  readonly style?: Style;
  /** Whether it has a method `work(job)`, whose calls must be intercepted. */
  readonly intercepted?: boolean;
  /** Whether it has a disposer that must be called. */
  readonly disposable?: boolean;
  /** The number of its module, for the libraries that have modules. */
  readonly module?: number;
}

export interface Graph {
  /** Each comes after what it needs. */
  readonly services: readonly Service[];
  readonly roots: readonly string[];
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** The request-scoped services that a root is made of, each after what it needs. */
export function scopedServicesOf({ services }: Graph, root: string): Service[] {
  const below = (name: string): Service[] => {
    const service = services.find((each) => each.name === name);
    return service?.lifetime === "request" ? [...service.needs.flatMap(below), service] : [];
  };
  return [...new Set(below(root))];
}

/** Trees that share no class, each service needing up to three others. */
export function trees(size: number, lifetime: Lifetime, count = ROOTS): Graph {
  const tree = (root: number): Service[] =>
    times(size, (index) => ({
      name: `tree${root}node${index}`,
      lifetime,
      needs: times(3, (branch) => 3 * index + branch + 1)
        .filter((child) => child < size)
        .map((child) => `tree${root}node${child}`),
    })).reverse();
  return { services: times(count, tree).flat(), roots: times(count, (root) => `tree${root}node0`) };
}

/** What sets each of a request's five services apart from a plain class with a constructor. */
export type Traits = Partial<
  Record<
    "session" | "users" | "orders" | "billing" | "handler",
    Pick<Service, "style" | "disposable" | "intercepted">
  >
>;

export function allIn(style: Style): Traits {
  return { session: { style }, users: { style }, orders: { style }, billing: { style }, handler: { style } };
}

/** Five singletons under five request-scoped services for each root. Three of the five share a fourth. */
export function requests(traits: Traits = {}): Graph {
  const singletons = ["logger", "database", "cache", "mailer", "config"];
  const scoped = (n: number): Service[] => {
    const service = (role: keyof Traits, ...needs: string[]): Service => ({
      name: `${role}${n}`,
      lifetime: "request",
      needs,
      ...traits[role],
    });
    return [
      service("session", VALUE, "config"),
      service("users", `session${n}`, "database"),
      service("orders", `session${n}`, "cache"),
      service("billing", `session${n}`, "mailer"),
      service("handler", `users${n}`, `orders${n}`, `billing${n}`, "logger"),
    ];
  };
  return {
    services: [
      ...singletons.map((name): Service => ({ name, lifetime: "singleton", needs: [] })),
      ...times(ROOTS, scoped).flat(),
    ],
    roots: times(ROOTS, (index) => `handler${index}`),
  };
}

/** The 45 classes of `requests`, all of one lifetime and without the request's value. A root needs ten of them. */
export function testedApplication(lifetime: Lifetime): Graph {
  const { services, roots } = requests();
  const needsOf = ({ needs }: Service): string[] => needs.filter((need) => need !== VALUE);
  return { services: services.map((service) => ({ ...service, lifetime, needs: needsOf(service) })), roots };
}

/** Up to two earlier positions, chosen so that much is shared and depth grows only logarithmically. */
function earlier(index: number): number[] {
  return index === 0 ? [] : [...new Set([Math.floor(index / 2), Math.floor(index / 3)])];
}

/** Singletons that each need two others. Every one is a root. */
export function singletons(size: number): Graph {
  const services = times(size, (index): Service => ({
    name: `service${index}`,
    lifetime: "singleton",
    needs: earlier(index).map((other) => `service${other}`),
  }));
  return { services, roots: services.map(({ name }) => name) };
}

/** Modules of ten singletons. The first of each needs the last of two other modules. */
export function modules(count: number): Graph {
  const services = times(count, (module) =>
    times(10, (index): Service => ({
      name: `module${module}service${index}`,
      lifetime: "singleton",
      module,
      needs:
        index === 0
          ? earlier(module).map((other) => `module${other}service9`)
          : earlier(index).map((other) => `module${module}service${other}`),
    })),
  ).flat();
  return { services, roots: services.map(({ name }) => name) };
}
