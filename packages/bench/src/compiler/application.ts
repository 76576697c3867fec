const METHODS = ["find", "rename", "archive"].map(
  (name) => `
  /** Looks an entry up, and counts the call. */
  async ${name}(id: string, options: Partial<Options> = {}): Promise<Entry | undefined> {
    const { limit = 10, includeArchived = false } = options;
    if (id.length === 0) throw new RangeError(\`Cannot ${name} an entry without an id.\`);
    const entries = [...this.#entries.values()].filter((entry) => includeArchived || !entry.archived);
    for (const entry of entries.slice(0, limit)) {
      if (entry.id === id) return { ...entry, seenAt: this.clock.now() };
    }
    return undefined;
  }`,
);

/**
 * A typical service, of some 60 lines. It needs the two services below it in a binary tree. It lists them in
 * `deps` too if `listed`, for a tool that records no types.
 */
export function serviceSource(index: number, count: number, listed: boolean): string {
  const needs = [2 * index + 1, 2 * index + 2].filter((each) => each < count);
  return `import { inject, Injectable } from "@tenon/core";
import { Clock } from "./clock.js";
${needs.map((each) => `import { Service${each} } from "./service-${each}.js";`).join("\n")}

export interface Entry {
  readonly id: string;
  readonly archived: boolean;
  readonly seenAt?: number;
}

interface Options {
  limit: number;
  includeArchived: boolean;
}

@Injectable(${listed ? `{ deps: [${needs.map((each) => `Service${each}`).join(", ")}] }` : ""})
export class Service${index} {
  readonly #entries = new Map<string, Entry>();
  private readonly clock = inject(Clock);

  constructor(${needs.map((each) => `private readonly service${each}: Service${each}`).join(", ")}) {}

  size(): number {
    return ${["1", ...needs.map((each) => `this.service${each}.size()`)].join(" + ")};
  }
${METHODS.join("\n")}
}
`;
}

/** The files of an application of `count` services. It prints how many it has wired. */
export function applicationFiles(count: number, type: string, listed: boolean): Record<string, string> {
  const services = Array.from({ length: count }, (_, index): [string, string] => [
    `service-${index}.ts`,
    serviceSource(index, count, listed),
  ]);
  return {
    ...Object.fromEntries(services),
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { target: "es2022", experimentalDecorators: true } }),
    "clock.ts": `import { Injectable } from "@tenon/core";
@Injectable()
export class Clock {
  now = Date.now;
}
`,
    "main.ts": `import { Container } from "@tenon/core";
import { Service0 } from "./service-0.js";
console.log(new Container().resolve(Service0).size());
`,
  };
}
