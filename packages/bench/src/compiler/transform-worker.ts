// Prints the nanoseconds that the transform takes for a file, source map included, over a first build's 200 files.
import { join } from "node:path";
import { transform } from "@tenon/compiler/transform";
import { serviceSource } from "./application.js";

const FILES = 200;

const folder = process.argv[2]!;
const sources = Array.from({ length: FILES }, (_, index) => serviceSource(index, 2 * FILES + 1, false));

const start = performance.now();
const results = sources.map((source, index) => ({
  ...transform(source, join(folder, `service-${index}.ts`)),
}));
const elapsed = performance.now() - start;

if (!results.every(({ code, map }) => map && /parameters: .*calls: /.test(code ?? "")))
  throw new Error("The transform recorded too little.");
console.log((elapsed * 1e6) / FILES);
