import type { Inspection, Location } from "../../inspection.js";
import { printableJson } from "../../wording.js";
import { graded, pathInRepository } from "./findings.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/** In a message, `{0}` would be a placeholder and `[text](target)` a link. */
function messageOf(text: string): object {
  return { text: text.replace(/\{\d+\}/g, "{$&}").replaceAll("](", "\\](") };
}

function physicalLocation({ file, line, column }: Pick<Location, "file"> & Partial<Location>): object {
  const uri = pathInRepository(file).split("/").map(encodeURIComponent).join("/");
  return { artifactLocation: { uri }, region: line && { startLine: line, startColumn: column } };
}

/** A SARIF 2.1.0 log. Code scanning refuses a result that names no file, so one without a place names the entry. */
export function sarifReport(inspection: Inspection, strict: boolean, entry: string): string {
  const { version } = module.require("../../../package.json") as { version: string };
  const findings = graded(inspection, strict);
  const codes = [...new Set(findings.map(({ code }) => code))];
  const results = findings.map(({ code, level, text, location }) => ({
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level,
    message: messageOf(text),
    locations: [{ physicalLocation: physicalLocation(location ?? { file: entry }) }],
  }));
  const driver = { name: "tenon", version, rules: codes.map((id) => ({ id })) };
  const run = { tool: { driver }, columnKind: "utf16CodeUnits", results };
  return printableJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] });
}
