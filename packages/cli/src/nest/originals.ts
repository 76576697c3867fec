// Tenon judged stand-ins, so its facts name them. This puts the application's own values back.
import type { AbstractClass } from "@tenon/core";
import type { Edit, Facts, Site } from "@tenon/core/extension";
import { listOf } from "@tenon/modules/nest";
import type { Entry } from "../locate/portable.js";
import { hasKey } from "./metadata.js";
import type { StandIns } from "./stand-ins.js";

class Originals {
  constructor(private readonly standIns: StandIns) {}

  value<T>(value: T): T {
    return (this.standIns.originals.get(value) ?? value) as T;
  }

  /** Nothing for an enhancer or middleware, which stands in no list of the application's. */
  entry(entry: Entry | undefined): Entry | undefined {
    if (!entry || this.standIns.users.has(entry.value)) return undefined;
    const [module, dynamic] = [this.value(entry.module), this.value(entry.dynamic)];
    const list = listOf({ module, dynamic }, entry.list);
    const value = (Array.isArray(list) ? list : Array.from(list as Iterable<unknown>))[
      entry.index
    ] as unknown;
    const inject = hasKey(value, "inject") ? entry.inject : undefined;
    const original = {
      kind: "entry",
      module,
      dynamic,
      list: entry.list,
      index: entry.index,
      value,
      inject,
    } as const;
    return Object.defineProperty(original, "via", { get: () => this.entry(entry.via), enumerable: true });
  }

  site(site: Site): Site {
    if (site.kind === "factory") return site;
    if (site.kind === "entry")
      return this.entry(site) ?? { kind: "class", class: this.standIns.users.get(site.value)! };
    const type: AbstractClass = this.value(site.class);
    // A stand-in needs its enhancers through properties that the class does not have.
    const isEnhancer = site.kind === "property" && this.standIns.enhancerKeys.has(site.key);
    return isEnhancer ? { kind: "class", class: type } : { ...site, class: type };
  }

  edit(edit: Edit): Edit | undefined {
    switch (edit.kind) {
      case "add": {
        const [module, value] = [this.value(edit.module), this.value(edit.value)];
        return { ...edit, module, value, via: this.entry(edit.via), like: this.entry(edit.like) };
      }
      case "pass":
        return {
          ...edit,
          entry: this.entry(edit.entry)!,
          value: this.value(edit.value),
          like: this.entry(edit.like)!,
        };
      case "injectable":
        return { ...edit, class: this.value(edit.class) };
      case "importValue":
        return { ...edit, site: this.site(edit.site) };
      default: {
        const entry = this.entry(edit.entry);
        return entry && { ...edit, entry };
      }
    }
  }
}

export function withOriginals(facts: Facts, standIns: StandIns): Facts {
  const originals = new Originals(standIns);
  const { token, provider, sites, choices } = facts;
  return {
    ...facts,
    token: originals.value(token),
    provider: provider && { ...provider, token: originals.value(provider.token) },
    sites: sites?.map((site) => originals.site(site)),
    choices: choices
      ?.map((edits) => edits.map((edit) => originals.edit(edit)))
      .filter((edits): edits is Edit[] => edits.every(Boolean)),
  };
}
