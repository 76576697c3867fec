import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { InputSource, Parameter, RouteInput } from "../decorators/declarations.js";
import type { Route } from "../routes/route.js";
import type { Exchange } from "../scope/exchange.js";
import { isThenable } from "../serve/and-then.js";
import { OverLimit } from "./nested.js";
import { fieldOf, partOf, type Reader, readerOf } from "./readers.js";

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

/** The reader of a parameter that has no schema. An injected one is left empty. */
function rawReaderOf(parameter: Parameter | undefined): Reader {
  if (!parameter || parameter.in === "scope") return () => undefined;
  if (parameter.in === "request") return ({ request }) => request;
  if (parameter.in === "response") return ({ response }) => response;
  if (parameter.in === "reply")
    return (exchange) => (exchange.reply ??= { status: undefined, headers: new Headers() });
  const { in: source, name } = parameter;
  return (exchange) => fieldOf(partOf(exchange, source), name);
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

function refuseOverLimit(error: unknown): Outcome {
  if (error instanceof OverLimit) return { issues: [{ message: error.message }] };
  throw error;
}

function validatorOf(
  parameter: Parameter | undefined,
  { convert }: Route,
): (exchange: Exchange) => Outcome | Promise<Outcome> {
  const schema = (parameter as RouteInput | undefined)?.schema;
  const read = schema ? readerOf(parameter as RouteInput, convert) : rawReaderOf(parameter);
  if (!schema) return (exchange) => ({ value: read(exchange) });
  const validate = (value: unknown): Outcome | Promise<Outcome> => schema["~standard"].validate(value);
  return (exchange) => {
    const value = read(exchange);
    return value instanceof Promise ? value.then(validate, refuseOverLimit) : validate(value);
  };
}

/** Gives the step that reads and validates every argument, so that one response names every wrong field. */
export function argumentsReaderOf(
  route: Route,
): (exchange: Exchange) => unknown[] | InvalidInput | Promise<unknown[] | InvalidInput> {
  const { parameters } = route;
  if (!route.inputs.some((input) => input.schema)) {
    const readers = parameters.map(rawReaderOf);
    return (exchange) => {
      const args = new Array<unknown>(readers.length);
      for (let index = 0; index < readers.length; index++) args[index] = readers[index]!(exchange);
      return args;
    };
  }
  const validators = parameters.map((parameter) => validatorOf(parameter, route));
  return (exchange) => {
    const outcomes = validators.map((validate) => {
      try {
        return validate(exchange);
      } catch (error) {
        // Throwing now would leave an earlier schema's promise with nobody to hear it reject.
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it is the schema's own
        return Promise.reject(error);
      }
    });
    return outcomes.some(isThenable)
      ? Promise.all(outcomes.map(async (each) => each)).then((settled) => gather(parameters, settled))
      : gather(parameters, outcomes as Outcome[]);
  };
}
