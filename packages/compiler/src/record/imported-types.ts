// tsc drops the import of an interface. Keeping it would load a file that the program may not be ready for, as
// when a service takes the options that its module declares. So the file that exports a name is looked at.
import { readFileSync } from "node:fs";
import type { ModuleExportName, Program } from "oxc-parser";
import { isInstalled, resolver } from "../project.js";
import { lookUp } from "../syntax/bindings.js";
import { isTypeScript } from "../syntax/origins.js";
import { parse } from "../syntax/parse.js";

/** An export, as one file asks another for it. */
interface Wanted {
  readonly name: string;
  readonly specifier: string;
  readonly importer: string;
}

/** `"other"` is a value, or whatever cannot be told. */
type Verdict = "type" | "other" | "absent";

function textOf(name: ModuleExportName): string {
  return "name" in name ? name.name : name.value;
}

/** Finds out whether one import names a type and no value. */
export class ExportSearch {
  /** The files that the answer depends on. */
  readonly files = new Set<string>();

  /** `followsStars` costs a read of every file in a barrel. */
  constructor(private readonly followsStars: boolean) {}

  find({ name, specifier, importer }: Wanted): Verdict {
    const { path } = resolver.resolveFileSync(importer, specifier);
    if (!path || !isTypeScript(path) || isInstalled(path)) return "other";
    if (this.files.has(path)) return "absent";
    this.files.add(path);
    try {
      const source = readFileSync(path, "utf8");
      if (source.includes(`class ${name} `) || source.includes("\0")) return "other";
      const hasStars = /\bexport\s*(?:type\s*)?\*/.test(source);
      if (!source.includes(name) && !(hasStars && this.followsStars)) return "absent";
      return this.#findIn(parse(source, path), name, path);
    } catch {
      // The file's own turn to be compiled will say what is wrong with it.
      return "other";
    }
  }

  #findIn(program: Program, name: string, importer: string): Verdict {
    for (const statement of program.body) {
      if (statement.type !== "ExportNamedDeclaration") continue;
      const listed = statement.specifiers.find(({ exported }) => textOf(exported) === name);
      if (!listed) continue;
      if (statement.exportKind === "type" || listed.exportKind === "type") return "type";
      const local = textOf(listed.local);
      if (statement.source) return this.find({ name: local, specifier: statement.source.value, importer });
      return lookUp(local, [program])?.binding.kind === "type" ? "type" : "other";
    }
    const exported = program.body.filter(({ type }) => type === "ExportNamedDeclaration");
    const declared = lookUp(name, [{ type: "Program", body: exported } as Program]);
    if (declared) return declared.binding.kind === "type" ? "type" : "other";

    for (const statement of this.followsStars ? program.body : []) {
      if (statement.type !== "ExportAllDeclaration" || statement.exported) continue;
      const verdict = this.find({ name, specifier: statement.source.value, importer });
      if (verdict !== "absent") return verdict;
    }
    return "absent";
  }
}
