import { execFileSync } from "node:child_process";
import { join } from "node:path";
import * as babel from "@babel/standalone";
import * as swc from "@swc/core";
import * as tenon from "@tenon/core";
import typescriptMetadata from "babel-plugin-transform-typescript-metadata";
import * as esbuild from "esbuild";
import ts from "typescript";

export interface Compiler {
  readonly name: string;
  /** Whether it has `experimentalDecorators`, and so decorators on parameters. */
  readonly isLegacy: boolean;
  readonly emitsTypes: boolean;
  compile(source: string): string;
}

function tsc(target: "ES5" | "ES2017" | "ES2022", isLegacy: boolean, more = {}): Compiler {
  const compilerOptions = {
    target: ts.ScriptTarget[target],
    experimentalDecorators: isLegacy,
    emitDecoratorMetadata: isLegacy,
    ignoreDeprecations: "6.0",
    ...more,
  };
  return {
    name: `tsc for ${target}${isLegacy ? "" : ", standard decorators"}${Object.keys(more).map((key) => `, ${key}`)}`,
    isLegacy,
    emitsTypes: isLegacy,
    compile: (source) => ts.transpileModule(source, { compilerOptions }).outputText,
  };
}

function swcFor(target: swc.JscTarget, isLegacy: boolean): Compiler {
  const transform = isLegacy
    ? { legacyDecorator: true, decoratorMetadata: true }
    : { decoratorVersion: "2022-03" as const };
  return {
    name: `swc for ${target}${isLegacy ? "" : ", standard decorators"}`,
    isLegacy,
    emitsTypes: isLegacy,
    compile: (source) =>
      swc.transformSync(source, {
        swcrc: false,
        jsc: { target, parser: { syntax: "typescript", decorators: true }, transform },
      }).code,
  };
}

function babelFor(targets: string, isLegacy: boolean, loose = false): Compiler {
  const plugins = isLegacy
    ? [
        typescriptMetadata,
        ["proposal-decorators", { version: "legacy" }],
        ["transform-class-properties", { loose }],
      ]
    : [["proposal-decorators", { version: "2023-11" }]];
  const presets = [["env", { targets, loose, modules: false }], "typescript"];
  return {
    name: `Babel for ${targets}${isLegacy ? "" : ", standard decorators"}${loose ? ", loose" : ""}`,
    isLegacy,
    emitsTypes: isLegacy,
    compile: (source) =>
      babel.transform(source, {
        filename: "main.ts",
        plugins,
        presets,
      }).code,
  };
}

function esbuildFor(target: string, isLegacy: boolean): Compiler {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: isLegacy } };
  return {
    name: `esbuild for ${target}${isLegacy ? "" : ", standard decorators"}`,
    isLegacy,
    emitsTypes: false,
    compile: (source) => esbuild.transformSync(source, { loader: "ts", target, tsconfigRaw }).code,
  };
}

/** Has the built `@tenon/compiler` record the types first. It is an ES module, so it runs in a process of its own. */
function recorded(compiler: Compiler): Compiler {
  const script = `const { transform } = require("@tenon/compiler/transform");
    process.stdout.write(transform(fs.readFileSync(0, "utf8"), path.resolve("main.ts")).code);`;
  const options = { cwd: join(__dirname, "../../../compiler"), encoding: "utf8" } as const;
  return {
    ...compiler,
    name: `${compiler.name}, with @tenon/compiler`,
    emitsTypes: true,
    compile: (input) =>
      compiler.compile(execFileSync(process.execPath, ["-e", script], { ...options, input })),
  };
}

function minified(compiler: Compiler, by: "esbuild" | "swc"): Compiler {
  const minify = (code: string) =>
    by === "swc"
      ? swc.minifySync(code, { compress: true, mangle: true, toplevel: true }).code
      : esbuild.transformSync(code, { minify: true, format: "iife" }).code;
  return {
    ...compiler,
    name: `${compiler.name}, minified by ${by}`,
    compile: (source) => minify(compiler.compile(source)),
  };
}

export const COMPILERS = [
  tsc("ES2022", true),
  tsc("ES2017", true),
  tsc("ES5", true),
  tsc("ES5", true, { downlevelIteration: true }),
  tsc("ES2022", false),
  swcFor("es2022", true),
  swcFor("es5", true),
  swcFor("es2022", false),
  babelFor("ie 11", true),
  babelFor("ie 11", true, true),
  babelFor("node 20", false),
  esbuildFor("es2020", true),
  esbuildFor("es2022", false),
  minified(tsc("ES2022", true), "esbuild"),
  minified(tsc("ES5", true), "esbuild"),
  minified(swcFor("es5", true), "swc"),
  minified(babelFor("ie 11", true), "swc"),
  minified(esbuildFor("es2020", false), "esbuild"),
];

export const RECORDING_COMPILERS = [
  recorded(esbuildFor("es2022", true)),
  recorded(esbuildFor("es2022", false)),
  recorded(tsc("ES2022", true)),
  recorded(tsc("ES2022", false)),
];

/** Compiles a script that has Tenon's exports in scope, runs it, and gives what it passed to `publish`. */
export function runCompiled(compiler: Compiler, source: string, scope = {}) {
  let published;
  const names = { ...tenon, ...scope, publish: (value) => (published = value) };
  new Function(...Object.keys(names), `"use strict";\n${compiler.compile(source)}`)(...Object.values(names));
  return published;
}
