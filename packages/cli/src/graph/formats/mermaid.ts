import { printable } from "../../wording.js";
import { type Arrow, arrowColour, arrowLabel, type Box, type Diagram } from "../diagram.js";
import { groupBy } from "../links.js";
import { COLOURS, LOOKS } from "../looks.js";

/** Mermaid reads Markdown, HTML, icons and directives in labels, so ASCII punctuation goes in as entities. */
const MEANINGFUL = /[!-'*+:-@[-^`{-~]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu;

/** It finds `\n`, `$$` and `fa:fa-` even after decoding entities, so an invisible character splits them. */
const INSIDE_A_COMMAND = /(?<=\\)(?=n)|(?<=\$)(?=\$)|(?<=:)(?=fa-)/g;
const WORD_JOINER = "\u2060";

function text(content: string): string {
  const inert = printable(content).replace(INSIDE_A_COMMAND, WORD_JOINER);
  return inert.replace(MEANINGFUL, (char) => `#${char.charCodeAt(0)};`) || " ";
}

function className(look: string): string {
  return look.replace(" ", "_");
}

function boxLine({ id, title, detail, look, problem }: Box): string {
  const lines = [text(title), `<small>${text(detail)}</small>`, ...(problem ? [`<b>${problem}</b>`] : [])];
  return `${id}("${lines.join("<br/>")}"):::${className(look)}`;
}

function arrowLine(arrow: Arrow): string {
  const label = arrowLabel(arrow);
  const labelled = arrow.lazy || arrow.optional ? `-. "${text(label)}" .->` : `-- "${text(label)}" -->`;
  return `${arrow.from} ${label ? labelled : "-->"} ${arrow.to}`;
}

function styleLines({ boxes, arrows }: Diagram): string[] {
  const alarm = `stroke:${COLOURS.problem},stroke-width:3px`;
  return [
    ...[...new Set(boxes.map(({ look }) => look))].map((look) => {
      const { fill, line } = LOOKS[look];
      return `classDef ${className(look)} fill:${fill},stroke:${line},color:${COLOURS.text}`;
    }),
    ...boxes.flatMap(({ id, problem }) => (problem ? `style ${id} ${alarm}` : [])),
    ...arrows.flatMap((arrow, index) => {
      const colour = arrowColour(arrow);
      return colour ? `linkStyle ${index} stroke:${colour},stroke-width:3px` : [];
    }),
  ];
}

export function toMermaid(diagram: Diagram): string {
  const lines = [
    ...[...groupBy(diagram.boxes, ({ group }) => group)].flatMap(([name, boxes], index) =>
      name === undefined
        ? boxes.map(boxLine)
        : [`subgraph g${index}["${text(name)}"]`, ...boxes.map((box) => `  ${boxLine(box)}`), "end"],
    ),
    ...diagram.arrows.map(arrowLine),
    ...styleLines(diagram),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join("")}`;
}
