// A NestJS project outside the checkout, with published packages from the registry and Tenon as it was just built.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const SHARED = {
  "cache-manager": "7",
  graphql: "16",
  ioredis: "5",
  keyv: "5",
  pino: "10",
  "pino-http": "11",
  "reflect-metadata": "0.2",
  rxjs: "7",
  "sql.js": "1",
};

const fromNest = (versions) =>
  Object.fromEntries(Object.entries(versions).map(([name, major]) => [`@nestjs/${name}`, `${major}`]));

/** For each major version of NestJS, the packages of its time. */
export const GENERATIONS = {
  11: {
    ...fromNest({
      common: 11,
      core: 11,
      testing: 11,
      typeorm: 11,
      schedule: 6,
      "event-emitter": 3,
      cqrs: 11,
      bullmq: 11,
      "cache-manager": 3,
      terminus: 11,
      graphql: 13,
    }),
    bullmq: "5",
    "nestjs-pino": "4",
    typeorm: "0.3",
  },
  12: {
    ...fromNest({
      common: 12,
      core: 12,
      testing: 12,
      typeorm: 12,
      schedule: 12,
      "event-emitter": 12,
      cqrs: 12,
      bullmq: 12,
      "cache-manager": 12,
      terminus: 12,
      graphql: 14,
    }),
    bullmq: "6",
    "nestjs-pino": "5",
    typeorm: "1",
  },
};

const packages = fileURLToPath(new URL("../../..", import.meta.url));

/** Installs the project and gives its folder, which holds a copy of the scenarios. */
export function installProject(major) {
  const folder = mkdtempSync(join(tmpdir(), `tenon-nest-${major}-`));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ dependencies: { ...SHARED, ...GENERATIONS[major] } }),
  );
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error"];
  execFileSync("npm", ["install", "--prefix", folder, ...flags], { cwd: folder });

  for (const name of ["core", "modules", "testing", "http", "nest"]) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(packages, name, part), join(folder, "node_modules/@tenon", name, part), {
        recursive: true,
      });
    }
  }
  const typescript = join(folder, "node_modules/typescript");
  rmSync(typescript, { recursive: true, force: true });
  symlinkSync(
    dirname(createRequire(import.meta.url).resolve("typescript/package.json")),
    typescript,
    "junction",
  );
  cpSync(join(packages, "nest/test/scenarios"), folder, { recursive: true });
  return folder;
}
