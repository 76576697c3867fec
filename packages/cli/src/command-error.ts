/** A wrong call, or an entry that fails to load. The user sees the message alone, and the exit code is 2. */
export class CommandError extends Error {}
