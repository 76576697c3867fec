import { displayName } from "@tenon/core/extension";
import { checkOptions, invalidArgument } from "@tenon/http/adapter";
import { type Access, toAccess } from "./access.js";
import { decode } from "./decode.js";
import { problemAt, RouteFileError, type RouteFileProblem } from "./error.js";
import { type HttpMethod, namesService, readStatement, type Statement } from "./statements.js";
import { Mistake, quote, type Word, wordsOf } from "./words.js";

/** One route of a route file. */
export interface Route {
  readonly http: HttpMethod;
  readonly path: string;
  /** The string key of a provider. */
  readonly service: string;
  readonly method: string;
  readonly access: Access;
  readonly line?: number;
  /** The file that it came from, for errors. It is not enumerable. */
  readonly file?: string;
}

/** The options of `parseRoutes`. */
export interface ParseRoutesOptions {
  /** The name to show in errors. */
  file?: string;
}

/** Every route holds all the rules in force, so without a limit a file's routes could grow as its size squared. */
const MAX_RULES = 100;

/** What the lines so far have said. */
class Reader {
  readonly routes: Route[] = [];
  service: string | undefined = undefined;
  readonly #rules = new Map<string, boolean>();
  /** Every name that has been allowed since the last reset, even if it is denied now. */
  readonly #everAllowed = new Set<string>();
  /** Shared by the routes that are under the same rules. */
  #access: Access | undefined = undefined;

  constructor(readonly file: string | undefined) {}

  read(text: string, line: number): Mistake | undefined {
    if (text === "") return undefined;
    const words = wordsOf(text);
    if (words instanceof Mistake) return words;
    // The routes below a malformed "with" are not at fault themselves.
    if (namesService(words)) this.service = "";
    const statement = readStatement(words);
    return !statement || statement instanceof Mistake ? statement : this.#apply(statement, line);
  }

  #apply(statement: Statement, line: number): Mistake | undefined {
    switch (statement.kind) {
      case "route":
        return this.#addRoute(statement, line);
      case "rule":
        return this.#addRules(statement.names, statement.allows);
      case "with":
        this.service = statement.service;
        return undefined;
      case "reset":
        this.#rules.clear();
        this.#everAllowed.clear();
        return (this.#access = undefined);
    }
  }

  #addRules(names: Word[], allows: boolean): Mistake | undefined {
    this.#access = undefined;
    for (const { text, index } of names) {
      if (this.#rules.size === MAX_RULES && !this.#rules.has(text)) {
        return new Mistake(
          index,
          `At most ${MAX_RULES} names may be under rules at once. Put "access reset" earlier.`,
        );
      }
      this.#rules.set(text, allows);
      if (allows) this.#everAllowed.add(text);
    }
    return undefined;
  }

  #addRoute(statement: Statement & { kind: "route" }, line: number): Mistake | undefined {
    const { http, path, service = this.service, method } = statement;
    if (service === undefined) {
      const text = `${quote(method)} has no service. Name one before the method, or put "with <service>" above.`;
      return new Mistake(method.index, text);
    }
    const route = {
      http,
      path,
      service,
      method: method.text,
      access: (this.#access ??= toAccess(this.#rules, this.#everAllowed)),
      line,
    };
    this.routes.push(Object.defineProperty(route, "file", { value: this.file }));
    return undefined;
  }
}

/**
 * Parses a route file, given as text or as bytes in UTF-8 or UTF-16. If it is malformed, a `RouteFileError`
 * has every bad line.
 *
 * @example
 * parseRoutes("GET /health -> status check");
 */
export function parseRoutes(source: string | Uint8Array, options: ParseRoutesOptions = {}): Route[] {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw invalidArgument(`parseRoutes() was given ${displayName(source)}. Give the text of a route file.`);
  }
  checkOptions(options, { file: "string" }, "parseRoutes");
  const { file = "<routes>" } = options;
  const reader = new Reader(options.file);
  const problems: RouteFileProblem[] = [];
  for (const [index, text] of decode(source, file)
    .split(/\r\n?|\n/)
    .entries()) {
    const mistake = reader.read(text, index + 1);
    if (mistake) problems.push(problemAt(file, index + 1, mistake.index + 1, mistake.text));
  }
  if (problems.length > 0) throw new RouteFileError(file, problems);
  return reader.routes;
}
