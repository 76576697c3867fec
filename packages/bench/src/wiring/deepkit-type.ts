import { className } from "./classes.js";
import type { Service } from "./graphs.js";

/** In Deepkit's bytecode, a position in the list before it is one character. */
const at = (position: number): string => String.fromCharCode(33 + position);

/** The statement that gives a class the `__type` that Deepkit's type compiler emits for its constructor. */
export function deepkitType({ name, needs }: Service): string {
  const parameters = needs.map((need) => `() => ${className(need)}, "${need}", `).join("");
  const reading = needs.map((_, index) => `P7${at(2 * index)}2${at(2 * index + 1)}`).join("");
  const bytecode = `P${reading}"0${at(2 * needs.length)}5w${at(2 * needs.length + 1)}`;
  const Class = className(name);
  return `${Class}.__type = [${parameters}"constructor", "${Class}", ${JSON.stringify(bytecode)}];`;
}
