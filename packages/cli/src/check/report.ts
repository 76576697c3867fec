import { styleText } from "node:util";
import { type Choice, type Finding, type Inspection, providerCount, type Step } from "../inspection.js";
import { count, paragraphsOf, printable, printableJson, printableLines } from "../wording.js";
import { frameLines, placeText } from "./frame.js";
import { noteOn, unseenLines } from "./unseen.js";

type Colour = "red" | "yellow" | "green" | "dim";
type Paint = (colour: Colour, text: string) => string;

/** How many characters a fix may have and still be repeated. */
const LONG_FIX = 80;

function painter(coloured: boolean): Paint {
  return (colour, text) => (coloured ? styleText(colour, text) : text);
}

/** Whether the check succeeds. */
export function passes({ problems, warnings }: Inspection, strict: boolean): boolean {
  return problems.length === 0 && !(strict && warnings.length > 0);
}

/** Whether `--fix` would try to mend a finding. */
function isFixable({ choices = [] }: Finding): boolean {
  return choices.length === 1 && choices[0]!.obstacle === undefined;
}

function jsonFinding({ code, path, message, promoted, location }: Finding): object {
  return { code, path, message, promoted, location };
}

/** `more` has what `--fix` adds. */
export function jsonReport(inspection: Inspection, strict: boolean, more: object = {}): string {
  const { modules, problems, warnings, unseen, nest, notes = [] } = inspection;
  const report = {
    ok: passes(inspection, strict),
    providers: providerCount(inspection.nodes),
    modules: modules.length,
    problems: problems.map(jsonFinding),
    warnings: warnings.map(jsonFinding),
    unseen: unseen ?? [],
    note: [...(nest ? [] : [noteOn(unseen)]), ...notes].join(" "),
    ...more,
  };
  return printableJson(report);
}

export function stepText({ description, location }: Step): string {
  return (location ? `${placeText(location)}  ` : "") + printable(description);
}

function choicesText(choices: readonly Choice[]): string {
  const lines = choices.flatMap(({ steps, obstacle }, index) => [
    choices.length === 1 ? "Edit:" : index === 0 ? "Either:" : "Or:",
    ...steps.map((step) => `  ${stepText(step)}`),
    ...(obstacle ? [`  --fix leaves this to you: ${printable(obstacle)}.`] : []),
  ]);
  return lines.join("\n");
}

function section(
  noun: "Problem" | "Warning",
  findings: readonly Finding[],
  names: readonly string[],
  paint: Paint,
): string[] {
  const highlight = (text: string): string => paint(noun === "Problem" ? "red" : "yellow", text);
  const firstUses = new Map<string, number>();
  const entries = findings.map(({ code, path, facts, location, frame, choices = [] }, index) => {
    const { what, detail, hint, fix = "" } = facts!;
    // Many findings may have one cause, such as a compiler's setting. A long fix is given only once.
    const first = firstUses.get(fix);
    if (!first && fix.length > LONG_FIX) firstUses.set(fix, index + 1);
    const rest = paragraphsOf({
      detail,
      hint,
      fix: first ? `The fix is that of ${noun.toLowerCase()} ${first}.` : fix,
    });

    const [source, mark] = location && frame ? frameLines(location, frame) : [[], ""];
    const paragraphs = [
      `${highlight(`[${code}]`)} ${printableLines(what, [...names, ...path])}`,
      location
        ? [
            placeText(location),
            ...source.map((line) => `  ${line}`),
            `  ${mark.replace(/\^+$/, highlight)}`,
          ].join("\n")
        : "",
      printableLines(rest, [...names, ...path]),
      choicesText(choices),
    ];
    const number = `${index + 1}. `;
    return (
      number +
      paragraphs
        .filter(Boolean)
        .join("\n\n")
        .replace(/\n(?=.)/g, `\n${" ".repeat(number.length)}`)
    );
  });
  return entries.length > 0 ? [highlight(`${noun}s`), ...entries] : [];
}

/** Such as "2 problems, 1 warning". */
export function tally({ problems, warnings }: Inspection): string {
  const found = problems.length > 0 ? count(problems.length, "problem") : "no problems";
  return warnings.length > 0 ? `${found}, ${count(warnings.length, "warning")}` : found;
}

function verdict(inspection: Inspection, strict: boolean, paint: Paint): string {
  const { name, modules, problems } = inspection;
  const ok = passes(inspection, strict);
  const found = tally(inspection) + (!ok && problems.length === 0 ? ", which --strict does not allow" : "");
  const size =
    count(providerCount(inspection.nodes), "provider") +
    (modules.length > 0 ? ` in ${count(modules.length, "module")}` : "");
  return `${paint(ok ? "green" : "red", `${printable(name)}: ${found}.`)} Checked ${size}.`;
}

export function textReport(inspection: Inspection, strict: boolean, coloured: boolean): string {
  const paint = painter(coloured);
  const names = [
    ...inspection.nodes.flatMap((node) => [node.name, node.class ?? "", ...(node.tags ?? [])]),
    ...inspection.edges.map(({ site }) => site),
    ...inspection.modules.map(({ name }) => name),
  ].filter((name) => name.includes("\n"));
  const { problems, warnings, unseen, nest, notes = [] } = inspection;
  const fixable = [...problems, ...warnings].filter(isFixable).length;
  const closing = [
    ...(fixable > 0 ? [`Add --fix to mend ${count(fixable, "finding")}.`] : []),
    ...(nest ? [] : unseenLines(unseen)),
    ...notes.map(printable),
  ];
  return [
    ...section("Problem", problems, names, paint),
    ...section("Warning", warnings, names, paint),
    [verdict(inspection, strict, paint), ...closing.map((line) => paint("dim", line)), ""].join("\n"),
  ].join("\n\n");
}

/** What `--fix` has done, to stand above the report of what is left. */
export function editsReport(steps: readonly Step[], coloured: boolean): string {
  if (steps.length === 0) return "";
  const title = painter(coloured)("green", `Made ${count(steps.length, "edit")}`);
  return `${title}\n\n${steps.map((step) => `  ${stepText(step)}\n`).join("")}\n`;
}
