import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { InputSource, Parameter, RouteInput } from "../decorators/declarations.js";
import type { Exchange } from "../scope/exchange.js";
import { isThenable } from "./and-then.js";

/** One way in which a request fails a schema. */
export interface InputIssue {
  readonly in: InputSource;
  /** The path to the field, such as "items.0.quantity"; empty for the whole. */
  readonly field: string;
  readonly message: string;
}

/** The outcome of a request that fails a schema. Its fields are the body of the default answer. */
export class InvalidInput {
  readonly message: string;
  readonly issues: readonly InputIssue[];

  constructor(issues: readonly InputIssue[]) {
    const fields = new Set(issues.map((issue) => (issue.field ? `${issue.in}.${issue.field}` : issue.in)));
    this.message = `Invalid request: ${[...fields].join(", ")}`;
    this.issues = issues;
  }
}

type Outcome = StandardSchemaV1.Result<unknown>;
type Parameters = readonly (Parameter | undefined)[];

function read(
  parameter: Parameter | undefined,
  { settings, request, response }: Exchange,
): Outcome | Promise<Outcome> {
  if (!parameter || parameter.in === "scope") return { value: undefined };
  if (parameter.in === "request") return { value: request };
  if (parameter.in === "response") return { value: response };
  const { name, schema } = parameter;
  let value = settings.server.input(request, parameter.in);
  if (name !== undefined) {
    value = Object.hasOwn(Object(value) as object, name)
      ? (value as Record<string, unknown>)[name]
      : undefined;
  }
  return schema ? schema["~standard"].validate(value) : { value };
}

function toIssue(input: RouteInput, { path = [], message }: StandardSchemaV1.Issue): InputIssue {
  const keys = Array.from(path, (segment) => String(typeof segment === "object" ? segment.key : segment));
  return {
    in: input.in,
    field: (input.name === undefined ? keys : [input.name, ...keys]).join("."),
    message,
  };
}

function gather(parameters: Parameters, outcomes: Outcome[]): unknown[] | InvalidInput {
  let issues: InputIssue[] | undefined;
  const args = outcomes.map((outcome, index) => {
    if (!outcome.issues) return outcome.value;
    issues ??= [];
    for (const issue of outcome.issues) issues.push(toIssue(parameters[index] as RouteInput, issue));
    return undefined;
  });
  return issues ? new InvalidInput(issues) : args;
}

/** Reads and validates every argument, so that one response names every wrong field. Injected ones are left empty. */
export function readArguments(
  parameters: Parameters,
  exchange: Exchange,
): unknown[] | InvalidInput | Promise<unknown[] | InvalidInput> {
  const outcomes = parameters.map((parameter) => {
    try {
      return read(parameter, exchange);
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
