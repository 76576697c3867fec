// @tenon/express installs with @tenon/core alone, as it did before its controllers moved to @tenon/http.
import assert from "node:assert/strict";
import { before, describe, it } from "node:test";
import { createProject, tarballs } from "./support/outside.mjs";

const { run, write } = createProject();

const program = (guardImport, guard) => `
  import { Container, Injectable } from "@tenon/core";
  import { Controller, controllers, Get, Param, requestScope } from "@tenon/express";
  import express from "express";
  ${guardImport}

  @Injectable() class Closed { canActivate() { return false; } }
  @Controller("orders") ${guard}
  class Orders { @Get(":id") show(@Param("id") id: string) { return id; } }

  const server = express().use(requestScope(new Container()), controllers([Orders])).listen(0, "127.0.0.1", async () => {
    const { port } = server.address() as { port: number };
    console.log((await fetch("http://127.0.0.1:" + port + "/orders/7")).status);
    server.close();
  });`;

function outputOf(source) {
  write("main.mts", source);
  return run(
    "tsc --strict --module nodenext --types node --experimentalDecorators main.mts && node main.mjs",
  );
}

describe("the tarballs of core and express", () => {
  const http = tarballs("http").find((file) => file.includes("tenon-http-"));

  before(() => {
    run("npm init --yes");
    const alone = tarballs("express").filter((file) => file !== http);
    run("npm install --prefer-offline express@5 @types/express@5 @types/node@20 typescript@7", ...alone);
  });

  it("compile and serve a controller by themselves, from the lockfile too", () => {
    run("npm ci --prefer-offline && npm ls --all");
    assert.equal(outputOf(program("", "")), "200\n");
  });

  it("share their decorators with @tenon/http once that is added, and obey its guards", () => {
    run("npm install --prefer-offline", http);
    assert.equal(
      outputOf(program('import { UseGuards } from "@tenon/http";', "@UseGuards(Closed)")),
      "403\n",
    );
    assert.equal(run(`node -p 'require("@tenon/express").Get === require("@tenon/http").Get'`), "true\n");
  });
});
