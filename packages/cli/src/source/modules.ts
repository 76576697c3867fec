// Reads modules as they are written: the object that `@Module` is given or that makes a dynamic module, and its lists.
import type { CallExpression, Class, ObjectExpression } from "oxc-parser";
import { isSame, type Meaning, type Meanings } from "./meaning.js";
import { bare, isClass, keyOf, type Node, parentOf, propertyOf, sourceOf } from "./source-file.js";

export const LISTS = ["imports", "controllers", "providers", "exports"] as const;
export type List = (typeof LISTS)[number];

/** The calls that decorate a class, in decorator syntax or as in `Module({ ... })(AppModule)`. */
export function decoratorsOf(type: Class, meanings: Meanings): CallExpression[] {
  const applied = sourceOf(type)
    .all("CallExpression")
    .filter((call) => call.callee.type === "CallExpression" && meanings.of(call.arguments[0]) === type);
  return [...type.decorators.map(({ expression }) => expression), ...applied.map(({ callee }) => callee)]
    .map(bare)
    .filter((each) => each.type === "CallExpression");
}

export function decoratorOf(type: Class, name: string, meanings: Meanings): CallExpression | undefined {
  return decoratorsOf(type, meanings).find((call) => meanings.calleeOf(call) === name);
}

/** The object that a call is given first. */
export function optionsOf(
  call: CallExpression | undefined,
  meanings: Meanings,
): ObjectExpression | undefined {
  const options = meanings.of(call?.arguments[0]);
  return options?.type === "ObjectExpression" ? options : undefined;
}

/** The objects that an entry of `imports` may turn out to be. Nothing, unless each of them is known. */
export function dynamicModulesOf(entry: Node, meanings: Meanings): ObjectExpression[] {
  const outcomes = meanings.outcomesOf(entry);
  return outcomes.every((each) => each?.type === "ObjectExpression") ? [...new Set(outcomes)] : [];
}

/** The module class that an object describes, with `@Module` or as a dynamic module. */
export function ownerOf(object: ObjectExpression, meanings: Meanings): Class | undefined {
  const dynamic = meanings.of(propertyOf(object, "module")?.value);
  if (isClass(dynamic)) return dynamic;
  const classes = sourceOf(object).classes;
  return classes.find((type) => optionsOf(decoratorOf(type, "Module", meanings), meanings) === object);
}

/** Whether a property may give its object a list in some run: by its name, by a computed one, or as a spread. */
export function mayHave(property: Node, list: List, meanings: Meanings, open: readonly Node[] = []): boolean {
  if (property.type !== "SpreadElement") return (keyOf(property) ?? list) === list;
  return (
    open.includes(property) ||
    meanings
      .outcomesOf(property.argument)
      .some(
        (spread) =>
          spread?.type !== "ObjectExpression" ||
          spread.properties.some((each) => mayHave(each, list, meanings, [...open, property])),
      )
  );
}

/** Whether a base class in the user's source may give a module a list. */
export function mayInherit(type: Class | undefined, list: List, meanings: Meanings): boolean {
  const chain = new Set([meanings.of(type?.superClass)]);
  for (const base of chain) if (isClass(base)) chain.add(meanings.of(base.superClass));
  return [...chain].filter(isClass).some((base) => {
    const call = decoratorOf(base, "Module", meanings);
    if (!call?.arguments.length) return false;
    return optionsOf(call, meanings)?.properties.some((each) => mayHave(each, list, meanings)) ?? true;
  });
}

/** A stretch of a list whose length only a run can tell, with the entries that it may hold. */
export interface Gap {
  readonly type: "Gap";
  readonly entries: readonly Node[];
}

/** The entries of an array, with those of the constant arrays that are spread into it. */
export function itemsOf(list: Node, meanings: Meanings, open: readonly Meaning[] = []): (Node | Gap)[] {
  const expand = (array: Meaning | undefined): (Node | Gap)[] => {
    if (array?.type !== "ArrayExpression" || open.includes(array)) return [{ type: "Gap", entries: [] }];
    return array.elements.flatMap((element) =>
      element?.type === "SpreadElement"
        ? itemsOf(element.argument, meanings, [...open, array])
        : [element ?? ({ type: "Gap", entries: [] } satisfies Gap)],
    );
  };
  const outcomes = meanings.outcomesOf(list);
  if (outcomes.length === 1) return expand(outcomes[0]);
  return [{ type: "Gap", entries: entriesAmong(outcomes.flatMap(expand)) }];
}

function entriesAmong(items: readonly (Node | Gap)[]): Node[] {
  return items.flatMap((item) => (item.type === "Gap" ? item.entries : [item]));
}

/** Every entry that a module's list may hold. */
export function entriesOf(module: ObjectExpression, list: List, meanings: Meanings): Node[] {
  const value = propertyOf(module, list)?.value;
  return value ? entriesAmong(itemsOf(value, meanings)) : [];
}

/** The item that has an index at run time, if no gap makes that uncertain. */
export function itemAt(items: readonly (Node | Gap)[], index: number, length?: number): Node | undefined {
  const isGap = ({ type }: Node | Gap): boolean => type === "Gap";
  const [first, last] = [items.findIndex(isGap), items.findLastIndex(isGap)];
  if (first < 0) return (length ?? items.length) === items.length ? (items[index] as Node) : undefined;
  if (index < first) return items[index] as Node;
  const fromEnd = items.length - ((length ?? Infinity) - index);
  return fromEnd > last ? (items[fromEnd] as Node) : undefined;
}

/** A provider's options: the object itself, or that of `provide(token, { ... })`. */
export function providerOptionsOf(entry: Node, meanings: Meanings): ObjectExpression | undefined {
  const [provider, ...others] = meanings.outcomesOf(entry);
  const isCall = provider?.type === "CallExpression" && meanings.calleeOf(provider) === "provide";
  const options = isCall ? meanings.of(provider.arguments[1]) : provider;
  return options?.type === "ObjectExpression" && others.length === 0 ? options : undefined;
}

/** Where an entry of `providers` or `exports` names its token. */
export function tokenOf(entry: Node, meanings: Meanings): Node {
  const [provider, ...others] = meanings.outcomesOf(entry);
  if (others.length > 0) return entry;
  if (provider?.type === "ObjectExpression") return propertyOf(provider, "provide")?.value ?? entry;
  const isCall = provider?.type === "CallExpression" && meanings.calleeOf(provider) === "provide";
  return (isCall && provider.arguments[0]) || entry;
}

export function entryFor(
  token: Meaning,
  module: ObjectExpression,
  list: List,
  meanings: Meanings,
): Node | undefined {
  return entriesOf(module, list, meanings).find((entry) =>
    isSame(meanings.of(tokenOf(entry, meanings)), token),
  );
}

/** The object in whose list an entry is written directly, and not through a spread or a constant. */
export function holderOf(entry: Node): ObjectExpression | undefined {
  const array = parentOf(entry);
  let property = array && parentOf(array);
  while (property && bare(property) === array) property = parentOf(property);
  const holder = property?.type === "Property" ? parentOf(property) : undefined;
  return holder?.type === "ObjectExpression" ? holder : undefined;
}
