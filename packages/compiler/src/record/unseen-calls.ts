import type { Node } from "oxc-parser";
import { isTypeScript, mayHaveClasses } from "../syntax/origins.js";
import { parse, placeOf, walk } from "../syntax/parse.js";
import { classesIn } from "./classes.js";
import { injectCalls, possibleInject } from "./inject-calls.js";

/** A call that `transform` does not record. */
export interface UnseenCall {
  /** It starts at 1, as does `column`. */
  readonly line: number;
  readonly column: number;
  /** The call as it is written. */
  readonly code: string;
  /** An expression for the function that it calls, valid at the top of the file. It may not be Tenon's `inject`. */
  readonly callee: string;
  /** It may not run when a class is instantiated, or its argument is known only then. */
  readonly reason: "conditional" | "dynamic";
}

/** The calls in a TypeScript file that may be to `inject`, and that `transform` leaves to run time. */
export function unseenCalls(source: string, file: string): UnseenCall[] {
  if (!isTypeScript(file) || !(/inject/i.test(source) || mayHaveClasses(source))) return [];
  const program = parse(source, file);
  const certain = classesIn(program, source).flatMap(injectCalls);
  const dependencies = new Map<Node, string | undefined>(certain.map((each) => [each.call, each.dependency]));
  const unseen: UnseenCall[] = [];
  walk(program, (node, path) => {
    const callee = node.type === "CallExpression" && !dependencies.get(node) && possibleInject(node, path);
    if (callee) {
      unseen.push({
        ...placeOf(source, node.start),
        code: source.slice(node.start, node.end),
        callee: callee.code,
        reason: dependencies.has(node) ? "dynamic" : "conditional",
      });
    }
    return true;
  });
  return unseen;
}
