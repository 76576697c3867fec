import type { Class, Function as FunctionNode, Program } from "oxc-parser";
import { type Path, walk } from "../syntax/parse.js";

export interface FoundClass {
  readonly node: Class;
  /** It ends with the class itself. */
  readonly path: Path;
  /** Its constructor, leaving overloads aside. */
  readonly initializer: FunctionNode | undefined;
}

function constructorOf({ body }: Class): FunctionNode | undefined {
  for (const member of body.body) {
    if (member.type === "MethodDefinition" && member.kind === "constructor" && member.value.body)
      return member.value;
  }
  return undefined;
}

/** Every class of a file that exists at run time, however deeply it is nested. */
export function classesIn(program: Program, source: string): FoundClass[] {
  const keywords = Array.from(source.matchAll(/\bclass\b/g), ({ index }) => index);
  const classes: FoundClass[] = [];
  walk(program, (node, path) => {
    if ("declare" in node && node.declare) return false;
    if (node.type === "ClassDeclaration" || node.type === "ClassExpression")
      classes.push({ node, path: [...path, node], initializer: constructorOf(node) });
    return keywords.some((index) => index >= node.start && index < node.end);
  });
  return classes;
}
