// Compares each entry point's public API with its report in api/. With --update, rewrites the reports.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publicPackages, root } from "./workspace.mjs";

const update = process.argv.includes("--update");
const reports = join(root, "api");

const entryPoints = publicPackages().flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([, conditions]) => conditions.types)
    .map(([subpath, { types }]) => ({
      report: `${name}${subpath.slice(1).replaceAll("/", "-")}.api.md`,
      folder: join(root, folder),
      types: join(root, folder, types),
    })),
);

function extract({ report, folder, types }) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { extends: join(root, "tsconfig.base.json"), files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: reports,
        reportTempFolder: join(root, ".generated/api"),
        // A type that a public signature mentions can break users, whether it is exported or not.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: "error" } },
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
  return Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback: (message) => (message.handled = message.logLevel === "info"),
  });
}

mkdirSync(reports, { recursive: true });
const failed = entryPoints.filter((entryPoint) => !extract(entryPoint).succeeded).map(({ report }) => report);
for (const file of readdirSync(reports)) {
  if (entryPoints.some(({ report }) => report === file)) continue;
  if (update) rmSync(join(reports, file));
  else failed.push(file);
}

if (failed.length > 0) {
  console.error(`Not in step with the code: ${failed.join(", ")}.`);
  if (!update) console.error("If the change is meant, run `npm run api:update` and commit the reports.");
  process.exitCode = 1;
} else {
  console.log(`The reports of ${entryPoints.length} entry points are up to date.`);
}
