// Asks V8 where a function was declared. It runs in the entry's process, and only once there is a finding.
import { readFileSync, statSync } from "node:fs";
import type * as Inspector from "node:inspector";
import { findSourceMap, type SourceMapPayload } from "node:module";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { remembered } from "../source/remembered.js";

/** Where a class or a function starts. For a class with a constructor, V8 gives the constructor. */
export interface Origin {
  /** An absolute path. */
  readonly file: string;
  /** It starts at 1. */
  readonly line: number;
  /** Whether what ran was built from `file`, so that an edit there has no effect until the next build. */
  readonly isBuilt: boolean;
}

const SUBJECT = "tenon.origin";

let session: Inspector.Session | undefined;
const scripts = new Map<string, string>();
const origins = new WeakMap<object, Origin | undefined>();

/** A session with the thread's own inspector opens no port, and answers before `post` returns. */
function ask<Answer>(method: string, parameters: object = {}): Answer {
  if (!session) {
    const opened = new (module.require("node:inspector") as typeof Inspector).Session();
    opened.connect();
    opened.on("Debugger.scriptParsed", ({ params }) => scripts.set(params.scriptId, params.url));
    session = opened;
  }
  let answer: unknown;
  session.post(method, parameters, (_error, result) => (answer = result));
  return answer as Answer;
}

function positionOf(subject: object): Inspector.Debugger.Location | undefined {
  const key = Symbol.for(SUBJECT);
  Reflect.set(globalThis, key, subject);
  const { result } = ask<Inspector.Runtime.EvaluateReturnType>("Runtime.evaluate", {
    expression: `globalThis[Symbol.for("${SUBJECT}")]`,
  });
  Reflect.deleteProperty(globalThis, key);
  const { internalProperties = [] } = ask<Inspector.Runtime.GetPropertiesReturnType>(
    "Runtime.getProperties",
    { objectId: result.objectId, ownProperties: true },
  );
  const found = internalProperties.find(({ name }) => name === "[[FunctionLocation]]");
  return found?.value?.value as Inspector.Debugger.Location | undefined;
}

function urlOf(scriptId: string): string {
  if (!scripts.has(scriptId)) {
    // The debugger announces every script when it is turned on.
    ask("Debugger.enable");
    ask("Debugger.disable");
  }
  return scripts.get(scriptId) ?? "";
}

function pathOf(url: string): string | undefined {
  if (url.startsWith("file:")) return fileURLToPath(url);
  return isAbsolute(url) ? url : undefined;
}

/** Whether a source is still what a script was built from. Otherwise the map may lead to a wrong place. */
function isCurrent(source: string, script: string, { sources, sourcesContent }: SourceMapPayload): boolean {
  const modified = statSync(source, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined) return false;
  const content = sourcesContent?.[sources.findIndex((each) => pathOf(each) === source)];
  if (typeof content !== "string") return modified <= statSync(script).mtimeMs;
  return content.trim() === readFileSync(source, "utf8").trim();
}

function findOrigin(subject: object): Origin | undefined {
  const position = positionOf(subject);
  const url = position ? urlOf(position.scriptId) : "";
  const script = pathOf(url);
  if (!position || !script) return undefined;

  const inScript = { file: script, line: position.lineNumber + 1, isBuilt: false };
  const map = findSourceMap(url) ?? findSourceMap(script);
  if (!map) return inScript;
  const entry = map.findEntry(position.lineNumber, position.columnNumber ?? 0);
  const source = "originalSource" in entry && entry.originalSource ? pathOf(entry.originalSource) : undefined;
  if (source && "originalLine" in entry && (source === script || isCurrent(source, script, map.payload)))
    return { file: source, line: entry.originalLine + 1, isBuilt: source !== script };
  return { ...inScript, isBuilt: true };
}

/** Nothing for a native or bound function, a Proxy or code from `eval`, and where Node has no inspector. */
export function originOf(subject: object): Origin | undefined {
  return remembered(origins, subject, () => {
    try {
      return findOrigin(subject);
    } catch {
      return undefined;
    }
  });
}
