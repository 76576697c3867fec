import { displayName } from "../display-name.js";
import { nameOf } from "../token.js";
import { fieldsOf, type MemberAnnotation } from "./annotations.js";
import type { Level } from "./chain.js";
import { dependencyOf, unknown, unusableType } from "./members.js";

export interface Property {
  readonly key: string | symbol;
  readonly dependency: unknown;
  readonly set: MemberAnnotation["set"];
}

function propertyOf({ original }: Level, key: string | symbol, member: MemberAnnotation): Property {
  const prototype = original.prototype as object;
  const type: unknown = Reflect.getOwnMetadata("design:type", prototype, key);
  let dependency = dependencyOf(member, type, false);
  if (dependency === undefined) {
    const place = `Property ${nameOf(key)} of ${displayName(original)}`;
    dependency = Reflect.hasOwnMetadata("design:type", prototype, key)
      ? unusableType(place, type)
      : unknown(
          `${place} has no type metadata.`,
          `Name its token, as in @Inject(Database), or turn on "emitDecoratorMetadata".`,
        );
  }
  return { key, dependency, set: member.set };
}

/** The injected properties of every class in a chain, the furthest ancestor's first. */
export function propertiesOf(levels: readonly Level[]): Property[] {
  const seen = new Set<unknown>();
  let properties: Property[] = [];
  for (const level of [...levels].reverse()) {
    for (const fields of fieldsOf(level)) {
      if (seen.has(fields)) continue;
      seen.add(fields);
      for (const [key, member] of fields) {
        // A subclass's field replaces its parent's, but each class has its own #private fields.
        properties = properties.filter((other) => other.key !== key || nameOf(key).startsWith("#"));
        properties.push(propertyOf(level, key, member));
      }
    }
  }
  return properties;
}
