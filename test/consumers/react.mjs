// Installs @tenon/react beside the oldest React that it supports, and compiles the manual's examples against its types.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { root } from "../../scripts/workspace.mjs";
import { createProject, tarballs } from "./support/outside.mjs";

const { run, write } = createProject();

const PROGRAM = `
  import { Container, Injectable, optional, Service, token } from "@tenon/core";
  import { ScopeProvider, TenonProvider, useService, useServiceState } from "@tenon/react";
  import { renderToString } from "react-dom/server";

  const NAME = token<string>("NAME");

  @Injectable({ scope: "request" })
  class Counter extends Service<void> {
    count = 3;
  }

  function Page() {
    const [name, counter]: [string | undefined, Counter] = useService([optional(NAME), Counter]);
    const count: number = useServiceState(Counter, ({ count }) => count);
    // @ts-expect-error A token gives its own type.
    useService(NAME) satisfies number;
    return <p>{\`\${name} \${count + counter.count}\`}</p>;
  }

  console.log(renderToString(
    <TenonProvider container={new Container()}>
      <ScopeProvider providers={[{ provide: NAME, useValue: "tea" }]}><Page /></ScopeProvider>
    </TenonProvider>,
  ));`;

it("compiles and renders on React 18.2", () => {
  const manual = ["docs/guides/react.md", "packages/react/README.md"].map((page) =>
    readFileSync(join(root, page), "utf8"),
  );
  const examples = [...manual.join("").matchAll(/^```tsx\n(.*?)^```/gms)];
  assert.notEqual(examples.length, 0);
  for (const [index, [, code]] of examples.entries()) write(`example-${index}.tsx`, code);
  write("main.tsx", PROGRAM);
  write("package.json", JSON.stringify({ type: "module" }));
  const compilerOptions = {
    strict: true,
    module: "node20",
    jsx: "react-jsx",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions }));

  run(
    "npm install --prefer-offline react@18.2.0 react-dom@18.2.0 @types/react@18 @types/react-dom@18 typescript@~6.0",
    ...tarballs("react"),
  );
  run("tsc");
  assert.equal(run("node main.js"), "<p>tea 6</p>\n");
});
