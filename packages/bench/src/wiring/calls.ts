// The calling convention: whoever does the wiring, each root gets a function with source of its own.
import { className, evaluate } from "./classes.js";
import { type Graph, scopedServicesOf, VALUE } from "./graphs.js";
import type { Call, Program, Wiring } from "./library.js";

/** Asks a container for each root from a call site of its own, as an application's code does. */
export function containerCalls({ roots }: Graph, { keyOf, serve }: Wiring): Call[] {
  const keys = roots.map((_, index) => `const key${index} = keys[${index}];\n`);
  const calls = roots.map((_, index) => `(job) => serve(key${index}, job),\n`);
  return evaluate(`const serve = given;\n${keys.join("")}return [\n${calls.join("")}];`, {
    given: serve,
    keys: roots.map(keyOf),
  });
}

/**
 * The wiring that a person would write: singletons are constants, request-scoped services are
 * local variables, and transients are nested `new` expressions.
 */
export function handWrittenSource(graph: Graph): string {
  const { services, roots } = graph;
  const byName = new Map(services.map((service) => [service.name, service]));
  const build = (name: string): string =>
    `new ${className(name)}(${byName.get(name)!.needs.map(mention).join(", ")})`;
  const mention = (name: string): string => (byName.get(name)?.lifetime === "transient" ? build(name) : name);
  const declare = (name: string): string => `const ${name} = ${build(name)};\n`;

  const calls = roots.map((root) => {
    const scoped = scopedServicesOf(graph, root).map(({ name }) => name);
    const disposals = scoped.filter((name) => byName.get(name)!.disposable).reverse();
    const body = [
      ...scoped.map(declare),
      `${VALUE}.result = ${mention(root)};\n`,
      ...disposals.map((name) => `${name}.onDispose();\n`),
    ];
    return `(${VALUE}) => {\n${body.join("")}},\n`;
  });
  return [
    ...services.map(({ name }) => `const ${className(name)} = classes.${name};\n`),
    ...services.filter(({ lifetime }) => lifetime === "singleton").map(({ name }) => declare(name)),
    `return [\n${calls.join("")}];`,
  ].join("");
}

export function handWrittenCalls({ graph, classes }: Program): Call[] {
  return evaluate(handWrittenSource(graph), { classes });
}
