// Turns the edits that would mend a finding into changes to the source, or into the reason why a person must make them.
import type { CallExpression, Class, ObjectExpression } from "oxc-parser";
import type { Choice, Step } from "../inspection.js";
import { type Finder, only } from "../locate/finder.js";
import { locationOf, shownPath } from "../locate/place.js";
import type {
  PortableEdit,
  PortableEntry,
  PortableList,
  PortableSite,
  PortableValue,
} from "../locate/portable.js";
import type { Meaning } from "../source/meaning.js";
import {
  decoratorsOf,
  entriesOf,
  holderOf,
  type List,
  mayHave,
  mayInherit,
  tokenOf,
} from "../source/modules.js";
import { importedBy, isImport, isTypeOnly, lookUp, statementOf } from "../source/scope.js";
import { isClass, type Node, propertyOf, sourceOf, textOf } from "../source/source-file.js";
import type { Change, Code } from "./changes.js";
import type { FileEdge, FileGraph } from "./file-graph.js";
import { importsOf, punctuationOf, quoted } from "./layout.js";
import { Naming, Obstacle } from "./naming.js";

/** Imports a module that the application does not have, and that only the source can name. */
export interface ImportUnused {
  readonly kind: "importUnused";
  readonly to: PortableList;
  /** Its class, or the constant's value if it is dynamic. */
  readonly module: Node;
  readonly name: string;
}

/** Exports a token from such a module. */
export interface ExportUnused {
  readonly kind: "exportUnused";
  readonly owner: Class;
  readonly holder: ObjectExpression;
  readonly entry: Node;
  readonly description: string;
}

export type SourceEdit = PortableEdit | ImportUnused | ExportUnused;

export interface Remedy extends Choice {
  readonly changes: readonly Change[];
  readonly edges: readonly FileEdge[];
}

export interface Context {
  readonly finder: Finder;
  readonly graph: FileGraph;
  readonly nest: boolean;
  /** Whether the finding is that nothing provides a token. */
  readonly isMissing: boolean;
}

/** One edit: what it is, where it goes, and the changes, which may meet an `Obstacle`. */
interface Sketch {
  readonly description: string;
  readonly at: Node | undefined;
  changes(): Change[];
}

type Holder = ObjectExpression | CallExpression;

/** The expressions whose value no run can choose. A call is one only if it is a package's, which is not followed. */
const FIXED: readonly (Meaning["type"] | undefined)[] = [
  "ClassDeclaration",
  "ClassExpression",
  "Literal",
  "TSEnumMember",
  "ObjectExpression",
  "CallExpression",
  "NewExpression",
  "External",
];

function notWrittenOut(what: string): Obstacle {
  return new Obstacle(`${what} is not written out in the project's source`);
}

function found<T>(node: T | undefined, what: string): T {
  if (node === undefined) throw notWrittenOut(what);
  return node;
}

function placeIn(holder: Holder | undefined, list: string): Node | undefined {
  return (holder?.type === "ObjectExpression" && propertyOf(holder, list)) || holder;
}

/** The name at the start of the type of a parameter or a property. */
function typeNameOf(member: Node | undefined): Node | undefined {
  const declared = member?.type === "TSParameterProperty" ? member.parameter : member;
  const named = declared?.type === "AssignmentPattern" ? declared.left : declared;
  const type = named && "typeAnnotation" in named ? named.typeAnnotation : undefined;
  const reference = type?.type === "TSTypeAnnotation" ? type.typeAnnotation : undefined;
  return reference?.type === "TSTypeReference" ? reference.typeName : undefined;
}

class Sketcher {
  readonly naming: Naming;

  constructor(private readonly context: Context) {
    this.naming = new Naming(context.finder.meanings, context.graph);
  }

  #holder(to: PortableList): Holder | undefined {
    const { finder } = this.context;
    const call = to.isDynamic ? undefined : finder.moduleCall(to.module);
    return call?.arguments.length === 0 ? call : only(finder.holders(to));
  }

  editable<T extends Node>(node: T): T {
    const file = sourceOf(node);
    if (!this.context.finder.built.has(file)) return node;
    throw new Obstacle(`what was checked is a build of ${shownPath(file.path)}, so an edit cannot be tried`);
  }

  /**
   * Only one run is checked, and an edit holds for all. So a list grows only if it is an array in every run, and a new
   * one is written only where it can hide none that comes from a spread or from a base class.
   */
  #requireGrowable(at: Holder, list: List, what: string, isInherited = false): void {
    const { meanings } = this.context.finder;
    const properties = at.type === "ObjectExpression" ? at.properties : [];
    const last = properties.findLast((each) => mayHave(each, list, meanings));
    const isArray =
      last?.type === "Property" &&
      !last.computed &&
      meanings.outcomesOf(last.value).every((each) => each?.type === "ArrayExpression");
    if (last ? !isArray : isInherited) throw notWrittenOut(what);
  }

  #append(to: PortableList, write: (at: Node) => Code): Change {
    const what = `the list of ${to.list} of ${to.module.name}`;
    const at = this.editable(found(this.#holder(to), what));
    const { finder } = this.context;
    const isInherited =
      to.lengths[to.list] !== undefined ||
      (!to.isDynamic && mayInherit(finder.class(to.module), to.list, finder.meanings));
    this.#requireGrowable(at, to.list, what, isInherited);
    return { kind: "add", at, list: to.list, code: write(at) };
  }

  /** A name of the framework's, from where the project takes it, or else from `home`. */
  #framework(name: string, home: string, at: Node): Code {
    const { meanings } = this.context.finder;
    const specifiers = [sourceOf(at), ...meanings.project.filesWith(name)].flatMap((file) =>
      importsOf(file).flatMap((statement) =>
        statement.specifiers.filter((each) => importedBy(each) === name),
      ),
    );
    const usual = specifiers
      .map((each) => statementOf(each).source.value)
      .find(
        (specifier) =>
          specifier === "@nestjs/common" || (!this.context.nest && specifier.startsWith("@tenon/")),
      );
    const specifier = usual ?? (this.context.nest ? "@nestjs/common" : home);
    return this.naming.of({ type: "External", specifier, names: [name] }, name, at);
  }

  /** A class is only plainly a provider if it says so. Any other may be a token that wants `useValue` or `useClass`. */
  #requireProvider(type: Class | undefined, name: string): void {
    if (!type) throw new Obstacle(`${name} is not a class of this project`);
    if (type.abstract)
      throw new Obstacle(`${name} is abstract, so it needs useClass, useValue or useFactory`);
    if (type.decorators.length + decoratorsOf(type, this.context.finder.meanings).length === 0)
      throw new Obstacle(`${name} has no @Injectable(), so it may be only a token`);
  }

  #value(
    edit: Pick<PortableEdit & { kind: "add" }, "value" | "like" | "forwardRef">,
    list: string,
    at: Node,
  ): Code {
    const { finder } = this.context;
    const { value, like, forwardRef } = edit;
    const type = finder.sourceClass(value);
    if (list === "providers") this.#requireProvider(type, value.name);
    if (type) return this.naming.of(type, value.name, at, forwardRef);
    const entry = like && finder.entry(like);
    if (!entry && typeof value.literal === "string")
      return [quoted(value.literal, punctuationOf(sourceOf(at)))];
    const written = found(entry, value.name);
    if (list === "imports" && !value.chain) return this.naming.like(written, value.name, at, forwardRef);
    // A package's module class is named where the call that makes a dynamic module starts with it.
    const [maker] = like!.list === "imports" ? finder.mentions(value, [written]) : [];
    return this.naming.like(maker ?? tokenOf(written, finder.meanings), value.name, at, forwardRef);
  }

  sketch(edit: SourceEdit): Sketch | undefined {
    const { finder } = this.context;
    switch (edit.kind) {
      case "add": {
        const { to, value, forwardRef } = edit;
        const write = (at: Node): Code =>
          forwardRef
            ? [
                ...this.#framework("forwardRef", "@tenon/core", at),
                "(() => ",
                ...this.#value(edit, to.list, at),
                ")",
              ]
            : this.#value(edit, to.list, at);
        return {
          description: `add ${value.name} to the ${to.list} of ${to.module.name}`,
          at: placeIn(this.#holder(to), to.list),
          changes: () => [this.#append(to, write)],
        };
      }
      case "pass":
        return this.#pass(edit);
      case "importUnused":
        return {
          description: `add ${edit.name} to the imports of ${edit.to.module.name}`,
          at: placeIn(this.#holder(edit.to), "imports"),
          changes: () => [this.#append(edit.to, (at) => this.naming.of(edit.module, edit.name, at))],
        };
      case "exportUnused": {
        const { owner, holder: at, entry, description } = edit;
        const changes = (): Change[] => {
          const isInherited = !propertyOf(at, "module") && mayInherit(owner, "exports", finder.meanings);
          this.#requireGrowable(at, "exports", "that list of exports", isInherited);
          const code = this.naming.like(tokenOf(entry, finder.meanings), textOf(entry), at);
          return [{ kind: "add", at, list: "exports", code }];
        };
        return { description, at: placeIn(at, "exports"), changes };
      }
      case "move": {
        const { entry, list } = edit;
        return {
          description: `move ${entry.value.name} from the ${entry.list} of ${entry.module.name} to its ${list}`,
          at: finder.entry(entry),
          changes: () => {
            const at = this.#removable(entry);
            const isThere = entriesOf(holderOf(at)!, list, finder.meanings).some(
              (each) => textOf(each) === textOf(at),
            );
            return [
              ...(isThere ? [] : [this.#append({ ...entry, list }, () => [textOf(at)])]),
              { kind: "remove", at },
            ];
          },
        };
      }
      case "remove": {
        const { entry } = edit;
        return {
          description: `remove ${entry.value.name} from the ${entry.list} of ${entry.module.name}`,
          at: finder.entry(entry),
          changes: () => [{ kind: "remove", at: this.#removable(entry) }],
        };
      }
      case "injectable":
        return this.#injectable(edit.class, edit.scope);
      case "importValue":
        return this.#importValue(edit.site);
    }
  }

  /** The options are the argument that has the `inject` list. A spread in them may hold an `imports` already. */
  #pass(edit: PortableEdit & { kind: "pass" }): Sketch {
    const { finder } = this.context;
    const { entry, value } = edit;
    const call = finder.meanings.of(finder.entry(entry));
    const given =
      call?.type === "CallExpression" ? call.arguments.map((each) => finder.meanings.of(each)) : [];
    const options = only(
      given.filter(
        (each): each is ObjectExpression => each?.type === "ObjectExpression" && !!propertyOf(each, "inject"),
      ),
    );
    const changes = (): Change[] => {
      const at = found(options, `the object of options for ${entry.value.name}`);
      this.#requireGrowable(at, "imports", `the imports option of ${entry.value.name}`);
      return [{ kind: "add", at, list: "imports", code: this.#value(edit, "imports", at) }];
    };
    return {
      description: `add ${value.name} to the imports option of ${entry.value.name}`,
      at: placeIn(options, "imports") ?? finder.entry(entry),
      changes,
    };
  }

  #removable(entry: PortableEntry): Node {
    const { finder } = this.context;
    const node = found(finder.entry(entry), `that entry of ${entry.module.name}`);
    if (!finder.holders(entry).includes(holderOf(node)!))
      throw new Obstacle("the entry is in an array that others may use");
    if (!FIXED.includes(only(finder.meanings.outcomesOf(node))?.type))
      throw new Obstacle("the entry may be something else in another run");
    return node;
  }

  #injectable(value: PortableValue, scope: string | undefined): Sketch {
    const type = this.context.finder.class(value);
    const changes = (): Change[] => {
      const { body, abstract, type: kind } = found(type, value.name);
      const file = sourceOf(body);
      if (kind !== "ClassDeclaration" || !/\.[cm]?tsx?$/.test(file.path))
        throw new Obstacle(`${value.name} is written where a decorator may not stand`);
      if (abstract && this.context.isMissing)
        throw new Obstacle(`${value.name} is abstract, so it cannot be built`);
      const style = punctuationOf(file);
      const options = scope ? `{${style.padding}scope: ${quoted(scope, style)}${style.padding}}` : "";
      return [
        {
          kind: "decorate",
          at: body,
          code: ["@", ...this.#framework("Injectable", "@tenon/core", body), `(${options})`],
        },
      ];
    };
    return { description: `decorate ${value.name} with @Injectable()`, at: type?.id ?? type, changes };
  }

  /** Nothing, unless it is an `import type` that has erased what may be a class. */
  #importValue(site: PortableSite): Sketch | undefined {
    const { finder } = this.context;
    let name = typeNameOf(finder.site(site));
    const meaning = finder.meanings.of(name);
    while (name?.type === "TSQualifiedName") name = name.left;
    const at = name?.type === "Identifier" ? lookUp(name.name, name) : undefined;
    if (!isImport(at) || !isTypeOnly(at) || !(isClass(meaning) || meaning?.type === "External"))
      return undefined;
    const changes = (): Change[] => {
      this.naming.asValue(at);
      return [{ kind: "importValue", at }];
    };
    return { description: `import ${at.local.name} as a value, not as a type`, at, changes };
  }
}

/** Nothing if one of the edits does not apply to this source. */
export function remedyOf(edits: readonly SourceEdit[], context: Context, doubt?: string): Remedy | undefined {
  const sketcher = new Sketcher(context);
  const sketches = edits.map((edit) => sketcher.sketch(edit));
  if (!sketches.every((each) => each !== undefined)) return undefined;
  const steps = sketches.map(({ description, at }): Step => ({
    description,
    location: at && locationOf(at),
  }));
  try {
    if (doubt) throw new Obstacle(doubt);
    const changes = sketches.flatMap((each) => each.changes());
    for (const { at } of changes) sketcher.editable(at);
    return { steps, changes, edges: sketcher.naming.edges };
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    return { steps, changes: [], edges: [], obstacle: error.message };
  }
}
