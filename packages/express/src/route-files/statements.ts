import { MAX_PATH_LENGTH } from "@tenon/http/adapter";
import { SPECIAL_NAMES } from "./access.js";
import { Mistake, quote, type Word } from "./words.js";

// The grammar of one line. What lines mean together is in parse.ts.

export const HTTP_METHODS = ["get", "post", "put", "patch", "delete", "head", "options"] as const;

export type HttpMethod = (typeof HTTP_METHODS)[number];

export type Statement =
  | { kind: "route"; http: HttpMethod; path: string; service: string | undefined; method: Word }
  | { kind: "with"; service: string }
  | { kind: "rule"; allows: boolean; names: Word[] }
  | { kind: "reset" };

type Line = readonly [Word, ...Word[]];

const METHODS = new Map(HTTP_METHODS.map((http) => [http.toUpperCase(), http]));

const KEYWORDS = new Map<string, (words: Line) => Statement | Mistake>([
  ["with", readWith],
  ["direct", readWith],
  ["target", readWith],
  ["allow", (words) => readRule(words, true)],
  ["permit", (words) => readRule(words, true)],
  ["deny", (words) => readRule(words, false)],
  ["restrict", (words) => readRule(words, false)],
  ["access", (words) => readReset(words, "reset")],
  ["reset", (words) => readReset(words, "access")],
]);

const NAME_START = /^[\p{L}_$-]/u;
const NOT_IN_NAME = /[^\p{L}\p{M}\d_$-]/u;
const NOT_IN_PERMISSION = /[^\p{L}\p{M}\d_$.-]/u;

/** Whether a line is meant to name the service of the routes below it, even if it is malformed. */
export function namesService([first]: readonly Word[]): boolean {
  return first !== undefined && KEYWORDS.get(first.text.toLowerCase()) === readWith;
}

/** The mistake of a line that has something else, or nothing, at `position`. */
function expected(words: Line, position: number, what: string): Mistake {
  const found = words[position];
  const last = words.at(-1)!;
  return found
    ? new Mistake(found.index, `${quote(found)} cannot stand here. Write ${what}.`)
    : new Mistake(last.index + last.text.length, `The line ends too soon. Add ${what}.`);
}

function surplus(word: Word | undefined, rule: string): Mistake | undefined {
  return (
    word &&
    new Mistake(word.index, `${quote(word)} is one word too many: ${rule}. Remove it, or put # before it.`)
  );
}

function badName(word: Word, forbidden: RegExp, hint = ""): Mistake | undefined {
  if (!NAME_START.test(word.text)) {
    return new Mistake(word.index, `${quote(word)} is not a name. Start it with a letter, _, - or $.`);
  }
  const found = forbidden.exec(word.text);
  if (!found) return undefined;
  const allowed = `letters, digits, _, -${forbidden === NOT_IN_PERMISSION ? ", $ and dots" : " and $"}`;
  return new Mistake(
    word.index + found.index,
    `${quote(word)} cannot hold "${found[0]}". Use ${allowed}.${hint}`,
  );
}

function readWith(words: Line): Statement | Mistake {
  const [keyword, service, extra] = words;
  if (!service) return expected(words, 1, `the name of a service, as in "${keyword.text} invoices"`);
  return (
    badName(service, NOT_IN_NAME) ??
    surplus(extra, `"${keyword.text}" takes one service`) ?? { kind: "with", service: service.text }
  );
}

function badRuleName(word: Word): Mistake | undefined {
  const lower = word.text.toLowerCase();
  // Read as a permission that nobody has, "deny Anon" would deny nothing.
  if (lower !== word.text && SPECIAL_NAMES.includes(lower)) {
    return new Mistake(word.index, `${quote(word)} would be read as a permission. Write "${lower}".`);
  }
  return badName(word, NOT_IN_PERMISSION, ' Join several names with "or".');
}

function readRule(words: Line, allows: boolean): Statement | Mistake {
  const names = [];
  for (let position = 1; ; position += 2) {
    const [name, joiner] = [words[position], words[position + 1]];
    if (!name || name.text === "or") return expected(words, position, '"anon", "self" or a permission');
    const mistake = badRuleName(name);
    if (mistake) return mistake;
    names.push(name);
    if (!joiner) return { kind: "rule", allows, names };
    if (joiner.text !== "or") return expected(words, position + 1, '"or" between names');
  }
}

function readReset(words: Line, second: string): Statement | Mistake {
  if (words[1]?.text !== second) return expected(words, 1, `"${second}" after "${words[0].text}"`);
  return surplus(words[2], "a reset drops every rule") ?? { kind: "reset" };
}

function badPath(path: Word): Mistake | undefined {
  if (!path.text.startsWith("/")) {
    return new Mistake(path.index, `A path starts with /. Write ${quote({ text: `/${path.text}` })}.`);
  }
  if (path.text.length > MAX_PATH_LENGTH) {
    return new Mistake(
      path.index,
      `This path is over the limit of ${MAX_PATH_LENGTH} characters. Shorten it.`,
    );
  }
  const parameter = /:[\w$]*[^\0-\x7f]/.exec(path.text);
  return parameter
    ? new Mistake(
        path.index + parameter.index,
        "This parameter's name is not ASCII. Use a to z, digits and _.",
      )
    : undefined;
}

function readRoute(words: Line, http: HttpMethod): Statement | Mistake {
  const [, path, arrow, first, second, extra] = words;
  if (!path || path.text === "->") return expected(words, 1, 'a path, as in "GET /health -> status check"');
  const mistake = badPath(path);
  if (mistake) return mistake;
  if (arrow?.text !== "->") return expected(words, 2, '"->" after the path, then the service and its method');
  if (!first) return expected(words, 3, 'the service and its method, as in "-> status check"');
  return (
    badName(first, NOT_IN_NAME, " Put a space between the service and its method.") ??
    (second && badName(second, NOT_IN_NAME)) ??
    surplus(extra, "a route takes a service and a method") ?? {
      kind: "route",
      http,
      path: path.text,
      service: second && first.text,
      method: second ?? first,
    }
  );
}

function unknownStart(word: Word): Mistake {
  const [upper, lower] = [word.text.toUpperCase(), word.text.toLowerCase()];
  const fix = METHODS.has(upper)
    ? `Write methods in capitals: ${upper}.`
    : KEYWORDS.has(lower)
      ? `Write it in small letters: ${lower}.`
      : `Start with ${[...METHODS.keys()].join(", ")}, with, allow, deny, "access reset" or #.`;
  return new Mistake(word.index, `A line cannot start with ${quote(word)}. ${fix}`);
}

/** What a line says; `undefined` for a blank one. */
export function readStatement(words: readonly Word[]): Statement | Mistake | undefined {
  const [first] = words;
  if (!first) return undefined;
  const http = METHODS.get(first.text);
  return http
    ? readRoute(words as Line, http)
    : (KEYWORDS.get(first.text)?.(words as Line) ?? unknownStart(first));
}
