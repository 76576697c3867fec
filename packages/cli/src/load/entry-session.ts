import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { extname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { CommandError } from "../command-error.js";
import type { Inspection } from "../inspection.js";
import type { Overlay } from "../source/project.js";
import { EntryChild } from "./entry-child.js";
import type { LoadOptions } from "./inspect-entry.js";
import { declaredFormat, type Format, isInstalled, isTypeScript, Resolver } from "./loader.js";
import { dependsOn, foldersAbove } from "./manifests.js";
import type { SourceServer } from "./source-channel.js";
import type * as TypeScript from "./typescript/project.js";
import type { Recording } from "./typescript/source-files.js";

export interface InspectOptions {
  /** Texts to load in place of those on disk, by the files' real paths. */
  readonly overlay?: Overlay | undefined;
  /** Drops what the entry prints. */
  readonly quiet?: boolean | undefined;
}

const COMPILER = "@tenon/compiler";

function requireFile(path: string, role: string): void {
  if (!existsSync(path)) throw new CommandError(`The ${role} ${path} does not exist.`);
  if (!statSync(path).isFile())
    throw new CommandError(`The ${role} ${path} is not a file. Name the file itself.`);
}

function requireFiles(entry: string, { tsconfig, envFile = [] }: LoadOptions): void {
  requireFile(entry, "entry");
  if (/\.d\.[cm]?ts$/.test(entry)) {
    throw new CommandError(
      `The entry ${entry} only declares types. Name the JavaScript file, or its source.`,
    );
  }
  // Node runs a file without an extension as JavaScript.
  if (!isTypeScript(entry) && !["", ".js", ".cjs", ".mjs"].includes(extname(entry))) {
    throw new CommandError(
      `The entry ${entry} is neither JavaScript nor TypeScript. Name the file that exports a module or a Container.`,
    );
  }
  if (tsconfig !== undefined) requireFile(tsconfig, "tsconfig");
  for (const file of envFile) requireFile(file, "env file");
}

function recordingFor(entry: string, { import: preloads = [], nest }: LoadOptions): Recording {
  if (preloads.includes(`${COMPILER}/register`) || dependsOn(COMPILER, entry)) return "types";
  return nest ? "nothing" : "calls";
}

/** Loads an entry any number of times, each in a new process, and compiles only what has changed in between. */
export class EntrySession {
  #project: TypeScript.Project | undefined;
  #isProjectFresh = false;
  #resolver: Resolver | undefined;
  #overlay: Overlay = new Map();
  #loaded = new Set<string>();
  #running: EntryChild | undefined;
  #ready: { readonly child: EntryChild; readonly environment: string } | undefined;

  constructor(
    private readonly entry: string,
    private readonly options: LoadOptions,
  ) {
    requireFiles(entry, options);
  }

  /** All the user's files that the last load depended on: also those with only types, and those with settings. */
  get inputs(): readonly string[] {
    const { envFile = [], tsconfig = this.entry } = this.options;
    const manifests = foldersAbove(resolve(this.entry)).map((folder) => join(folder, "package.json"));
    const given = [this.entry, tsconfig, ...envFile].map((file) => resolve(file));
    return [...new Set([...this.#loaded, ...given, ...manifests, ...(this.#project?.inputs ?? [])])];
  }

  /** Loads the entry, and reads its application. Throws a `CommandError` if it does not load. */
  async inspect({ overlay = new Map(), quiet }: InspectOptions = {}): Promise<Inspection> {
    requireFiles(this.entry, this.options);
    this.#overlay = overlay;
    this.#isProjectFresh = false;
    this.#resolver = undefined;
    this.#loaded = new Set([realpathSync(this.entry)]);
    const child = (this.#running = this.#takeReady() ?? this.#startChild(overlay.size > 0, quiet));
    try {
      const inspection = child.inspect(this.#server());
      if (isTypeScript(this.entry)) void this.#compileAhead(child);
      return await inspection;
    } finally {
      this.#running = undefined;
    }
  }

  /** Starts the process for the next load, so that it is ready by then. */
  prepare(): void {
    const environment = this.#environment();
    if (environment !== undefined) this.#ready ??= { child: this.#startChild(true), environment };
  }

  /** The user's own file that an import means to the loader. The importer need not have been loaded. */
  resolve(specifier: string, importer: string): string | undefined {
    const request = [specifier, importer, declaredFormat(importer) ?? "commonjs"] as const;
    this.#resolver ??= new Resolver(this.options.tsconfig);
    return this.#resolver.find(...request, () => this.#typeScript().resolve(...request));
  }

  /** The real paths of the sources that the tsconfig lists, and of those that were loaded. */
  projectFiles(): string[] {
    const listed = isTypeScript(this.entry) ? this.#typeScript().fileNames.filter(existsSync) : [];
    return [...new Set([...listed.map((file) => realpathSync(file)), ...this.#loaded])];
  }

  close(): void {
    this.#ready?.child.stop();
    this.#running?.stop();
  }

  /** What the env files say, if they all exist. Node reads them as a process starts. */
  #environment(): string | undefined {
    const { envFile = [] } = this.options;
    return envFile.every(existsSync)
      ? envFile.map((file) => readFileSync(file, "utf8")).join("\0")
      : undefined;
  }

  #takeReady(): EntryChild | undefined {
    const ready = this.#ready;
    this.#ready = undefined;
    if (ready && ready.environment === this.#environment()) return ready.child;
    ready?.child.stop();
    return undefined;
  }

  #startChild(followsImports: boolean, quiet?: boolean): EntryChild {
    followsImports ||= this.options.watch ?? false;
    return new EntryChild({ ...this.options, entry: this.entry, followsImports }, quiet);
  }

  #server(): SourceServer {
    const note = (file: string): void => void (isInstalled(file) || this.#loaded.add(file));
    return {
      compile: (file, format) => (note(file), this.#typeScript().compile(file, format)),
      resolve: (...request) => this.#typeScript().resolve(...request),
      read: (file) => (note(file), this.#overlay.get(file)),
    };
  }

  /** TypeScript takes a while to load, so a JavaScript entry goes without it. */
  #typeScript(): TypeScript.Project {
    this.#project ??= new (module.require("./typescript/project.js") as typeof TypeScript).Project();
    if (!this.#isProjectFresh) {
      const entry = realpathSync(this.entry);
      const tsconfig = this.options.tsconfig && resolve(this.options.tsconfig);
      this.#project.refresh({ entry, tsconfig, recording: recordingFor(entry, this.options) }, this.#overlay);
      this.#isProjectFresh = true;
    }
    return this.#project;
  }

  /** Compiles what will be asked for next, while the other process is busy with loading packages. */
  async #compileAhead(child: EntryChild): Promise<void> {
    try {
      const format: Format = declaredFormat(realpathSync(this.entry)) ?? "commonjs";
      await setImmediate();
      for (const file of this.#typeScript().sources(format)) {
        if (this.#running !== child) return;
        if ((declaredFormat(file) ?? "commonjs") === format) this.#typeScript().compile(file, format);
        await setImmediate();
      }
    } catch {
      // What is wrong is reported if the file is asked for.
    }
  }
}
