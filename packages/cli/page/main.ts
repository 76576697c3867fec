// The page of `tenon graph --format html`. What it shows is kept in the address, so Back and links work:
// #requests, #modules, #providers, the id of a box, or the id of a tree of promotions.
// A search follows its place, as in #modules?search=orders.
import { Diagrams, moduleId, providerId } from "../src/graph/diagram.js";
import type { PageData } from "../src/graph/formats/html.js";
import { COLOURS, type Look, LOOKS } from "../src/graph/looks.js";
import { isBuiltPerRequest } from "../src/graph/promotions.js";
import { printable } from "../src/wording.js";
import { Board } from "./board.js";
import { Canvas } from "./canvas.js";
import { byId, coloured, element } from "./dom.js";
import { Panel } from "./panel.js";
import { spreadId } from "./spread-tree.js";
import { type View, Views } from "./views.js";

const { inspection, modulesOnly } = JSON.parse(byId("data").textContent) as PageData;
const { nodes, modules } = inspection;
const diagrams = new Diagrams(inspection);
const views = new Views(inspection, diagrams);
const panel = new Panel(inspection, diagrams);
const search = byId<HTMLInputElement>("search");
const board = new Board();

function homePlace(): string {
  if (modulesOnly) return "modules";
  if (!views.isLarge) return "providers";
  if (diagrams.promotions.causes.length > 0) return "requests";
  return modules.length > 0 ? "modules" : "providers";
}

const canvas = new Canvas((id) => {
  if (id) location.hash = id;
  else if (!views.isLarge && /^#p\d/.test(location.hash)) location.hash = "providers";
});

/** Fills the panel for a place, and gives what to draw there. */
function open(place: string): View {
  const node = nodes.find(({ id }) => providerId(id) === place);
  const info = modules.find((_, index) => moduleId(index) === place);
  const spreading = nodes.find((each) => spreadId(each) === place);
  if (spreading) {
    panel.showProvider(spreading);
    return views.spread(spreading);
  }
  if (node) {
    panel.showProvider(node);
    return views.provider(node);
  }
  if (info) {
    panel.showModule(info);
    return views.module(info);
  }
  if (place === "requests") {
    panel.showPerRequest();
    return views.perRequest();
  }
  panel.showOverview();
  if (place === "modules" && modules.length > 0) return views.modules();
  return place === "providers" ? views.providers() : open(homePlace());
}

function readAddress(): { place: string; query: string } {
  const [place, query] = location.hash.slice(1).split("?");
  return { place: place || homePlace(), query: new URLSearchParams(query).get("search") ?? "" };
}

async function navigate(): Promise<void> {
  const { place, query } = readAddress();
  const view = open(place);
  search.value = query;
  scrollTo(0, 0);
  canvas.mark(undefined);
  board.show("board" in view ? view.board : undefined);
  if (query.trim()) find();
  for (const link of byId("levels").querySelectorAll("a"))
    link.ariaCurrent = String(link.hash === `#${place}`);
  try {
    if ("diagram" in view)
      await canvas.show(view.diagram, view.diagram.boxes.find(({ id }) => id === place)?.id);
    byId("caption").textContent = printable(view.caption);
  } catch (error) {
    byId("caption").textContent = `This part could not be drawn: ${String(error)}`;
  }
}

/** However many keys it takes, a search is one step of the history. */
function onSearch(): void {
  const { place } = readAddress();
  const address = `#${place}?${new URLSearchParams({ search: search.value }).toString()}`;
  history[location.hash.includes("?") ? "replaceState" : "pushState"](null, "", address);
  if (search.value.trim()) find();
  else void navigate();
}

function find(): void {
  const query = search.value.trim().toLowerCase();
  const has = (name: string | undefined): boolean => name?.toLowerCase().includes(query) ?? false;
  const foundModules = modules.filter(({ name }) => has(name));
  // The shortest name is the closest match.
  const found = nodes
    .filter((node) => has(node.name) || has(node.class))
    .sort((a, b) => a.name.length - b.name.length);
  const holders = [...foundModules.map(({ name }) => name), ...found.map(({ namespace }) => namespace)];
  panel.showMatches(foundModules, found);
  const ids = [
    ...found.map(({ id }) => providerId(id)),
    ...holders.flatMap((name) => diagrams.moduleIndex(name) ?? []).map(moduleId),
  ];
  canvas.mark(ids);
  board.mark(ids);
}

function onKey(event: KeyboardEvent): void {
  if (event.target === search) {
    if (event.key === "Enter" && search.value) byId("panel").querySelector("a")?.click();
  } else if (event.key === "/") {
    event.preventDefault();
    search.focus();
  }
}

const swatches = Object.keys(LOOKS).map((look) =>
  coloured(element("span", { className: "swatch" }, [look]), look as Look),
);
byId("legend").prepend(...swatches);
for (const [name, colour] of Object.entries(COLOURS)) document.body.style.setProperty(`--${name}`, colour);
byId("per-request").hidden = !nodes.some(isBuiltPerRequest);
byId("all-modules").hidden = modules.length === 0;
byId("all-providers").hidden = views.isLarge && modules.length > 0;
search.addEventListener("input", onSearch);
addEventListener("keydown", onKey);
addEventListener("hashchange", () => void navigate());
void navigate();
