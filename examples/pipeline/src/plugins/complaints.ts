import { messageOf } from "../messages.js";

export type Validate = (options: unknown) => unknown;

export interface Complaint {
  /** The keys that lead from `options` to the faulty value. */
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** An issue as zod, Valibot and other Standard Schema libraries give it. */
interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { key: PropertyKey })[];
  /** The keys that zod did not expect. */
  readonly keys?: readonly string[];
}

function fromIssues(holder: unknown): Complaint[] | undefined {
  const issues = (holder as { issues?: unknown } | undefined)?.issues;
  if (!Array.isArray(issues)) return undefined;
  return issues.map(({ message, path = [], keys = [] }: Issue) => ({
    path: [...path.map((step) => (typeof step === "object" ? step.key : step)), ...keys.slice(0, 1)],
    message,
  }));
}

/** A module refuses options by throwing, or by returning `false`, messages or a schema's failed result. */
export async function complaintsOf(validate: Validate, options: unknown): Promise<Complaint[]> {
  const about = (problem: unknown): Complaint[] =>
    fromIssues(problem) ?? [{ path: [], message: messageOf(problem) }];
  let result: unknown;
  try {
    result = await validate(options);
  } catch (error) {
    return about(error);
  }
  if (result === false) return about("The module does not accept these options.");
  if (typeof result === "string" || result instanceof Error) return about(result);
  if (Array.isArray(result)) return result.flatMap(about);
  const { success, error } = (result ?? {}) as { success?: unknown; error?: unknown };
  return success === false ? about(error ?? result) : [];
}
