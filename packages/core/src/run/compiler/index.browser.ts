// A browser's bundle leaves the code generator out. Pages seldom build anything often, and many forbid generated code.

export function compile(): undefined {
  return undefined;
}
