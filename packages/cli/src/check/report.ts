import { styleText } from "node:util";
import { type Inspection, providerCount, type Warning } from "../inspection.js";
import { count, printable, printableJson, printableLines } from "../wording.js";
import { noteOn, unseenLines } from "./unseen.js";

type Colour = "red" | "yellow" | "green" | "dim";
type Paint = (colour: Colour, text: string) => string;

/** Whether the check succeeds. */
export function passes({ problems, warnings }: Inspection, strict: boolean): boolean {
  return problems.length === 0 && !(strict && warnings.length > 0);
}

export function jsonReport(inspection: Inspection, strict: boolean): string {
  const { modules, problems, warnings, unseen, nest, notes = [] } = inspection;
  const report = {
    ok: passes(inspection, strict),
    providers: providerCount(inspection.nodes),
    modules: modules.length,
    problems,
    warnings,
    unseen: unseen ?? [],
    note: [...(nest ? [] : [noteOn(unseen)]), ...notes].join(" "),
  };
  return printableJson(report);
}

function section(
  title: string,
  findings: readonly Warning[],
  names: readonly string[],
  highlight: (text: string) => string,
): string[] {
  const entries = findings.map(({ message, path }, index) => {
    const number = `${index + 1}. `;
    const lines = printableLines(message, [...names, ...path]);
    return (
      number + lines.replace(/\n(?=.)/g, `\n${" ".repeat(number.length)}`).replace(/^\[\w+\]/, highlight)
    );
  });
  return entries.length > 0 ? [highlight(title), ...entries] : [];
}

function verdict(inspection: Inspection, strict: boolean, paint: Paint): string {
  const { name, modules, problems, warnings } = inspection;
  const ok = passes(inspection, strict);
  const found = [problems.length > 0 ? count(problems.length, "problem") : "no problems"];
  if (warnings.length > 0) found.push(count(warnings.length, "warning"));
  if (!ok && problems.length === 0) found.push("which --strict does not allow");
  const size =
    count(providerCount(inspection.nodes), "provider") +
    (modules.length > 0 ? ` in ${count(modules.length, "module")}` : "");
  return `${paint(ok ? "green" : "red", `${printable(name)}: ${found.join(", ")}.`)} Checked ${size}.`;
}

export function textReport(inspection: Inspection, strict: boolean, coloured: boolean): string {
  const paint: Paint = (colour, text) => (coloured ? styleText(colour, text) : text);
  const names = [
    ...inspection.nodes.flatMap((node) => [node.name, node.class ?? "", ...(node.tags ?? [])]),
    ...inspection.edges.map(({ site }) => site),
    ...inspection.modules.map(({ name }) => name),
  ].filter((name) => name.includes("\n"));
  const { unseen, nest, notes = [] } = inspection;
  const closing = [...(nest ? [] : unseenLines(unseen)), ...notes.map(printable)].map((line) =>
    paint("dim", line),
  );
  return [
    ...section("Problems", inspection.problems, names, (text) => paint("red", text)),
    ...section("Warnings", inspection.warnings, names, (text) => paint("yellow", text)),
    [verdict(inspection, strict, paint), ...closing, ""].join("\n"),
  ].join("\n\n");
}
