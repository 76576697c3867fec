// The page of `tenon graph --format html`. What it shows is kept in the address, so Back and links work:
// #modules, #providers, or the id of a box.
import { Diagrams, moduleId, providerId } from "../src/graph/diagram.js";
import type { PageData } from "../src/graph/formats/html.js";
import { type Look, LOOKS } from "../src/graph/looks.js";
import { printable } from "../src/wording.js";
import { Canvas } from "./canvas.js";
import { byId, coloured, element } from "./dom.js";
import { Panel } from "./panel.js";
import { type View, Views } from "./views.js";

const { inspection, modulesOnly } = JSON.parse(byId("data").textContent) as PageData;
const { nodes, modules } = inspection;
const diagrams = new Diagrams(inspection);
const views = new Views(inspection, diagrams);
const panel = new Panel(inspection, diagrams);
const search = byId<HTMLInputElement>("search");
const home = modules.length > 0 && (modulesOnly || views.isLarge) ? "modules" : "providers";

const canvas = new Canvas((id) => {
  if (id) location.hash = id;
  else if (!views.isLarge && /^#p\d/.test(location.hash)) location.hash = "providers";
});

/** Fills the panel for a place, and gives what to draw there. */
function open(place: string): View {
  const node = nodes.find(({ id }) => providerId(id) === place);
  const info = modules.find((_, index) => moduleId(index) === place);
  if (node) {
    panel.showProvider(node);
    return views.provider(node);
  }
  if (info) {
    panel.showModule(info);
    return views.module(info);
  }
  panel.showOverview();
  const atModuleLevel =
    place === "modules" ? modules.length > 0 : place !== "providers" && home === "modules";
  return atModuleLevel ? views.modules() : views.providers();
}

async function navigate(): Promise<void> {
  const place = location.hash.slice(1) || home;
  const { diagram, caption } = open(place);
  search.value = "";
  canvas.mark(undefined);
  for (const link of byId("levels").querySelectorAll("a"))
    link.ariaCurrent = String(link.hash === `#${place}`);
  try {
    await canvas.show(diagram, diagram.boxes.find(({ id }) => id === place)?.id);
    byId("caption").textContent = printable(caption);
  } catch (error) {
    byId("caption").textContent = `This part could not be drawn: ${String(error)}`;
  }
}

function find(): void {
  const query = search.value.trim().toLowerCase();
  if (!query) return void navigate();
  const has = (name: string | undefined): boolean => name?.toLowerCase().includes(query) ?? false;
  const foundModules = modules.filter(({ name }) => has(name));
  // The shortest name is the closest match.
  const found = nodes
    .filter((node) => has(node.name) || has(node.class))
    .sort((a, b) => a.name.length - b.name.length);
  const holders = [...foundModules.map(({ name }) => name), ...found.map(({ namespace }) => namespace)];
  panel.showMatches(foundModules, found);
  canvas.mark([
    ...found.map(({ id }) => providerId(id)),
    ...holders.flatMap((name) => diagrams.moduleIndex(name) ?? []).map(moduleId),
  ]);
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
byId("levels").hidden = modules.length === 0;
byId("all-providers").hidden = views.isLarge;
search.addEventListener("input", find);
addEventListener("keydown", onKey);
addEventListener("hashchange", () => void navigate());
// A link to the place already shown changes no address, yet must end a search.
addEventListener("click", ({ target }) => {
  if ((target as Element).closest("a")?.hash === location.hash) void navigate();
});
void navigate();
