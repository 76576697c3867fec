// Tries edits in memory, checks again, and keeps those that help. It writes nothing.
import { CommandError } from "../command-error.js";
import type { Finding, Inspection, Step } from "../inspection.js";
import { locate, type Located } from "../locate/locate.js";
import type { Overlay, Project } from "../source/project.js";
import { makeChanges } from "./changes.js";
import type { FileEdge } from "./file-graph.js";
import { punctuationOf } from "./layout.js";
import type { Remedy } from "./remedies.js";

/** The application after some edits. */
export interface State extends Located {
  readonly project: Project;
  readonly steps: readonly Step[];
}

export interface Outcome {
  readonly before: State;
  readonly after: State;
}

/** Checks the application with some files replaced. It throws a `CommandError` if that does not load. */
export type Inspect = (overlay: Overlay) => Promise<Inspection>;

const REJECTED = "it was tried, and the check was no better for it";

/** Tells findings apart across edits, which change their places and may change the paths that lead to them. */
function identityOf({ code, message, facts }: Finding): string {
  return JSON.stringify([code, facts?.what ?? message]);
}

function identityOfSteps(steps: readonly Step[]): string {
  return JSON.stringify(steps.map(({ description, location }) => [description, location?.file]));
}

/** A promotion follows from correct wiring, so an edit that brings one to light is no worse for it. */
function mistakesOf({ inspection }: State): Finding[] {
  return [...inspection.problems, ...inspection.warnings].filter(({ code }) => code !== "SCOPE_PROMOTED");
}

function addedMistakes(after: State, before: State): Finding[] {
  const known = new Set(mistakesOf(before).map(identityOf));
  return mistakesOf(after).filter((finding) => !known.has(identityOf(finding)));
}

/** Fewer problems, or nothing new and fewer warnings; and never a second instance of a singleton. */
function isBetter(after: State, before: State): boolean {
  const added = addedMistakes(after, before);
  if (added.some(({ code }) => code === "DUPLICATE_SINGLETON")) return false;
  const growth = after.inspection.problems.length - before.inspection.problems.length;
  return (
    growth < 0 || (growth === 0 && added.length === 0 && mistakesOf(after).length < mistakesOf(before).length)
  );
}

function identityOfRemedy({ steps }: Remedy): string {
  return identityOfSteps(steps);
}

/** The remedies on offer, each once, apart from those whose identities are `known`. */
function remediesIn({ remedies }: State, known: ReadonlySet<string> = new Set()): Remedy[] {
  const fresh = [...remedies.values()].filter((remedy) => !known.has(identityOfRemedy(remedy)));
  return [...new Map(fresh.map((remedy) => [identityOfRemedy(remedy), remedy])).values()];
}

/** Among several remedies the good ones could carry a bad one. So they must bring nothing new, and each must have worked. */
function haveAllHelped(remedies: readonly Remedy[], after: State, before: State): boolean {
  const left = new Set(remediesIn(after).map(identityOfRemedy));
  return (
    addedMistakes(after, before).length === 0 && !remedies.some((each) => left.has(identityOfRemedy(each)))
  );
}

/** Nothing if no file changes, or the result does not load. */
async function apply(
  state: State,
  remedies: readonly Remedy[],
  inspect: Inspect,
): Promise<State | undefined> {
  // Two imports that are harmless alone may make a cycle together.
  const edges: FileEdge[] = [];
  const chosen = remedies.filter((remedy) => {
    if (remedy.edges.some((edge) => state.graph.closesCycle(edge, [...edges, ...remedy.edges]))) return false;
    edges.push(...remedy.edges);
    return true;
  });
  const changes = chosen.flatMap((remedy) => remedy.changes);
  const edited = makeChanges(changes, (file) => punctuationOf(file, ...state.project.filesWith("import")));
  if (edited.size === 0) return undefined;

  const project = state.project.with(edited);
  const steps = new Map(
    chosen.flatMap((remedy) => remedy.steps).map((step) => [identityOfSteps([step]), step]),
  );
  try {
    const located = locate(await inspect(project.overlay), project);
    return { ...located, project, steps: [...state.steps, ...steps.values()] };
  } catch (error) {
    if (error instanceof CommandError) return undefined;
    throw error;
  }
}

/** An edit may bring further mistakes to light, as a provider does whose own dependency is missing. It is judged with their remedies. */
async function pursue(start: State, first: readonly Remedy[], inspect: Inspect): Promise<State | undefined> {
  const known = new Set(remediesIn(start).map(identityOfRemedy));
  let [state, remedies]: [State | undefined, readonly Remedy[]] = [start, first];
  while (remedies.length > 0) {
    for (const remedy of remedies) known.add(identityOfRemedy(remedy));
    state = await apply(state, remedies, inspect);
    if (!state) return undefined;
    if (isBetter(state, start) && (first.length === 1 || haveAllHelped(first, state, start))) return state;
    remedies = remediesIn(state, known);
  }
  return undefined;
}

/** Tells the reader why a remedy that is still on offer was not made. */
function withRejections(state: State): State {
  const marked = <T extends Finding>(finding: T): T =>
    state.remedies.has(finding)
      ? { ...finding, choices: finding.choices?.map((choice) => ({ ...choice, obstacle: REJECTED })) }
      : finding;
  const { inspection } = state;
  return {
    ...state,
    inspection: {
      ...inspection,
      problems: inspection.problems.map(marked),
      warnings: inspection.warnings.map(marked),
    },
  };
}

/** Makes all the remedies at once if that helps, and otherwise each half of them, down to those that are judged alone. */
export async function mend(project: Project, inspection: Inspection, inspect: Inspect): Promise<Outcome> {
  const rejected = new Set<string>();
  async function improve(state: State, remedies: readonly Remedy[]): Promise<State | undefined> {
    const next = await pursue(state, remedies, inspect);
    if (next) return next;
    if (remedies.length > 1) {
      const middle = Math.ceil(remedies.length / 2);
      return (await improve(state, remedies.slice(0, middle))) ?? improve(state, remedies.slice(middle));
    }
    for (const remedy of remedies) rejected.add(identityOfRemedy(remedy));
    return undefined;
  }

  const before: State = { ...locate(inspection, project), project, steps: [] };
  for (let state = before; ;) {
    const next = await improve(state, remediesIn(state, rejected));
    if (!next) return { before, after: withRejections(state) };
    state = next;
  }
}
