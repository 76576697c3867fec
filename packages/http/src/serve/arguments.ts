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

/** A parameter's value before validation. An injected one is left empty. */
export function rawValue(
  parameter: Parameter | undefined,
  { settings, request, response }: Exchange,
): unknown {
  if (!parameter || parameter.in === "scope") return undefined;
  if (parameter.in === "request") return request;
  if (parameter.in === "response") return response;
  const whole = settings.server.input(request, parameter.in);
  const { name } = parameter;
  if (name === undefined) return whole;
  return Object.hasOwn(Object(whole) as object, name) ? (whole as Record<string, unknown>)[name] : undefined;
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

/** Reads and validates every argument, so that one response names every wrong field. */
export function readArguments(
  parameters: Parameters,
  exchange: Exchange,
): unknown[] | InvalidInput | Promise<unknown[] | InvalidInput> {
  const outcomes = parameters.map((parameter) => {
    try {
      const value = rawValue(parameter, exchange);
      const schema = (parameter as RouteInput | undefined)?.schema;
      return schema ? schema["~standard"].validate(value) : { value };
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
