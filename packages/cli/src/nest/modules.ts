import { type Class, forwardRef, type Problem } from "@tenon/core";
import { displayName } from "@tenon/core/extension";
import { Global, Module, type ModuleImport, type ModuleMetadata } from "@tenon/modules";
import { isGlobalModule, isNestProvider, listOf } from "@tenon/modules/nest";
import type { Finding } from "../inspection.js";
import type { Entry } from "../locate/portable.js";
import { strayMiddleware } from "./findings.js";
import { hasKey, isClass } from "./metadata.js";
import { middlewareOf } from "./middleware.js";
import { Providers, type Translating } from "./providers.js";
import { StandIns, unwrap } from "./stand-ins.js";

/** Translates a list. One that is none is kept as it is, and reported when Tenon reads it. */
function mapList(
  list: unknown,
  translate: (entry: unknown, index: number) => unknown,
  extra: () => unknown[] = () => [],
): never {
  if (list && !(Symbol.iterator in Object(list))) return list as never;
  return [...Array.from((list || []) as Iterable<unknown>, translate), ...extra()] as never;
}

/** Translates an application's modules into modules of stand-ins, which Tenon judges as NestJS would the real ones. */
export class Translation implements Translating {
  readonly standIns: StandIns;
  readonly problems: Problem[] = [];
  readonly warnings: Finding[] = [];
  /** A sentence for each module whose middleware may not all be known. */
  readonly notes: string[] = [];
  readonly #classes = new Map<Class, Promise<Class>>();
  readonly #dynamic = new Map<object, object>();

  constructor(readonly major: number) {
    this.standIns = new StandIns(major);
  }

  /** An entry of `imports`, or the root. It is translated when Tenon reads it, so modules may import each other. */
  import(entry: unknown, place?: Entry): ModuleImport {
    return forwardRef(async () => {
      const value: unknown = await unwrap(await entry);
      if (hasKey(value, "module") && isClass(value.module))
        return this.#dynamicModule(value, value.module, place);
      if (!isClass(value)) return value;
      // Tenon refuses a provider among the imports, and says where it belongs.
      return isNestProvider(value) ? new Providers(value, this).ownClass(value) : this.#moduleClass(value);
    });
  }

  #moduleClass(type: Class): Promise<Class> {
    if (!this.#classes.has(type)) this.#classes.set(type, this.#declare(type));
    return this.#classes.get(type)!;
  }

  async #declare(type: Class): Promise<Class> {
    const providers = new Providers(type, this);
    const { classes, strays, doubt } = await middlewareOf(type);
    for (const [middleware, isAlways] of classes) providers.addMiddleware(middleware, isAlways);
    this.problems.push(...strays.map((each) => strayMiddleware(each, type)));
    if (doubt)
      this.notes.push(
        `${displayName(type)}.configure() ${doubt}, so it may apply middleware that was not checked.`,
      );

    const standIn = providers.ownClass(type);
    Module(this.#lists({ module: type }, providers))(standIn);
    if (isGlobalModule(type)) Global()(standIn);
    return standIn;
  }

  async #dynamicModule(dynamic: object, type: Class, via: Entry | undefined): Promise<object> {
    const module = await this.#moduleClass(type);
    if (!this.#dynamic.has(dynamic)) {
      const lists = this.#lists({ module: type, dynamic, via }, new Providers(type, this));
      const translated = { module, global: !!Reflect.get(dynamic, "global"), ...lists };
      this.#dynamic.set(dynamic, translated);
      this.standIns.originals.set(translated, dynamic);
    }
    return this.#dynamic.get(dynamic)!;
  }

  #lists(owner: Pick<Entry, "module" | "dynamic" | "via">, providers: Providers): ModuleMetadata {
    const translated = (
      list: Entry["list"],
      translate: (entry: Entry) => unknown,
      extra?: () => unknown[],
    ): never =>
      mapList(
        listOf(owner, list),
        (value, index) => translate({ kind: "entry", ...owner, list, index, value }),
        extra,
      );
    return {
      imports: translated("imports", (entry) => this.import(entry.value, entry)),
      // The controllers come first, since they add the enhancers that they use to the providers.
      controllers: translated("controllers", (entry) => providers.controller(entry)),
      providers: translated(
        "providers",
        (entry) => providers.provider(entry),
        () => providers.unlisted,
      ),
      exports: translated("exports", ({ value }) => this.#export(value)),
    };
  }

  #export(entry: unknown): unknown {
    const value = unwrap(entry);
    if (hasKey(value, "provide")) return this.standIns.token(value.provide);
    if (hasKey(value, "module")) return this.standIns.token(value.module);
    return value === undefined || value === null ? value : this.standIns.token(value);
  }
}
