import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { LOADER, project } from "./project.js";
import { withInjectOnly, withStandardDecorators } from "./spellings.js";

const EXAMPLE = join(__dirname, "../../../examples/orders-api");

const MISTAKES = `import { Inject, Injectable, token } from "@tenon/core";
  import { Module } from "@tenon/modules";
  import { AppModule } from "./app.module.js";
  import { OrderRepository } from "./orders/order-repository.js";
  import { OrdersModule } from "./orders/orders.module.js";
  import { CurrentUser } from "./users/current-user.js";
  import { UsersModule } from "./users/users.module.js";
  const SMTP_URL = token<string>("SMTP_URL");
  @Injectable() class Mailer { constructor(@Inject(SMTP_URL) readonly url: string) {} }
  @Injectable({ scope: "request" }) class Invoices { constructor(readonly orders: OrderRepository) {} }
  @Injectable({ scope: "singleton" }) class Basket { constructor(readonly user: CurrentUser) {} }
  @Injectable() class Refunds { constructor(@Inject("ledger") readonly ledger: object) {} }
  @Injectable() class Ledger { constructor(readonly refunds: Refunds) {} }
  @Module({
    imports: [AppModule, OrdersModule, UsersModule],
    providers: [Mailer, Invoices, Basket, Refunds, { provide: "ledger", useClass: Ledger }],
  })
  export class MistakenModule {}`;

// An edge's site is left out, since it names the spelling: "parameter 0" or "inject()".
const INSPECT = `import { inspectModules } from "@tenon/modules";
  import { AppModule } from "./app.module.js";
  import { MistakenModule } from "./mistakes.js";
  Promise.all([inspectModules(AppModule), inspectModules(MistakenModule)]).then(([sound, mistaken]) => {
    const names = sound.graph.nodes.map(({ name, scope, namespace }) => [name, scope, namespace].join());
    console.log(JSON.stringify({
      nodes: [...names].sort(),
      edges: sound.graph.edges.map(({ from, to, lazy, optional }) => [names[from], names[to], lazy, optional].join(" ")).sort(),
      problems: [sound, mistaken].map(({ problems }) => problems.map(({ code, path }) => code + " " + path.join(" > "))),
    }));
  });`;

const sources: [string, string][] = [
  ...readdirSync(join(EXAMPLE, "src"), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file): [string, string] => [file, readFileSync(join(EXAMPLE, "src", file), "utf8")]),
  ["mistakes.ts", MISTAKES],
  ["inspect.ts", INSPECT],
];

function compiledByTsc() {
  const options = {
    target: "es2022",
    module: "commonjs",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  const files = sources.map(([file, source]) => [
    file.replace(/ts$/, "js"),
    ts.transpileModule(source, { compilerOptions: options as object }).outputText,
  ]);
  return project(Object.fromEntries(files), EXAMPLE).output("inspect.js");
}

function runByLoader(respell: (source: string) => string) {
  const files = Object.fromEntries(sources.map(([file, source]) => [file, respell(source)]));
  return project({ ...files, "tsconfig.json": {} }, EXAMPLE).output(...LOADER, "inspect.ts");
}

it("the orders example has one graph and the same problems, in whichever way it is written", async () => {
  const [emitted, standard, injectOnly] = await Promise.all([
    compiledByTsc(),
    runByLoader(withStandardDecorators),
    runByLoader(withInjectOnly),
  ]);
  expect(emitted.edges.length).toBeGreaterThan(15);
  expect(emitted.problems).toEqual([
    [],
    [
      "MISSING_PROVIDER Mailer > SMTP_URL",
      "MISSING_PROVIDER Invoices > OrderRepository",
      "CAPTIVE_DEPENDENCY Basket > CurrentUser",
      "CIRCULAR_DEPENDENCY Refunds > ledger > Refunds",
    ],
  ]);
  expect(standard).toEqual(emitted);
  expect(injectOnly).toEqual(emitted);
});
