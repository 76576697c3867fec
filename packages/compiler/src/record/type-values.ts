import type { MagicString } from "magic-string";
import type { ImportDeclaration } from "oxc-parser";
import { hasOnlyTypes } from "../project.js";
import { lookUp } from "../syntax/bindings.js";
import type { Path } from "../syntax/parse.js";
import type { Runtime } from "./annotations.js";
import { ExportSearch } from "./imported-types.js";

const ERASED = "globalThis.Object";

/**
 * Writes the expressions that give, at run time, what the types of one file name.
 *
 * An imported name may turn out to be an interface, and to import that as a value is an error. So it is read from
 * the module's namespace, where it is merely undefined.
 */
export class TypeValues {
  /** The other files that would change these expressions if they changed. */
  readonly watchFiles = new Set<string>();
  readonly #namespaces = new Map<ImportDeclaration, string>();

  constructor(
    private readonly output: MagicString,
    private readonly file: string,
    private readonly commonjs: boolean,
  ) {}

  /** `mayBeInterface` hides the name from bundlers, which would warn of it, at the price of some tree shaking. */
  of(runtime: Runtime, path: Path, mayBeInterface: boolean): string {
    if (typeof runtime === "string") return `globalThis.${runtime}`;
    const [root = "", ...members] = runtime.names;
    const binding = lookUp(root, path)?.binding;
    if (!binding) return `globalThis.${runtime.names.join("?.")}`;
    if (binding.kind === "type" || binding.kind === "function") return ERASED;
    if (binding.kind !== "import") return runtime.names.join("?.");

    const { declaration, imported } = binding;
    if (hasOnlyTypes(declaration.source.value, this.file)) return ERASED;
    if (imported !== undefined && members.length === 0 && this.#isType(imported, declaration, mayBeInterface))
      return ERASED;
    // CommonJS has no such error, and its copy of a namespace misses what a cycle of imports exports later.
    if (this.commonjs) return runtime.names.join("?.");
    const namespace = imported === undefined ? root : this.#namespaceOf(declaration);
    const [exported, ...rest] = imported === undefined ? members : [imported, ...members];
    const key = JSON.stringify(exported ?? "default");
    const value = mayBeInterface ? `globalThis.Reflect.get(${namespace}, ${key})` : `${namespace}[${key}]`;
    return [value, ...rest].join("?.");
  }

  #isType(name: string, { source }: ImportDeclaration, mayBeInterface: boolean): boolean {
    const search = new ExportSearch(mayBeInterface);
    if (search.find({ name, specifier: source.value, importer: this.file }) !== "type") return false;
    search.files.forEach((file) => this.watchFiles.add(file));
    return true;
  }

  /** The import goes beside the one that was written, so that modules load in the same order as under tsc. */
  #namespaceOf(declaration: ImportDeclaration): string {
    let name = this.#namespaces.get(declaration);
    if (!name) {
      this.#namespaces.set(declaration, (name = `__imported${this.#namespaces.size}`));
      const from = JSON.stringify(declaration.source.value);
      this.output.appendLeft(declaration.end, `;import * as ${name} from ${from};`);
    }
    return name;
  }
}
