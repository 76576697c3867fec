export function messageOf(error: unknown): string {
  if (error instanceof AggregateError) return error.errors.map(messageOf).join("\n");
  if (!(error instanceof Error)) return String(error);
  // `await using` throws this when the work and the disposal both fail.
  if ("suppressed" in error && "error" in error)
    return [error.suppressed, error.error].map(messageOf).join("\n");
  return error.message;
}

/** Text from a user's file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
