import type { CallExpression, Node } from "oxc-parser";
import { childrenOf, type Path } from "../syntax/parse.js";
import type { FoundClass } from "./classes.js";

/** A call that runs whenever its class is instantiated. */
export interface CertainCall {
  readonly call: CallExpression;
  readonly path: Path;
  /** It is in the default value of this parameter, so it runs only if nothing is passed there. */
  readonly parameter?: number;
  /** It runs before the parent's constructor does. */
  readonly beforeSuper?: boolean;
}

const FUNCTIONS_AND_CLASSES = /^(?:Function|ArrowFunction|Class)(?:Expression|Declaration)$/;

/** The parts of a node that run whenever the node does. */
function certainParts(node: Node): (Node | null)[] {
  switch (node.type) {
    case "LogicalExpression":
      return [node.left];
    case "AssignmentExpression":
      return ["&&=", "||=", "??="].includes(node.operator) ? [node.left] : [node.left, node.right];
    case "ConditionalExpression":
    case "IfStatement":
    case "WhileStatement":
      return [node.test];
    case "SwitchStatement":
      return [node.discriminant];
    case "ForStatement":
      return [node.init];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.right];
    case "ChainExpression":
      return [startOfChain(node.expression)];
    case "AssignmentPattern":
      return [];
    case "ExpressionStatement":
    case "ReturnStatement":
      return childrenOf(node);
    default:
      // What fails in a `try` may be caught, and other statements may be left halfway.
      return node.type.endsWith("Statement") || FUNCTIONS_AND_CLASSES.test(node.type) ? [] : childrenOf(node);
  }
}

/** What comes before the first `?.` of a chain. */
function startOfChain(chain: Node): Node {
  let start = chain;
  for (let link: Node | undefined = chain; link;) {
    const isOptional = "optional" in link && link.optional;
    if (link.type === "MemberExpression") link = link.object;
    else if (link.type === "CallExpression") link = link.callee;
    else link = link.type === "TSNonNullExpression" ? link.expression : undefined;
    if (link && isOptional) start = link;
  }
  return start;
}

/** The calls that run whenever a node does, in the order in which they run. */
function callsIn(node: Node | null): CallExpression[] {
  if (!node) return [];
  const calls = certainParts(node).flatMap(callsIn);
  return node.type === "CallExpression" ? [...calls, node] : calls;
}

function mayLeave(node: Node): boolean {
  if (node.type === "ReturnStatement" || node.type === "ThrowStatement") return true;
  return /(?:Statement|Case|Clause)$/.test(node.type) && childrenOf(node).some(mayLeave);
}

function callsOfFields({ node, path }: FoundClass): CertainCall[] {
  return node.body.body
    .flatMap((member) =>
      (member.type === "PropertyDefinition" || member.type === "AccessorProperty") && !member.static
        ? callsIn(member.value)
        : [],
    )
    .map((call) => ({ call, path }));
}

function callsOfConstructor(found: FoundClass): CertainCall[] {
  const { initializer } = found;
  if (!initializer) return [];
  const path = [...found.path, initializer, initializer.body!];
  const calls: CertainCall[] = initializer.params.flatMap((each, parameter) => {
    const pattern = each.type === "TSParameterProperty" ? each.parameter : each;
    const value = pattern.type === "AssignmentPattern" ? pattern.right : null;
    return callsIn(value).map((call) => ({ call, path, parameter }));
  });
  for (const statement of initializer.body!.body) {
    calls.push(...callsIn(statement).map((call) => ({ call, path })));
    if (mayLeave(statement)) break;
  }
  return calls;
}

/** The calls in a class's field initialisers and constructor that no condition guards, in order. */
export function certainCalls(found: FoundClass): CertainCall[] {
  const calls = callsOfConstructor(found);
  const superAt = calls.findIndex(({ call }) => call.callee.type === "Super");
  return [
    ...calls.slice(0, Math.max(superAt, 0)).map((call) => ({ ...call, beforeSuper: true })),
    ...callsOfFields(found),
    ...calls.slice(superAt + 1),
  ];
}
