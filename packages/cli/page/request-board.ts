import type { GraphNode } from "@tenon/core";
import { type Diagrams, moduleId, providerId } from "../src/graph/diagram.js";
import { isPromoted, lookOf } from "../src/graph/looks.js";
import { type Cause, isBuiltPerRequest } from "../src/graph/promotions.js";
import { type Inspection, type ModuleInfo, providerCount } from "../src/inspection.js";
import { count, printable } from "../src/wording.js";
import { lightTiles, tile, whilePointedAt, wrappable } from "./board.js";
import { byName, coloured, element, joined } from "./dom.js";
import { spreadId } from "./spread-tree.js";

const CAUSE_COLOURS = ["#9a3412", "#1e40af", "#166534", "#86198f", "#155e75", "#3f3f46"];
/** The cards that are shown at first. */
const FIRST_CAUSES = 6;
/** The most marks for providers on a tile. A larger module has only its count. */
const MOST_MARKS = 10;

function section(title: string, className: string, items: readonly HTMLElement[]): HTMLElement[] {
  if (items.length === 0) return [];
  return [
    element("section", { ariaLabel: title }, [
      element("h3", {}, [title]),
      element("div", { className }, items),
    ]),
  ];
}

/** Answers "what is built for each request, and why?": the totals, the causes, and the modules that each reaches. */
export function requestBoard({ nodes, modules }: Inspection, diagrams: Diagrams): HTMLElement {
  const { promotions } = diagrams;
  const board = element("div", { className: "request-board" }, []);
  const built = nodes.filter(isBuiltPerRequest);
  const controllersAmong = (some: readonly GraphNode[]): number =>
    some.filter((node) => diagrams.isController(node)).length;
  const causesAmong = (some: readonly GraphNode[]): Cause[] => {
    const reaching = new Set(some.flatMap((node) => promotions.causesOf(node)));
    return promotions.causes.filter((cause) => reaching.has(cause) || some.includes(cause.node));
  };

  function summary(): HTMLElement[] {
    const controllers = controllersAmong(nodes);
    const promoted = built.filter(isPromoted).length;
    const transients = new Set(
      built
        .flatMap(({ id }) => diagrams.links.dependencies(id))
        .filter((id) => nodes[id]!.scope === "transient"),
    );
    const headline = `Built for each request: ${built.length.toLocaleString("en")} of ${count(providerCount(nodes), "provider")}`;
    const among =
      controllers > 0 ? `, including ${controllersAmong(built)} of ${count(controllers, "controller")}` : "";
    const details = joined(
      `${built.length - promoted} by their own scope`,
      `${promoted} promoted, because they state no scope and need something request-scoped`,
      transients.size > 0 && `${count(transients.size, "transient")} built along with them`,
    );
    return [element("h2", {}, [headline + among]), element("p", {}, [details])];
  }

  function badge(cause: Cause): HTMLElement {
    const index = promotions.causes.indexOf(cause);
    const made = element("span", { className: "badge", title: printable(cause.node.name) }, [
      String(index + 1),
    ]);
    made.style.background = CAUSE_COLOURS[index % CAUSE_COLOURS.length]!;
    return made;
  }

  function causeCard(cause: Cause): HTMLElement {
    const { node, promoted } = cause;
    const controllers = controllersAmong(promoted);
    const alone = promoted.filter((each) => promotions.causesOf(each).length === 1).length;
    const direct = new Set(
      diagrams.links
        .to(node.id)
        .filter((edge) => promotions.promotes(edge))
        .map(({ from }) => nodes[from]!),
    );
    const [widest] = [...direct].sort(
      (a, b) => promotions.spreadFrom(b).size - promotions.spreadFrom(a).size,
    );
    const through = `through ${widest!.name}${direct.size > 1 ? ` and ${direct.size - 1} more` : ""}`;
    const card = element("a", { className: "cause", href: `#${spreadId(node)}` }, [
      element("div", {}, [
        badge(cause),
        wrappable(node.name),
        element("small", {}, [joined(node.namespace)]),
      ]),
      element("meter", { max: built.length, value: promoted.length }, []),
      element("b", {}, [
        `promotes ${promoted.length}${controllers > 0 ? `, including ${count(controllers, "controller")}` : ""}`,
      ]),
      element("small", {}, [joined(through, `${alone} ${alone === 1 ? "has" : "have"} no other cause`)]),
    ]);
    const reached = [node, ...promoted].flatMap(({ id, namespace }) => [
      providerId(id),
      moduleId(diagrams.moduleIndex(namespace) ?? -1),
    ]);
    whilePointedAt(card, (pointed) => lightTiles(board, pointed ? reached : undefined));
    return card;
  }

  function mark(node: GraphNode): HTMLElement {
    const className = diagrams.isController(node) ? "mark controller" : "mark";
    const made = coloured(
      element("i", { className, title: joined(node.name, lookOf(node)) }, []),
      lookOf(node),
    );
    made.classList.toggle("solid", isBuiltPerRequest(node));
    return made;
  }

  function moduleTile(info: ModuleInfo): HTMLElement {
    const box = diagrams.moduleBox(diagrams.moduleIndex(info.name)!);
    const members = diagrams.membersOf(info);
    const perRequest = members.filter(isBuiltPerRequest).length;
    if (perRequest === 0) return tile({ ...box, look: "singleton" });
    const line = [
      ...(members.length <= MOST_MARKS ? members.map(mark) : []),
      element("small", {}, [`${perRequest} of ${members.length}`]),
      ...causesAmong(members).map(badge),
    ];
    return tile(box, element("div", { className: "marks" }, line));
  }

  function providerTile(node: GraphNode): HTMLElement {
    const line = [element("small", {}, [lookOf(node)]), ...causesAmong([node]).map(badge)];
    return tile(
      { id: providerId(node.id), title: node.name, look: lookOf(node) },
      element("div", { className: "marks" }, line),
    );
  }

  const cards = promotions.causes.map(causeCard);
  const moreCards = element("details", { hidden: cards.length <= FIRST_CAUSES }, [
    element("summary", {}, [count(cards.length - FIRST_CAUSES, "smaller cause")]),
    element("div", { className: "causes" }, cards.slice(FIRST_CAUSES)),
  ]);
  const touched = byName(modules).filter((info) => diagrams.membersOf(info).some(isBuiltPerRequest));
  const others = byName(modules).filter((info) => !touched.includes(info));
  const outsideModules = byName(built).filter(
    ({ namespace }) => diagrams.moduleIndex(namespace) === undefined,
  );
  board.append(
    ...summary(),
    ...section("Why", "causes", cards.slice(0, FIRST_CAUSES)),
    moreCards,
    ...section(
      `In ${count(touched.length, "module")}. A solid mark is built for each request; a round one is a controller`,
      "tiles",
      touched.map(moduleTile),
    ),
    ...section("Providers", "tiles", outsideModules.map(providerTile)),
    ...section(
      `Nothing is request-scoped in ${count(others.length, "module")}`,
      "chips",
      others.map(moduleTile),
    ),
  );
  return board;
}
