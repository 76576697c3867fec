import { createProblem, type Facts } from "./facts.js";
import { sharedState } from "./platform.js";

/** A place where Tenon cannot tell what a program means, and goes on with the answer that it has always given. */
export interface ProviderWarning {
  readonly code: string;
  /** The provider's display name. */
  readonly path: readonly string[];
  /** What Tenon cannot tell, what it does, and how to settle it. It starts with the code in brackets. */
  readonly message: string;
  /** The option that settles it, such as `deps`. */
  readonly option: string;
}

interface Audience {
  /** The messages that it has had. */
  readonly told: Set<string>;
  readonly listener?: (warning: ProviderWarning) => void;
}

/** The console, and then each capture that is open. */
function audiences(): Audience[] {
  return sharedState<Audience[]>("warnings", [{ told: new Set() }]);
}

/** Prints a warning about the provider called `name`, unless this process has printed the same one. */
export function warnOnce(code: string, name: string, option: string, facts: Facts): void {
  const { told, listener } = audiences().at(-1)!;
  const warning = Object.assign(createProblem(code, [name], facts), { option });
  if (told.has(warning.message)) return;
  told.add(warning.message);
  if (listener) listener(warning);
  else console.warn(warning.message);
}

/**
 * Hands each warning to `listener`, once, in place of the console, until the function that it returns is called.
 * Of several captures, the newest gets them.
 */
export function captureWarnings(listener: (warning: ProviderWarning) => void): () => void {
  const audience = { told: new Set<string>(), listener };
  const open = audiences();
  open.push(audience);
  return () => {
    if (open.includes(audience)) open.splice(open.indexOf(audience), 1);
  };
}
