import { existsSync } from "node:fs";
import { Injectable } from "@tenon/modules";
import { valid } from "semver";
import { identityOf } from "../identity.js";
import { messageOf } from "../messages.js";
import { PluginLoader } from "../plugins/loader.js";
import type { Plugin } from "../plugins/plugin.js";
import { BUILD_FOLDER, CONFIG_FILE, Repository } from "../repository.js";
import type { Resource } from "../resource.js";
import { TOOL_VERSION, versionMismatch } from "../version.js";
import { ConfigFile } from "./config-file.js";
import { decode } from "./decode.js";
import { Fields } from "./fields.js";

export interface Config {
  readonly file: ConfigFile;
  readonly entries: readonly Entry[];
  readonly warnings: readonly string[];
}

export interface Entry {
  readonly resource: Resource;
  readonly plugin: Plugin;
}

@Injectable()
export class ConfigReader {
  constructor(
    private readonly repository: Repository,
    private readonly loader: PluginLoader,
  ) {}

  /** Reads `.pipeline.yml` and loads its modules. It throws one error with all the mistakes. */
  async read(): Promise<Config> {
    const bytes = this.repository.read(CONFIG_FILE);
    if (!bytes)
      throw new Error(`There is no ${CONFIG_FILE} in ${this.repository.root}. Run "init" to write one.`);
    const file = new ConfigFile(decode(bytes));

    // Stand-ins for faulty values let the other checks run. They are never built.
    const top = Fields.of(file, [], file.value, ["version", "namespace", "resources"]);
    const version = (top && this.readVersion(top)) ?? TOOL_VERSION;
    const namespace = top?.text("namespace", "shop") ?? "unknown";
    if (top && !("resources" in top.values))
      top.refuse("resources", 'It is missing. For none, add "resources: {}".');
    const resources = top?.mapping("resources");

    const entries: Entry[] = [];
    for (const name of Object.keys(resources?.values ?? {})) {
      const fields = resources!.mapping(name, ["module", "src", "options"]);
      if (!fields) continue;
      if (name.trim() === "") resources!.refuse(name, "Give the resource a name.");
      const module = fields.text("module", "website-static");
      const src = this.readSource(fields) ?? ".";
      const options = fields.mapping("options")?.values;
      if (!module) continue;
      const plugin = await this.loader
        .load(module)
        .catch((error) => fields.refuse("module", messageOf(error)));
      if (!plugin || !options) continue;
      for (const { path, message } of await plugin.check(structuredClone(options))) {
        file.report(["resources", name, "options", ...path], message);
      }

      const identity = identityOf(namespace, module, name);
      const twin = entries.find(({ resource }) => resource.slug === identity.slug)?.resource;
      if (twin)
        resources!.refuse(
          name,
          `It would share the slug ${twin.slug} with ${twin.name}. Rename the newer one.`,
        );
      const paths = this.repository.pathsOf(identity.id, src);
      // Resources may share options through a YAML anchor, and one must not be able to change another's.
      const resource = {
        version,
        namespace,
        module,
        name,
        options: structuredClone(options),
        paths,
        ...identity,
      };
      entries.push({ resource, plugin });
    }
    file.throwIfMistaken();

    const warnings = entries
      .filter(({ resource }) => !existsSync(this.repository.absolute(resource.paths.src)))
      .map(({ resource: { name, paths } }) =>
        file.describe(["resources", name, "src"], `${paths.src} does not exist yet.`),
      );
    return { file, entries, warnings };
  }

  private readVersion(top: Fields): string | undefined {
    const { version } = top.values;
    if (typeof version !== "string" || !valid(version)) {
      return top.refuse("version", `Give three numbers, as in "version: ${TOOL_VERSION}".`);
    }
    const mismatch = versionMismatch(version);
    return mismatch ? top.refuse("version", mismatch) : version;
  }

  private readSource(fields: Fields): string | undefined {
    const given = fields.text("src", "websites/demo");
    if (given === undefined) return undefined;
    const src = /^([a-z]:)?[\\/]/i.test(given) ? undefined : this.repository.locate(given);
    if (src === undefined)
      return fields.refuse("src", "Give a relative path that stays inside the repository.");
    if (src.split("/")[0] === BUILD_FOLDER)
      return fields.refuse("src", `${BUILD_FOLDER} is generated. Keep sources elsewhere.`);
    return src;
  }
}
