import type { Classes } from "./classes.js";
import { type Graph, type Service, VALUE } from "./graphs.js";
import { interceptions } from "./interceptions.js";
import { Job } from "./library.js";

function isIntercepted(instance: object): boolean {
  const [job, before] = [new Job(), interceptions.count];
  const returned = (instance as { work(job: Job): unknown }).work(job);
  return interceptions.count === before + 1 && returned === job && job.result === instance;
}

/** Checks the results of one process against its graph. It remembers them, to notice any that come again. */
export class Verifier {
  readonly #services: ReadonlyMap<string, Service>;
  readonly #roots: readonly string[];
  readonly #classes: Classes;
  readonly #singletons = new Map<string, object>();
  readonly #seen = new WeakSet<object>();

  constructor({ services, roots }: Graph, classes: Classes) {
    this.#services = new Map(services.map((service) => [service.name, service]));
    this.#roots = roots;
    this.#classes = classes;
  }

  /** Throws unless the jobs hold the roots in turn, each wired as the graph says. */
  verify(jobs: readonly Job[]): void {
    jobs.forEach((job, index) => {
      const root = this.#roots[index % this.#roots.length]!;
      this.#visit(root, job.result, job, new Map(), root);
    });
  }

  #visit(name: string, found: unknown, job: Job, scoped: Map<string, object>, path: string): void {
    const expect = (holds: boolean, otherwise: string): void => {
      if (!holds) throw new Error(`Wrong result: ${path} ${otherwise}.`);
    };
    if (name === VALUE) return expect(found === job, "is not the value of its own request");

    const { lifetime, needs, disposable, intercepted } = this.#services.get(name)!;
    expect(found instanceof this.#classes[name]!, "is not an instance of its class");
    const instance = found as Record<string, unknown>;
    if (intercepted) expect(isIntercepted(instance), "is not intercepted exactly once");

    const shared = { singleton: this.#singletons, request: scoped, transient: undefined }[lifetime];
    if (shared?.has(name)) return expect(shared.get(name) === instance, "was built twice");
    shared?.set(name, instance);

    expect(!this.#seen.has(instance), "was used before, but should be new");
    this.#seen.add(instance);
    if (disposable) expect(instance.disposals === 1, "was not disposed of exactly once");
    for (const need of needs) this.#visit(need, instance[need], job, scoped, `${path}.${need}`);
  }
}
