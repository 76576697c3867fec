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

/** What is wrong with the decorators of one method, whose routes have these paths. */
export function mistakesIn(
  controller: Class,
  key: string | symbol,
  { parameters, length }: MethodDeclaration,
  paths: string[],
): string[] {
  if (paths.length === 0) return ["It has decorators but no route. Add one, such as @Get()."];
  const inPaths = paths.flatMap(parameterNames);
  // Paths are matched percent-encoded, which would change such a name.
  const mistakes = inPaths
    .filter((name) => /[^!-~]/.test(name))
    .map(
      (name) => `The parameter "${name}" has a space or is not ASCII. Rename it with a to z, digits and _.`,
    );
  const required = requiredArguments(controller, key, length);
  for (let index = 0; index < Math.max(required, parameters.length); index++) {
    const parameter = parameters[index];
    if (!parameter && index < required) {
      mistakes.push(
        `Nothing fills parameter ${index}. Give it @Param(), @Query(), @Body(), @Headers(), @Injected(), @Req() or @Res().`,
      );
    } else if (
      parameter?.in === "params" &&
      /\D/.test(parameter.name ?? "") &&
      !inPaths.includes(parameter.name!)
    ) {
      mistakes.push(
        `@Param("${parameter.name}") is not in ${paths.join(" or ")}. Add :${parameter.name} to the path or, for a ` +
          "parameter of the path that the controllers are mounted on, take them all with @Param().",
      );
    }
  }
  return mistakes;
}
