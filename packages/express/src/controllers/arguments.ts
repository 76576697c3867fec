import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Request, Response } from "express";
import { isThenable } from "../scope/scoped.js";
import type { InputSource, ParameterNote } from "./notes.js";

/** One way in which a request fails a schema. */
export interface InputIssue {
  readonly in: InputSource;
  /** The path to the field, such as "items.0.quantity"; empty for the whole. */
  readonly field: string;
  readonly message: string;
}

/** The arguments of a route's method, or else why there are none. */
export type Reading = { readonly args: unknown[]; readonly issues: InputIssue[] | undefined };

type Outcome = StandardSchemaV1.Result<unknown>;
type Parameters = readonly (ParameterNote | undefined)[];

function valueOf({ source, name }: ParameterNote, req: Request, res: Response): unknown {
  if (source === "req") return req;
  if (source === "res") return res;
  const whole: unknown = req[source];
  if (name === undefined) return whole;
  return Object.hasOwn(Object(whole) as object, name) ? (whole as Record<string, unknown>)[name] : undefined;
}

function toIssue(
  { source, name }: ParameterNote,
  { path = [], message }: StandardSchemaV1.Issue,
): InputIssue {
  const keys = Array.from(path, (segment) => String(typeof segment === "object" ? segment.key : segment));
  return {
    in: source as InputSource,
    field: (name === undefined ? keys : [name, ...keys]).join("."),
    message,
  };
}

function gather(parameters: Parameters, outcomes: Outcome[]): Reading {
  let issues: InputIssue[] | undefined;
  const args = outcomes.map((outcome, index) => {
    if (!outcome.issues) return outcome.value;
    issues ??= [];
    for (const issue of outcome.issues) issues.push(toIssue(parameters[index]!, issue));
    return undefined;
  });
  return { args, issues };
}

/** Reads and validates every argument, so that one response names every wrong field. */
export function readArguments(
  parameters: Parameters,
  req: Request,
  res: Response,
): Reading | Promise<Reading> {
  const outcomes = parameters.map((note) => {
    try {
      const value = note && valueOf(note, req, res);
      return note?.schema ? note.schema["~standard"].validate(value) : { value };
    } catch (error) {
      // Throwing now would leave an earlier schema's promise with nobody to hear it reject.
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it is the schema's own
      return Promise.reject(error);
    }
  });
  return outcomes.some(isThenable)
    ? Promise.all(outcomes.map(async (each) => each)).then((settled) => gather(parameters, settled))
    : gather(parameters, outcomes as Outcome[]);
}

/** The default answer to a request that fails a schema. */
export function sendIssues(issues: readonly InputIssue[], _req: Request, res: Response): void {
  const fields = new Set(issues.map((issue) => (issue.field ? `${issue.in}.${issue.field}` : issue.in)));
  res.status(400).json({ message: `Invalid request: ${[...fields].join(", ")}`, issues });
}
