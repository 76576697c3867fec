import { readFile } from "node:fs/promises";
import { Injectable } from "@tenon/core";
import { Settings, Workspace } from "./workspace.js";

const DEFAULT_SETTINGS = Settings.parse({});

/** What the program can do. Each command gives the text to print. */
@Injectable()
export class Commands {
  readonly #settings;
  readonly #projects;

  constructor(workspace: Workspace) {
    this.#settings = workspace.at("settings.json");
    this.#projects = workspace.at("projects");
    workspace.events.subscribe(({ error }) => console.error(`Warning: ${error.message}`));
  }

  async show(): Promise<string> {
    const { theme, editor } = await this.#settings.read(DEFAULT_SETTINGS);
    const projects = Object.entries(await this.#projects.readMany()).map(([name, files = {}]) => {
      const { "project.json": project, "tags.txt": tags = [], "logo.png": logo } = files;
      const facts = [
        project ? `${project.title}, created ${project.created.toISOString().slice(0, 10)}` : "no details",
        ...tags.map((tag) => `#${tag}`),
        ...(logo ? [`logo of ${logo.length} bytes`] : []),
      ];
      return `  ${name}: ${facts.join(", ")}`;
    });
    return [`Settings: theme ${theme}, editor ${editor}`, `Projects: ${projects.length}`, ...projects].join(
      "\n",
    );
  }

  async set(setting: string, value: string): Promise<string> {
    await this.#settings.update(DEFAULT_SETTINGS, (settings) => ({ ...settings, [setting]: value }));
    return `Saved ${await this.#settings.path()}`;
  }

  async add(name: string, title: string): Promise<string> {
    const details = this.#projects.at(name).at("project.json");
    await details.update({ title, created: new Date() }, (project) => ({ ...project, title }));
    return `Saved ${await details.path()}`;
  }

  async tag(name: string, tag: string): Promise<string> {
    await this.#mustExist(name);
    const tags = this.#projects.at(name).at("tags.txt");
    return `Tags: ${(await tags.update([], (old) => [...new Set(old).add(tag.trim())])).join(", ")}`;
  }

  async logo(name: string, source: string): Promise<string> {
    await this.#mustExist(name);
    const logo = this.#projects.at(name).at("logo.png");
    await logo.write(await readFile(source));
    return `Saved ${await logo.path()}`;
  }

  async remove(name: string): Promise<string> {
    await this.#mustExist(name);
    await this.#projects.at(name).remove();
    return `Removed ${name}`;
  }

  async #mustExist(name: string): Promise<void> {
    if (!(await this.#projects.at(name).exists()))
      throw new Error(`There is no project "${name}". Add it first.`);
  }
}
