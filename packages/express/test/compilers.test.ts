import { join } from "node:path";
import { Container, inject } from "@tenon/core";
import * as tenon from "@tenon/express";
import express from "express";
import ts from "typescript";
import { serve } from "../../http/test/support/http.js";

test("the published types accept right programs and refuse wrong ones", () => {
  const program = ts.createProgram([join(__dirname, "programs/types.ts")], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    module: ts.ModuleKind.Node20,
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
    types: ["node"],
  });
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}))).toBe("");
});

test("class and method decorators also work as standard decorators", async () => {
  const source = `
    const { Controller, Post, HttpCode, Use, REQUEST } = tenon;
    const mark = (name) => (req, res, next) => (res.append("marks", name), next());
    class Base { @Post(":id") @HttpCode(201) @Use(mark("method")) add() { return this.req.params.id; } }
    @Controller({ path: "orders", scope: "request" }) @Use(mark("class"))
    class Orders extends Base { req = inject(REQUEST); }`;
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES2022 } });
  const Orders = new Function("tenon", "inject", `${outputText}; return Orders;`)(tenon, inject);

  const { send } = await serve(
    express().use(tenon.requestScope(new Container()), tenon.controllers([Orders])),
  );
  expect(await send("POST /orders/7")).toMatchObject({
    status: 201,
    body: "7",
    headers: { marks: "class, method" },
  });
});
