// A trial runs one claim of a guide on the other library and on Tenon. The results are printed at the end, as JSON.
import { TenonError } from "@tenon/core";

type Program = () => unknown;

const results = {};
process.on("exit", () => console.log(JSON.stringify(results)));

async function outcomeOf(program: Program): Promise<unknown> {
  try {
    return await program();
  } catch (error) {
    return error instanceof TenonError ? error.code : `threw ${error}`;
  }
}

/** Each program gives its own result. For Tenon, that may be the code of an error. */
export async function differ(claim: string, theirs: [unknown, Program], tenon: [unknown, Program]) {
  results[claim] = {
    expected: { theirs: theirs[0], tenon: tenon[0] },
    actual: { theirs: await outcomeOf(theirs[1]), tenon: await outcomeOf(tenon[1]) },
  };
}

/** Both programs give the expected result. */
export function agree(claim: string, expected: unknown, theirs: Program, tenon: Program) {
  return differ(claim, [expected, theirs], [expected, tenon]);
}

/** "refused", if the program throws the error that is meant. */
export function refusal(message: RegExp, program: Program): unknown {
  try {
    return program();
  } catch (error) {
    if (message.test(error.message)) return "refused";
    throw error;
  }
}

/** Whether asking twice gives one instance. */
export function isShared(get: Program): boolean {
  return get() === get();
}

/** What a program adds to a list. */
export async function logOf(program: (log: (entry: unknown) => void) => unknown): Promise<unknown[]> {
  const entries = [];
  await program((entry) => void entries.push(entry));
  return entries;
}
