import type { CallExpression, Node } from "oxc-parser";
import { lookUp, type Reference, referenceOf } from "../syntax/bindings.js";
import { isOwn, isTenon } from "../syntax/origins.js";
import { type Path, withoutTypes } from "../syntax/parse.js";
import { type CertainCall, certainCalls } from "./certain-calls.js";
import type { FoundClass } from "./classes.js";

/** The function that a copied dependency passes each name through. It throws for one that is not yet defined. */
export const DEFINED = "__defined";

/** Tenon's functions that only describe a dependency, so that calling them once more changes nothing. */
const MODIFIERS = new Set([
  "all",
  "consumer",
  "consumerAs",
  "current",
  "factory",
  "forwardRef",
  "fresh",
  "group",
  "lazy",
  "marked",
  "oneOf",
  "optional",
  "tagged",
  "within",
]);

export interface InjectCall extends CertainCall {
  readonly callee: Reference;
  /** Its argument, as one line of code that means the same outside the constructor; `undefined` if there is none. */
  readonly dependency: string | undefined;
}

/**
 * What a call calls, if that may be Tenon's `inject`. Unless it is imported straight from Tenon, only the running
 * program can tell: a file of the project may export it under any name, and Vue has an `inject` too.
 */
export function possibleInject(call: CallExpression, path: Path): Reference | undefined {
  const callee = call.arguments.length === 1 ? referenceOf(withoutTypes(call.callee), path) : undefined;
  if (!callee || callee.name === "inject") return callee;
  const mayBeRenamed = !callee.code.includes(".") && (callee.from === undefined || isOwn(callee.from));
  return mayBeRenamed ? callee : undefined;
}

/** JSON may hold two characters that end a line of JavaScript. */
function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

/** Copies the argument of an `inject()` call, as long as it is made only of constants and Tenon's modifiers. */
function copyDependency(
  { call, path }: CertainCall,
  inject: Reference,
  classDepth: number,
): string | undefined {
  let isConstant = true;

  const refuse = (): string => {
    isConstant = false;
    return "";
  };

  const name = (written: Node): string => {
    const node = withoutTypes(written);
    if (node.type === "MemberExpression" && node.property.type !== "PrivateIdentifier")
      return name(node.object) + (node.computed ? `[${copy(node.property)}]` : `.${node.property.name}`);
    if (node.type !== "Identifier" || node.name === "arguments") return refuse();
    const found = lookUp(node.name, path);
    return found && (found.depth > classDepth || found.binding.kind === "variable") ? refuse() : node.name;
  };

  const late = (node: Node | null | undefined): string => {
    if (node?.type !== "ArrowFunctionExpression" || node.params.length > 0) return refuse();
    const [first] = node.body.type === "BlockStatement" ? node.body.body : [];
    return `() => (${copy(first?.type === "ReturnStatement" ? first.argument : node.body)})`;
  };

  const modifier = (node: CallExpression): string => {
    const callee = withoutTypes(node.callee);
    const reference = referenceOf(callee, path);
    const isTenons =
      reference &&
      MODIFIERS.has(reference.name) &&
      (isTenon(reference.from) || reference.from === "@nestjs/common" || reference.from === inject.from);
    if (!isTenons && (reference || name(callee) !== "Symbol.for")) return refuse();
    const inside = node.arguments.map(reference?.name === "forwardRef" ? late : copy);
    return `${name(callee)}(${inside.join(", ")})`;
  };

  const copy = (written: Node | null): string => {
    const node = written && withoutTypes(written);
    switch (node?.type) {
      case "Literal":
        return "regex" in node || "bigint" in node ? refuse() : literal(node.value);
      case "TemplateLiteral":
        return node.quasis
          .flatMap(({ value }, index) => {
            const before = node.expressions[index - 1];
            return [...(before ? [copy(before)] : []), literal(value.cooked)];
          })
          .join(" + ");
      case "ArrayExpression":
        return `[${node.elements.map(copy).join(", ")}]`;
      case "ObjectExpression":
        return `{ ${node.properties.map(copy).join(", ")} }`;
      case "SpreadElement":
        return `...${copy(node.argument)}`;
      case "Property": {
        const key = !node.computed && node.key.type === "Identifier" ? node.key.name : `[${copy(node.key)}]`;
        return `${key}: ${copy(node.value)}`;
      }
      case "CallExpression":
        return modifier(node);
      default:
        return node ? `${DEFINED}(${name(node)})` : refuse();
    }
  };

  const code = copy(call.arguments[0]!);
  return isConstant ? code : undefined;
}

/** The calls that may be to `inject`, and that run whenever the class is instantiated. */
export function injectCalls(found: FoundClass): InjectCall[] {
  return certainCalls(found).flatMap((certain) => {
    const callee = possibleInject(certain.call, certain.path);
    return callee
      ? [{ ...certain, callee, dependency: copyDependency(certain, callee, found.path.length - 1) }]
      : [];
  });
}
