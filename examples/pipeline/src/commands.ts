import { mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type Application, createApplication, Injectable, REQUEST } from "@tenon/modules";
import { type Config, ConfigReader, type Entry } from "./config/config-reader.js";
import { messageOf, printable } from "./messages.js";
import { GeneratedFiles } from "./output/generated-files.js";
import { GitlabCi } from "./output/gitlab-ci.js";
import { ScratchFolder } from "./output/scratch-folder.js";
import { TERRAFORM, TERRAFORM_FILE } from "./output/terraform.js";
import { rootModuleOf } from "./plugins/plugin.js";
import { toYaml } from "./quoting.js";
import { CI_FILE, CONFIG_FILE, Repository } from "./repository.js";
import { TOOL_VERSION } from "./version.js";

export interface Command {
  /** Gives the lines to print. */
  run(): string[] | Promise<string[]>;
}

@Injectable()
export class Init implements Command {
  constructor(private readonly repository: Repository) {}

  run(): string[] {
    if (this.repository.read(CONFIG_FILE))
      throw new Error(`${CONFIG_FILE} already exists, and was left as it is.`);
    const config = {
      version: TOOL_VERSION,
      namespace: basename(this.repository.root) || "project",
      resources: { demo: { module: "website-static", src: "websites/demo", options: {} } },
    };
    writeFileSync(this.repository.absolute(CONFIG_FILE), toYaml(config), { flag: "wx" });
    return [`wrote ${CONFIG_FILE}`, 'List your resources in it, then run "build".'];
  }
}

@Injectable()
export class Build implements Command {
  constructor(
    private readonly repository: Repository,
    private readonly reader: ConfigReader,
    private readonly scratch: ScratchFolder,
    private readonly gitlabCi: GitlabCi,
    private readonly generated: GeneratedFiles,
  ) {}

  async run(): Promise<string[]> {
    const config = await this.reader.read();
    this.gitlabCi.throwIfHandWritten();
    for (const warning of config.warnings) console.warn(printable(`warning: ${warning}`));

    const includes: string[] = [];
    const files = await this.scratch.capture(async () => {
      writeFileSync(this.repository.absolute(TERRAFORM_FILE), TERRAFORM);
      includes.push(...(await this.buildAll(config)));
    });
    const ci = { content: Buffer.from(this.gitlabCi.render(includes)) };
    const changes = this.generated.replaceWith(new Map(files).set(CI_FILE, ci));
    return changes.length > 0 ? changes : ["Everything is up to date."];
  }

  /** Resources are built one after another, so that the files which they share always come out the same. */
  private async buildAll({ file, entries }: Config): Promise<string[]> {
    await using application = await createApplication(
      rootModuleOf(new Set(entries.map(({ plugin }) => plugin))),
    );
    const includes: string[] = [];
    const failures: string[] = [];
    for (const entry of entries) {
      try {
        includes.push(...(await this.buildOne(application, entry)));
      } catch (error) {
        const { name, module } = entry.resource;
        failures.push(file.describe(["resources", name], `${module} failed: ${messageOf(error)}`));
      }
    }
    if (failures.length > 0)
      throw new Error(`${failures.join("\n")}\n\nThe build failed; nothing was written.`);
    return includes;
  }

  private async buildOne(application: Application, { resource, plugin }: Entry): Promise<string[]> {
    mkdirSync(this.repository.absolute(resource.paths.res));
    await using scope = application.createScope({ provide: REQUEST, useValue: resource });
    const builder = await scope.resolveAsync(plugin.builder);
    if (typeof builder?.build !== "function") throw new Error("Its builder has no build() method.");
    return this.gitlabCi.includesOf(await builder.build());
  }
}
