import { type ErrorCode, TenonError } from "@tenon/core";

function check(thrown: unknown, code: ErrorCode, path: string[] | undefined): TenonError {
  expect(thrown).toBeInstanceOf(TenonError);
  const error = thrown as TenonError;
  expect({ code: error.code, path: error.path, message: error.message }).toEqual({
    code,
    path: path ?? error.path,
    message: expect.stringMatching(`^\\[${code}\\] `),
  });
  return error;
}

/** Expects a TenonError with this code and, if one is given, this path. */
export function expectError(action: () => unknown, code: ErrorCode, path?: string[]): TenonError {
  let thrown: unknown = "Nothing was thrown.";
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  return check(thrown, code, path);
}

export function reasonOf(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    () => "The promise was fulfilled.",
    (reason) => reason,
  );
}

export async function expectRejection(promise: Promise<unknown>, code: ErrorCode, path?: string[]) {
  return check(await reasonOf(promise), code, path);
}
