// A browser's bundle generates no code.

export function compileMethods(): undefined {
  return undefined;
}
