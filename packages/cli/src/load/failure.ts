import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { CommandError } from "../command-error.js";
import { loadOrderHint } from "./load-order.js";
import { REFUSED } from "./source-channel.js";

export const ENVIRONMENT_HINT = "If it needs environment variables to load, give them with --env-file FILE.";

const NOT_THE_USERS_FRAME = /^\s+at .*\bnode:.*\n?/gm;
const RETHROW = "rethrow";

/**
 * Node knows the place of bad syntax in an ES module, but leaves it out of the stack. It adds that place when
 * the error passes through a script. To any other error it would add the script's own place.
 */
function stackWithPlace(error: SyntaxError): string | undefined {
  const { stack } = error;
  try {
    runInNewContext("throw error", { error }, { filename: RETHROW });
  } catch {
    // The throw has done its work.
  }
  return error.stack?.startsWith(RETHROW) ? stack : error.stack;
}

function describe(thrown: unknown): string {
  if (!(thrown instanceof Error)) return inspect(thrown);
  // An error's other properties are left out: they often hold the configuration that failed.
  return (thrown instanceof SyntaxError ? stackWithPlace(thrown) : thrown.stack) ?? thrown.message;
}

/** No variable would mend an import that leads nowhere, or bad syntax, unless that is of JSON which the code parses. */
function mayLackVariables(thrown: unknown): boolean {
  if (thrown instanceof SyntaxError) return thrown.message.includes("JSON");
  return !String((Object(thrown) as { code?: string }).code).endsWith("MODULE_NOT_FOUND");
}

/** Why the entry did not load, without the stack frames of Node and of the command. */
export function explainFailure(thrown: unknown, entry: string): string {
  const { code, message } = Object(thrown) as { code?: unknown; message: string };
  if (thrown instanceof CommandError || code === REFUSED) return message;
  const ownFrames = describe(thrown)
    .replace(NOT_THE_USERS_FRAME, "")
    .split("\n")
    .filter((line) => !line.includes(__dirname));
  const hint = loadOrderHint(thrown) ?? (mayLackVariables(thrown) && ENVIRONMENT_HINT);
  return [`${entry} failed to load.`, ownFrames.join("\n").trimEnd(), hint].filter(Boolean).join("\n\n");
}
