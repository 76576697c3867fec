import type { Decorator, Node, ParamPattern, PropertyKey, TSType } from "oxc-parser";
import { referenceOf } from "../syntax/bindings.js";
import { type Path, withoutTypes } from "../syntax/parse.js";
import type { FoundClass } from "./classes.js";

/** A constructor parameter or a field. */
export interface TypedMember {
  /** Absent also where a decorator makes the type needless, so that nothing is imported for its sake. */
  readonly type: TSType | undefined;
  /** With a default value or a decorator, a member does not need its type to be a class. */
  readonly mayBeInterface: boolean;
}

/** Such as `["Inject", [token]]`. */
function readDecorator({ expression }: Decorator, path: Path): [name: string | undefined, args: Node[]] {
  if (expression.type !== "CallExpression") return [undefined, []];
  return [referenceOf(expression.callee, path)?.name, expression.arguments];
}

function namesItsToken(decorator: Decorator, path: Path): boolean {
  const [name, args] = readDecorator(decorator, path);
  return name === "Assisted" || (name === "Inject" && args.length > 0);
}

function listsDependencies(decorator: Decorator, path: Path): boolean {
  const [name, [argument]] = readDecorator(decorator, path);
  const options = argument && withoutTypes(argument);
  return (
    (name === "Injectable" || name === "Controller") &&
    options?.type === "ObjectExpression" &&
    options.properties.some((each) => "key" in each && "name" in each.key && each.key.name === "deps")
  );
}

function readParameter(parameter: ParamPattern, path: Path): TypedMember {
  const decorators = parameter.decorators ?? [];
  const pattern = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
  const hasDefault = pattern.type === "AssignmentPattern";
  let type = (hasDefault ? pattern.left : pattern).typeAnnotation?.typeAnnotation;
  if (pattern.type === "RestElement") type = type?.type === "TSArrayType" ? type.elementType : undefined;
  return {
    type: decorators.some((each) => namesItsToken(each, path)) ? undefined : type,
    mayBeInterface: hasDefault || decorators.length > 0 || pattern.type === "RestElement",
  };
}

/** The parameters of a class's own constructor, wherever tsc would emit their types and `deps` does not replace them. */
export function typedParameters({ node, path, initializer }: FoundClass): TypedMember[] | undefined {
  const isDecorated =
    node.decorators.length > 0 || initializer?.params.some((each) => each.decorators?.length);
  if (!isDecorated || node.decorators.some((each) => listsDependencies(each, path))) return undefined;
  return initializer?.params.map((parameter) => readParameter(parameter, path));
}

/** The name of a member whose key is not computed. */
export function nameOf(key: PropertyKey): string {
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" ? key.name : String(Reflect.get(key, "value"));
}

/** The fields whose type is their token: those with a bare `@Inject()` or `@Optional()`. */
export function typedFields({ node, path }: FoundClass): [name: string, member: TypedMember][] {
  return node.body.body.flatMap((member): [string, TypedMember][] => {
    if (member.type !== "PropertyDefinition" && member.type !== "AccessorProperty") return [];
    const { key, decorators, computed } = member;
    const names = decorators.map((each) => readDecorator(each, path)[0]);
    const isOptional = names.includes("Optional");
    if (!isOptional && !names.includes("Inject")) return [];
    if (computed || member.static || decorators.some((each) => namesItsToken(each, path))) return [];
    const type = member.typeAnnotation?.typeAnnotation;
    return [[nameOf(key), { type, mayBeInterface: isOptional }]];
  });
}
