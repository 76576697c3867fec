import type { Node, TSType, TSTypeName } from "oxc-parser";

/** What a type annotation leaves at run time: a name to look up, such as `["db", "Pool"]`, or a built-in's. */
export type Runtime = { readonly names: readonly string[]; readonly node: Node } | string;

const BUILT_INS: Partial<Record<TSType["type"], string>> = {
  TSArrayType: "Array",
  TSBigIntKeyword: "BigInt",
  TSBooleanKeyword: "Boolean",
  TSConstructorType: "Function",
  TSFunctionType: "Function",
  TSNumberKeyword: "Number",
  TSStringKeyword: "String",
  TSSymbolKeyword: "Symbol",
  TSTemplateLiteralType: "String",
  TSTupleType: "Array",
};

const LITERALS: Partial<Record<string, string>> = { string: "String", number: "Number", boolean: "Boolean" };

function namesOf(name: TSTypeName): string[] {
  if (name.type === "TSQualifiedName") return [...namesOf(name.left), name.right.name];
  return [name.type === "Identifier" ? name.name : "this"];
}

function keyOf(runtime: Runtime): string {
  return typeof runtime === "string" ? runtime : runtime.names.join(".");
}

/**
 * Follows the rules by which tsc emits metadata. So `Database | null` stands for `Database` only without
 * `strictNullChecks`, which is asked for when it matters.
 */
export function runtimeOf(type: TSType | undefined, hasStrictNulls: () => boolean): Runtime {
  switch (type?.type) {
    case undefined:
      return "Object";
    case "TSTypeReference":
      return { names: namesOf(type.typeName), node: type };
    case "TSTypeOperator":
      return type.operator === "readonly" ? "Array" : "Object";
    case "TSLiteralType":
      return ("value" in type.literal && LITERALS[typeof type.literal.value]) || "Object";
    case "TSUnionType":
    case "TSIntersectionType": {
      const isNullish = (each: TSType): boolean => /^TS(?:Null|Undefined)Keyword$/.test(each.type);
      const [first, ...others] = type.types
        .filter((each) => each.type !== "TSNeverKeyword" && (!isNullish(each) || hasStrictNulls()))
        .map((each) => runtimeOf(each, hasStrictNulls));
      return first && others.every((other) => keyOf(other) === keyOf(first)) ? first : "Object";
    }
    default:
      return BUILT_INS[type!.type] ?? "Object";
  }
}
