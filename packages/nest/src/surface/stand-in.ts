import type { AbstractClass } from "@tenon/core";
import { notSupplied } from "../errors.js";

/**
 * Makes the instances of `ours` pass for those of one of NestJS's classes, which is left as it is. Each method and
 * accessor of that class that `ours` lacks throws an error with its name, and so does each of the given `fields`.
 */
export function standInFor(ours: AbstractClass, theirs: AbstractClass, fields: readonly string[] = []): void {
  const refusals = Object.create(theirs.prototype as object) as object;
  const names = new Set(fields);
  for (
    let each = theirs.prototype as object;
    each !== Object.prototype;
    each = Reflect.getPrototypeOf(each)!
  ) {
    for (const name of Object.getOwnPropertyNames(each)) if (name !== "constructor") names.add(name);
  }
  for (const name of names) {
    const refuse = (): never => {
      throw notSupplied(`${theirs.name}.${name}`);
    };
    const own = Object.getOwnPropertyDescriptor(ours.prototype, name);
    if (own?.get && !own.set) Object.defineProperty(ours.prototype, name, { set: refuse });
    // A method throws when it is called, so that a tool may list the methods of any provider.
    const isMethod = !fields.includes(name) && !Object.getOwnPropertyDescriptor(theirs.prototype, name)?.get;
    Object.defineProperty(refusals, name, isMethod ? { value: refuse, writable: true } : { get: refuse });
  }
  Object.setPrototypeOf(ours.prototype, refusals);
}
