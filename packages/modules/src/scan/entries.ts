import type { Problem } from "@tenon/core";
import { type ListName, LISTS } from "../declare/module.js";
import { isRecord } from "../declare/values.js";
import { mistakeIn, noList, noMetadata, unknownKey } from "./mistakes.js";
import type { Entry, ModuleNode } from "./module-node.js";

const DYNAMIC_KEYS = [...LISTS, "module", "global"];

/** The entries of one of a module's lists: the class's, then the dynamic module's. */
export function entriesOf(module: ModuleNode, list: ListName, problems: Problem[]): Entry[] {
  const entries: Entry[] = [];
  const add = (values: unknown, dynamic: boolean): void => {
    if (Array.isArray(values)) {
      for (let index = 0; index < values.length; index++) {
        entries.push({ module, list, index, dynamic, value: values[index] });
      }
    } else if (values !== undefined && values !== null) {
      problems.push(mistakeIn(module, noList(list, values)));
    }
  };
  add(module.declaration[list], false);
  add(module.dynamic?.[list], true);
  return entries;
}

/** Finds the mistakes in a module that lie outside its lists. */
export function checkDeclaration(module: ModuleNode, problems: Problem[]): void {
  const checkKeys = (metadata: object, keys: readonly string[], dynamic: boolean): void => {
    for (const key of Object.keys(metadata)) {
      if (!keys.includes(key)) problems.push(mistakeIn(module, unknownKey(key, keys, dynamic)));
    }
  };

  const { argument } = module.declaration;
  if (isRecord(argument)) checkKeys(argument, LISTS, false);
  else if (argument !== undefined) problems.push(mistakeIn(module, noMetadata(argument)));

  // Published NestJS modules spread their options into dynamic modules, and NestJS lets that pass.
  if (argument !== undefined && module.dynamic) checkKeys(module.dynamic, DYNAMIC_KEYS, true);
}

/** Whether NestJS would call the module's `configure()`. Under Tenon's `@Module` it is a method like any other. */
export function hasNestMiddleware({ type, declaration }: ModuleNode): boolean {
  return declaration.argument === undefined && "configure" in type.prototype;
}
