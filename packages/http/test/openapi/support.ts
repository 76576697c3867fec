import { compileFunction } from "node:vm";
import { Body, Controller, openApi, Post, Returns } from "@tenon/http";

/** Node's own `require`. Unlike Jest's, it can load a package that has only ES modules. */
export const requireNatively = compileFunction(
  "return process.getBuiltinModule('node:module').createRequire(from)",
  ["from"],
)(__filename);

const { Validator } = requireNatively("@seriousme/openapi-schema-validator");
const { default: Ajv } = requireNatively("ajv/dist/2020");
const validator = new Validator();

export const info = { title: "Shop", version: "1.0.0" };

export function ref(name: string) {
  return { $ref: `#/components/schemas/${name}` };
}

export function json(schema: object) {
  return { "application/json": { schema } };
}

/** The document of some controllers, once an independent validator has accepted it and its references. */
export async function documentOf(source, options = {}) {
  const document = openApi(source, { ...info, ...options });
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  return document;
}

/** Whether a schema in a document accepts a value. It throws if the schema is no valid JSON Schema. */
export function accepts({ components }, schema: object, value: unknown): boolean {
  return new Ajv({ strict: false, validateFormats: false }).validate({ ...schema, components }, value);
}

/** A controller with one route, POST /<path>, that takes and returns the given schemas. */
export function echo(path: string, body, response = body) {
  @Controller(path)
  class EchoController {
    @Post()
    @Returns(200, response)
    send(@Body(body) value: unknown) {
      return value;
    }
  }
  return EchoController;
}

export function bodiesAt(document, path: string) {
  const { requestBody, responses } = document.paths[path].post;
  return {
    request: requestBody.content["application/json"].schema,
    response: responses[200].content["application/json"].schema,
  };
}
