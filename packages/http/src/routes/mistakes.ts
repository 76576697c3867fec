import type { Class } from "@tenon/core";
import type { MethodDeclaration } from "../decorators/declarations.js";
import { parameterNames } from "./paths.js";

/** How many arguments a method needs. A decorator that replaces it may add some of its own, or forward any number. */
function requiredArguments(controller: Class, key: string | symbol, written = Infinity): number {
  for (let owner = controller.prototype as object | null; owner; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (!descriptor) continue;
    return typeof descriptor.value === "function"
      ? Math.min((descriptor.value as () => void).length, written)
      : 0;
  }
  return 0;
}

/** `index` is that of the parameter at fault, if one is. */
interface Mistake {
  readonly text: string;
  readonly index?: number;
}

/** What is wrong with the decorators of one method, whose routes have these paths. */
export function mistakesIn(
  controller: Class,
  key: string | symbol,
  { parameters, length }: MethodDeclaration,
  paths: string[],
): Mistake[] {
  if (paths.length === 0) return [{ text: "It has decorators but no route. Add one, such as @Get()." }];
  const inPaths = paths.flatMap(parameterNames);
  // Paths are matched percent-encoded, which would change such a name.
  const mistakes: Mistake[] = inPaths
    .filter((name) => /[^!-~]/.test(name))
    .map((name) => ({
      text: `The parameter "${name}" has a space or is not ASCII. Rename it with a to z, digits and _.`,
    }));
  const required = requiredArguments(controller, key, length);
  const mistakeAt = (index: number): string | undefined => {
    const parameter = parameters[index];
    if (!parameter && index < required) {
      return `Nothing fills parameter ${index}. Give it @Param(), @Query(), @Body(), @Headers(), @Injected(), @Reply(), @Req() or @Res().`;
    }
    if (parameter?.in === "params" && /\D/.test(parameter.name ?? "") && !inPaths.includes(parameter.name!)) {
      return (
        `@Param("${parameter.name}") is not in ${paths.join(" or ")}. Add :${parameter.name} to the path or, for a ` +
        "parameter of the path that the controllers are mounted on, take them all with @Param()."
      );
    }
    if (
      parameter?.in === "reply" &&
      parameters.some((each) => each?.in === "response" && !each.passthrough)
    ) {
      return "With @Res() the method may answer by itself, and its @Reply() would be lost. Write @Res({ passthrough: true }).";
    }
    return undefined;
  };
  for (let index = 0; index < Math.max(required, parameters.length); index++) {
    const text = mistakeAt(index);
    if (text) mistakes.push({ text, index });
  }
  return mistakes;
}
