import { METADATA } from "../../platform.js";
import { nameOf } from "../token.js";
import { annotations, type MemberAnnotation } from "./annotations.js";
import type { Level } from "./chain.js";
import { readType, type TypeReader } from "./compiled.js";
import { ownValue } from "./identity.js";
import { dependencyOf } from "./members.js";
import { untypedProperty, unusableProperty } from "./problems.js";

export interface Property {
  readonly key: string | symbol;
  readonly dependency: unknown;
  readonly set: MemberAnnotation["set"];
}

function propertyOf({ original, record }: Level, key: string | symbol, member: MemberAnnotation): Property {
  const prototype = original.prototype as object;
  const recorded = ownValue(record?.fields ?? {}, key) as TypeReader | undefined;
  const type = readType(recorded, Reflect.getOwnMetadata("design:type", prototype, key));
  const dependency =
    dependencyOf(member, type, false) ??
    (recorded || Reflect.hasOwnMetadata("design:type", prototype, key)
      ? unusableProperty(original, key, type)
      : untypedProperty(original, key));
  return { key, dependency, set: member.set };
}

/** The injected properties of every class in a chain, the furthest ancestor's first. */
export function propertiesOf(levels: readonly Level[]): Property[] {
  // A wrapper may show the same metadata object as the class that it wraps.
  const seen: unknown[] = [];
  let properties: Property[] = [];
  const add = (level: Level, owner: unknown): void => {
    const fields = annotations.get(owner as object)?.properties;
    if (!fields || seen.includes(fields)) return;
    seen.push(fields);
    fields.forEach((member, key) => {
      // A subclass's field replaces its parent's, but each class has its own #private fields.
      properties = properties.filter((other) => other.key !== key || nameOf(key).startsWith("#"));
      properties.push(propertyOf(level, key, member));
    });
  };
  for (const level of [...levels].reverse()) {
    for (const each of level.identities) {
      add(level, each);
      add(level, annotations.get(each)?.metadata ?? ownValue(each, METADATA));
    }
  }
  return properties;
}
