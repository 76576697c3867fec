import { token, type TypedToken } from "@tenon/core";
import {
  type DynamicModule,
  Global,
  inspectModules,
  Module,
  type ModuleImport,
  REQUEST,
} from "@tenon/modules";
import { type Builder, BUILDER, RESOURCE, type Resource } from "../resource.js";
import { versionMismatch } from "../version.js";
import { type Complaint, complaintsOf, type Validate } from "./complaints.js";

interface Exports {
  readonly main: unknown;
  readonly validate: unknown;
  readonly versionCompatibility: unknown;
}

/** Each resource is one request, so whatever injects it is built anew for each. */
@Global()
@Module({ providers: [{ provide: RESOURCE, useExisting: REQUEST }], exports: [RESOURCE] })
class ResourceModule {}

@Module({ imports: [ResourceModule] })
class PipelineModule {}

@Module({})
class PluginModule {}

/** The root of an application in which these plugins share what they import. */
export function rootModuleOf(plugins: Iterable<Plugin>): DynamicModule {
  return { module: PipelineModule, imports: Array.from(plugins, ({ module }) => module) };
}

/** Of all functions, only a class has a `prototype` that cannot be replaced. */
function isClass(value: unknown): boolean {
  return (
    typeof value === "function" && Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false
  );
}

/** A Tenon module that provides the plugin's builder under `key`, whichever way the plugin is written. */
function adapt(main: unknown, key: symbol): DynamicModule {
  if (isClass(main) || isClass((main as Partial<DynamicModule> | undefined)?.module)) {
    const providers = [{ provide: key, useExisting: BUILDER }];
    return { module: PluginModule, imports: [main as ModuleImport], providers };
  }
  if (typeof main !== "function")
    throw new Error("Its default export must be an async function or a Tenon module.");
  const build = main as (resource: Resource) => ReturnType<Builder["build"]>;
  const useFactory = (resource: Resource): Builder => ({ build: () => build(resource) });
  return { module: PluginModule, providers: [{ provide: key, useFactory, inject: [RESOURCE] }] };
}

/** What a `module` key names, once it is loaded and found to be sound. */
export class Plugin {
  private constructor(
    readonly builder: TypedToken<Builder>,
    readonly module: DynamicModule,
    private readonly validate: Validate | undefined,
  ) {}

  static async from(specifier: string, { main, validate, versionCompatibility }: Exports): Promise<Plugin> {
    const mismatch = versionCompatibility !== undefined && versionMismatch(versionCompatibility);
    if (mismatch) throw new Error(`The versionCompatibility of ${specifier} does not fit. ${mismatch}`);
    if (validate !== undefined && typeof validate !== "function")
      throw new Error("Its validate must be a function.");

    const builder = token<Builder>(specifier);
    const plugin = new Plugin(builder, adapt(main, builder), validate as Validate | undefined);
    // This builds nothing, so a mistake in the wiring can be told together with those in the file.
    const { problems } = await inspectModules(rootModuleOf([plugin]));
    if (problems.length > 0) {
      const rule = `A Tenon module must be soundly wired, and export a provider named "${BUILDER}".`;
      throw new Error([rule, ...problems.map(({ message }) => message)].join("\n\n"));
    }
    return plugin;
  }

  async check(options: unknown): Promise<Complaint[]> {
    return this.validate ? complaintsOf(this.validate, options) : [];
  }
}
