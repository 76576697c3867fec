import { z } from "zod";

export type FileStoreErrorCode =
  | "CLOSED"
  | "CORRUPT"
  | "INVALID_DATA"
  | "INVALID_NAME"
  | "INVALID_OPTIONS"
  | "LOCKED"
  | "NOT_FOUND"
  | "OUTSIDE";

/** Something that the store refuses. Failures of the file system itself come as Node raises them. */
export class FileStoreError extends Error {
  override readonly name = "FileStoreError";

  constructor(
    readonly code: FileStoreErrorCode,
    message: string,
    cause?: unknown,
  ) {
    super(cause === undefined ? message : `${message}\n${explain(cause)}`, { cause });
  }
}

function explain(cause: unknown): string {
  return cause instanceof z.ZodError ? z.prettifyError(cause) : (cause as Error).message;
}
