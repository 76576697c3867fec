// Finds in the user's source what a run has named. Wherever that is not certain, it finds nothing.
import type { CallExpression, Class, ObjectExpression } from "oxc-parser";
import { isSame, type Meaning, type Meanings } from "../source/meaning.js";
import {
  decoratorOf,
  dynamicModulesOf,
  entriesOf,
  itemAt,
  itemsOf,
  optionsOf,
  ownerOf,
  providerOptionsOf,
} from "../source/modules.js";
import { remembered } from "../source/remembered.js";
import {
  classNameOf,
  decoratorsOn,
  isClass,
  isFunction,
  keyOf,
  nameOf,
  type Node,
  nodesIn,
  propertyOf,
  type SourceFile,
  sourceOf,
  startOf,
} from "../source/source-file.js";
import type { Origin } from "./origin.js";
import type { PortableEntry, PortableList, PortableSite, PortableValue } from "./portable.js";

const ROUTE_DECORATORS = ["Get", "Post", "Put", "Patch", "Delete", "Head", "Options", "All"];

export function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

/** A method that has a body, and not one of its overloads; or else a field. */
function memberOf(type: Class, key: string): Node | undefined {
  return type.body.body.findLast((each) => keyOf(each) === key && !("static" in each && each.static));
}

function parametersOf(method: Node | undefined): Node[] | undefined {
  const declared = method?.type === "MethodDefinition" ? method.value : method;
  return isFunction(declared) ? declared.params.filter((each) => nameOf(each) !== "this") : undefined;
}

export class Finder {
  /** The sources that a build stands in for. */
  readonly built = new Set<SourceFile>();
  readonly #chains = new Map<PortableValue, (Class | undefined)[]>();

  constructor(readonly meanings: Meanings) {}

  #fileAt(origin: Origin | undefined): SourceFile | undefined {
    const file = origin && this.meanings.project.file(origin.file);
    if (file && origin.isBuilt) this.built.add(file);
    return file;
  }

  /** The classes of a chain, with a hole for each that is not in the user's source. */
  #chainOf(value: PortableValue): (Class | undefined)[] {
    return remembered(this.#chains, value, () => this.#findChain(value));
  }

  #findChain({ chain = [] }: PortableValue): (Class | undefined)[] {
    return chain.map(({ name, origin }) => {
      const file = this.#fileAt(origin);
      if (!file || !origin) return undefined;
      const covers = (node: Node): boolean =>
        file.lineOf(startOf(node)) <= origin.line && origin.line <= file.lineOf(node.end);
      const around = file.classes.filter(covers);
      const named = around.filter((type) => classNameOf(type) === name);
      // A bundler or a mixin may have given it another name.
      const startsHere = (type: Class): boolean =>
        covers(memberOf(type, "constructor") ?? { ...type, end: type.body.start });
      return only(named.length > 0 ? named : around.filter(startsHere));
    });
  }

  /** The class as the user wrote it, under any subclass that a decorator has put in its place. */
  class(value: PortableValue): Class | undefined {
    const chain = this.#chainOf(value);
    const written = chain.find((type) => type && classNameOf(type) === value.name);
    // Without a decorator, an ancestor of the same name is another class.
    return written === chain[0] || written?.decorators.length ? written : chain[0];
  }

  /** The class, if its source is what ran. One that was built, as in a workspace's package, is imported by other paths. */
  sourceClass(value: PortableValue): Class | undefined {
    const type = this.class(value);
    return type && !this.built.has(sourceOf(type)) ? type : undefined;
  }

  /** The first member that `find` gives along the chain. A class that cannot be read may have it, and ends the search. */
  #inherited(value: PortableValue, find: (type: Class) => Node | undefined): Node | undefined {
    const chain = this.#chainOf(value);
    for (const type of chain.slice(Math.max(0, chain.indexOf(this.class(value))))) {
      const found = type && find(type);
      if (found || !type) return found;
    }
    return undefined;
  }

  /** Whether something in the source is a value of the run. A token that is no class is known by its description. */
  is(meaning: Meaning | undefined, value: PortableValue): boolean {
    if (meaning?.type === "External") return !this.sourceClass(value) && meaning.names.at(-1) === value.name;
    if (value.chain) return meaning !== undefined && meaning === this.class(value);
    if (value.literal !== undefined) return meaning?.type === "Literal" && meaning.value === value.literal;
    return meaning?.type === "CallExpression" && nameOf(meaning.arguments[0]) === value.name;
  }

  /** The expressions among and inside some nodes that name a value. Nothing, if two things could be it. */
  mentions(value: PortableValue, nodes: readonly Node[]): Node[] {
    const found = nodes.flatMap(nodesIn).filter((node) => this.is(this.meanings.of(node), value));
    return found.every((node) => isSame(this.meanings.of(node), this.meanings.of(found[0]))) ? found : [];
  }

  /** The class's own `@Module()`. */
  moduleCall(module: PortableValue): CallExpression | undefined {
    const type = this.class(module);
    return type && decoratorOf(type, "Module", this.meanings);
  }

  /** The objects that may have a list. There are several where a function makes a dynamic module in several ways. */
  holders({ module, isDynamic, via }: PortableList): ObjectExpression[] {
    const { meanings } = this;
    if (!isDynamic) return [optionsOf(this.moduleCall(module), meanings) ?? []].flat();
    const [type, entry] = [this.class(module), via && this.entry(via)];
    if (via) return entry ? dynamicModulesOf(entry, meanings) : [];
    const objects = meanings.project.filesWith(module.name).flatMap((file) => file.all("ObjectExpression"));
    return objects.filter((each) => type && propertyOf(each, "module") && ownerOf(each, meanings) === type);
  }

  entry(entry: PortableEntry): Node | undefined {
    const { meanings } = this;
    const { list, index, lengths, value } = entry;
    const found = this.holders(entry).flatMap((holder) => {
      const written = propertyOf(holder, list)?.value;
      const item = written && itemAt(itemsOf(written, meanings), index, lengths[list]);
      const meaning = meanings.of(item);
      // Code may have changed the array since it was written.
      const isAnother = isClass(meaning) && value.name !== "undefined" && !this.is(meaning, value);
      if (item && !isAnother) return [item];
      return (
        only(entriesOf(holder, list, meanings).filter((each) => this.is(meanings.of(each), value))) ?? []
      );
    });
    return only([...new Set(found)]);
  }

  #dependencyIn(
    options: ObjectExpression | undefined,
    keys: readonly string[],
    index: number,
  ): Node | undefined {
    const list = options && keys.map((key) => propertyOf(options, key)).find(Boolean)?.value;
    return list && itemAt(itemsOf(list, this.meanings), index);
  }

  #parameter(value: PortableValue, index: number, method = "constructor"): Node | undefined {
    const owner = this.#inherited(value, (type) => {
      const options = optionsOf(decoratorOf(type, "Injectable", this.meanings), this.meanings);
      const listed = method === "constructor" ? this.#dependencyIn(options, ["deps"], index) : undefined;
      const member = memberOf(type, method);
      // A constructor with only a rest parameter passes its arguments on.
      return listed ?? (parametersOf(member)?.[0]?.type === "RestElement" ? undefined : member);
    });
    return owner?.type === "MethodDefinition" ? parametersOf(owner)?.[index] : owner;
  }

  #call(value: PortableValue, token: PortableValue): Node | undefined {
    return this.#inherited(value, (type) => {
      const calls = nodesIn(type.body).filter(
        (node): node is CallExpression =>
          node.type === "CallExpression" &&
          this.meanings.calleeOf(node) === "inject" &&
          this.mentions(token, node.arguments).length > 0,
      );
      if (this.mentions(token, calls).length === 0) return undefined;
      // Beside a plain call, one with `optional()` or the like is not the one that fails.
      return calls.find((call) => this.is(this.meanings.of(call.arguments[0]), token)) ?? only(calls);
    });
  }

  #factory({ chain }: PortableValue, index: number): Node | undefined {
    const origin = chain?.[0]?.origin;
    const file = this.#fileAt(origin);
    const onLine = file?.nodes.filter((node) => isFunction(node) && file.lineOf(node.start) === origin?.line);
    return parametersOf(only(onLine ?? []))?.[index];
  }

  /** Where a site is written. If a decorator there names `token`, as it does a guard, it is that name. */
  site(site: PortableSite, token?: PortableValue): Node | undefined {
    const named = (...owners: (Node | undefined)[]): Node | undefined =>
      token && this.mentions(token, owners.flatMap(decoratorsOn))[0];

    switch (site.kind) {
      case "class": {
        const type = this.class(site.class);
        return named(type) ?? type?.id ?? type;
      }
      case "parameter":
        return this.#parameter(site.class, site.index, site.method);
      case "property":
        return this.#inherited(site.class, (type) => memberOf(type, site.key));
      case "method": {
        const method = this.#inherited(site.class, (type) => memberOf(type, site.key));
        const route = decoratorsOn(method).find((each) =>
          ROUTE_DECORATORS.includes(this.meanings.calleeOf(each.expression) ?? ""),
        );
        return (
          named(method, this.class(site.class)) ??
          route ??
          (method && "key" in method ? method.key : undefined)
        );
      }
      case "call":
        return this.#call(site.class, site.token);
      case "factory":
        return this.#factory(site.factory, site.index);
      case "entry": {
        const entry = this.entry(site);
        if (!entry || site.inject === undefined) return entry;
        const options = providerOptionsOf(entry, this.meanings);
        const alias = options && propertyOf(options, "useExisting")?.value;
        return alias ?? this.#dependencyIn(options, ["inject", "deps"], site.inject) ?? entry;
      }
    }
  }
}
