// NestJS's fixes for what Tenon finds.
import type { ErrorCode, Problem } from "@tenon/core";
import { createProblem, displayName, type Facts, factsOf } from "@tenon/core/extension";
import type { ScannedModule } from "@tenon/modules/extension";
import { BUILT_IN_CLASSES } from "@tenon/modules/nest";
import { packageOf } from "../advice/packages.js";
import { described } from "./findings.js";
import { withOriginals } from "./originals.js";
import { ITSELF, type StandIns, UNDEFINED } from "./stand-ins.js";

/** What TypeScript emits for a type that does not exist at run time. */
export const ERASED: readonly { readonly name: string }[] = [
  Object,
  Function,
  String,
  Number,
  Boolean,
  Array,
  Symbol,
  BigInt,
  Promise,
];

type Rewording = Partial<Facts> & { readonly code?: ErrorCode };

/** Takes the place of all that Tenon advised. */
function instead(fix: string, more?: Rewording): Rewording {
  return { fix, hint: undefined, choices: [], origin: undefined, ...more };
}

function rewordMissing({ path }: Problem, facts: Facts, standIns: StandIns, isProvided: boolean): Rewording {
  const [consumer, name] = path.slice(-2) as [string, string];
  const type = standIns.originalOf(facts.token);
  if (facts.token === UNDEFINED) {
    return instead("Two files probably import each other. Write @Inject(forwardRef(() => Other)) in both.", {
      code: "UNKNOWN_PARAMETER_TYPE",
      what: `A dependency of ${consumer} is undefined.`,
      token: undefined,
    });
  }
  if (facts.token === ITSELF) {
    return instead(
      "NestJS does not look further for a provider's own token. Remove the dependency, or use another token.",
      {
        code: "CIRCULAR_DEPENDENCY",
        what: `${consumer} injects its own token.`,
        token: facts.provider?.token,
      },
    );
  }
  if (type && ERASED.includes(type)) {
    const site = facts.sites?.[0];
    const isTyped = site?.kind === "parameter" || site?.kind === "property";
    return instead(
      "An interface, a primitive, a union or an `import type` is no token, and a default value does not help. " +
        "Name a token with @Inject(), or add @Optional(). If the type is a class, import it as a value; two files may also import each other.",
      {
        code: "UNKNOWN_PARAMETER_TYPE",
        what: `A dependency of ${consumer} has the type ${name} at run time.`,
        choices: isTyped ? [[{ kind: "importValue", site }]] : [],
      },
    );
  }
  if (BUILT_IN_CLASSES.includes(name) && type) {
    return instead(
      `This ${name} is not that of the application's @nestjs/core. Look for a second copy of that package.`,
    );
  }

  const role = isProvided ? undefined : standIns.roles.get(type);
  if (role === "controller") {
    // One that has no @Controller() is reported where it is listed.
    return instead(
      `${name} is a controller, which cannot be injected. Move what ${consumer} needs of it into a provider.`,
      { origin: type },
    );
  }
  if (role) {
    const fix = `Using ${name} as ${described(role)} does not provide it. Add it to providers too.`;
    return { fix, hint: undefined, origin: undefined };
  }
  if (typeof facts.token === "string" && !isProvided && !facts.origin) {
    return {
      fix: `${facts.fix}\nFor a package's decorator, such as @InjectRepository(User), that module comes from a call such as forFeature([User]).`,
    };
  }
  if (type && !isProvided && !facts.origin && packageOf(type)) {
    return {
      fix: `${facts.fix}\nIf the package has a decorator for it, such as @InjectRepository(User), put that on the parameter.`,
    };
  }
  const ownRole = standIns.roles.get(facts.provider?.token);
  return ownRole
    ? {
        fix: `${facts.fix}\nNestJS builds ${described(ownRole)} in each module that uses it, from what that module sees.`,
      }
    : {};
}

/** Tenon cannot see that a class is built under another token, because it has another stand-in there. */
function withoutSecondInstance(facts: Facts, { builtFor }: StandIns): Facts {
  const { token, choices } = facts;
  const providesIt = choices?.flat().some((edit) => edit.kind === "add" && edit.list === "providers");
  if (!providesIt || !builtFor.has(token)) return facts;
  const hint = `${displayName(token)} is built for the token ${displayName(builtFor.get(token))}, so another provider would make a second instance.`;
  return { ...facts, hint, choices: [] };
}

const FIXES: Partial<Record<ErrorCode, string>> = {
  CIRCULAR_DEPENDENCY:
    "Move what they share into another provider, or write @Inject(forwardRef(() => Other)) on both sides.",
  CAPTIVE_DEPENDENCY:
    "NestJS never promotes an application-wide enhancer. Give its provider scope: Scope.REQUEST.",
};

/** Gives a function that turns a problem of the stand-ins into one of the application, with the fix that works in NestJS. */
export function inNestTerms(
  standIns: StandIns,
  modules: readonly ScannedModule[],
): (found: Problem) => Problem {
  let provided: Set<unknown> | undefined;
  return (found) => {
    const facts = factsOf(found);
    provided ??= new Set(modules.flatMap(({ providers }) => [...providers.keys()]));
    const { code = found.code, ...changes }: Rewording =
      found.code === "MISSING_PROVIDER"
        ? rewordMissing(found, facts, standIns, provided.has(facts.token))
        : { fix: FIXES[found.code] ?? facts.fix };
    const reworded = withOriginals({ ...facts, ...changes }, standIns);
    return createProblem(code, found.path, withoutSecondInstance(reworded, standIns));
  };
}
