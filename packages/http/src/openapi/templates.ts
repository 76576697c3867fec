import { asSent } from "../routes/paths.js";

/** A path as OpenAPI writes it, such as "/orders/{id}". */
export interface Template {
  readonly path: string;
  /** For each parameter, from its name in the route to its name in the path. */
  readonly parameters: ReadonlyMap<string, string>;
}

/** An optional part: `{...}` on Express 5, or `/:name?` on Express 4. */
const OPTIONAL = /(?<!\\)\{((?:\\.|[^{}\\])*)\}|([/.]?:[\w$]+)\?/;
/** The pattern that Express 4 allows after a parameter's name. */
const CONSTRAINT = /(?<!\\)(:[\w$]+)\((?:\\.|[^()\\])*\)/g;
/** An escaped character, a parameter, a wildcard without a name, or a part of a regular expression. */
const SYNTAX = /\\(.)|[:*](?:"([^"]+)"|([\w$]+))|(\*)|[?+()[\]{}|^]/g;

/** OpenAPI has no optional parts, so a path that has them is several paths. */
function alternatives(path: string): string[] {
  const match = OPTIONAL.exec(path);
  if (!match) return [path];
  const parts = ["", match[1] ?? match[2]!];
  return [...new Set(parts.flatMap((part) => alternatives(path.replace(OPTIONAL, () => part))))];
}

function parse(path: string): { shape: string; names: string[] } | undefined {
  const names: string[] = [];
  let wildcards = 0;
  let isPattern = false;
  const shape = asSent(path).replace(
    SYNTAX,
    (_, ...[escaped, quoted, bare, wildcard]: (string | undefined)[]) => {
      if (escaped) return /[{}?#]/.test(escaped) ? encodeURIComponent(escaped) : escaped;
      const name = quoted ?? bare ?? (wildcard && String(wildcards++));
      if (name) names.push(name);
      else isPattern = true;
      return "{}";
    },
  );
  return isPattern ? undefined : { shape: shape || "/", names };
}

/** The paths of one document. */
export class Templates {
  /** OpenAPI forbids paths that differ only in the names of their parameters, so the first one's names are kept. */
  private readonly namesByShape = new Map<string, readonly string[]>();

  /** The paths that a route's pattern stands for; `undefined` for a regular expression. */
  of(pattern: string): Template[] | undefined {
    const parsed = alternatives(pattern.replace(CONSTRAINT, "$1")).map(parse);
    if (!parsed.every((each) => each !== undefined)) return undefined;
    return parsed.map(({ shape, names }) => {
      const shown = this.namesByShape.get(shape) ?? names;
      this.namesByShape.set(shape, shown);
      let next = 0;
      return {
        path: shape.replaceAll("{}", () => `{${shown[next++]}}`),
        parameters: new Map(names.map((name, index) => [name, shown[index]!])),
      };
    });
  }
}
