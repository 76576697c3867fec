import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { Diagram } from "../src/graph/diagram.js";
import { toSvg } from "../src/graph/formats/svg.js";
import { byId } from "./dom.js";

const LARGEST_FIT = 1.3;
const ZOOM_STEP = 1.4;
/** Above this many arrows they are drawn faintly, until the pointer picks some out. */
const CROWDED = 80;

/** The picture: it pans and zooms, and lights up a box with its neighbours. */
export class Canvas {
  readonly #svg = select(byId<SVGSVGElement>("canvas"));
  readonly #scene = byId<SVGGElement>("scene");
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 5]).clickDistance(4);
  #diagram: Diagram = { boxes: [], arrows: [] };
  #selected: string | undefined;
  #matches: readonly string[] | undefined;

  /** `onPick` gets the id of the box that was clicked, or nothing for the background. */
  constructor(onPick: (id: string | undefined) => void) {
    const boxAt = ({ target }: Event): string | undefined => (target as Element).closest(".node")?.id;
    this.#zoom.on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) =>
      this.#scene.setAttribute("transform", transform.toString()),
    );
    this.#svg
      .call(this.#zoom)
      .on("click", (event: Event) => onPick(boxAt(event)))
      .on("pointerover", (event: Event) => this.#light(boxAt(event)))
      .on("pointerleave", () => this.#light());
    byId("zoom-in").onclick = () => this.#zoom.scaleBy(this.#svg, ZOOM_STEP);
    byId("zoom-out").onclick = () => this.#zoom.scaleBy(this.#svg, 1 / ZOOM_STEP);
    byId("zoom-fit").onclick = () => this.#fit();
  }

  /** A diagram that is already shown keeps its place and zoom. */
  async show(diagram: Diagram, selected: string | undefined): Promise<void> {
    if (diagram !== this.#diagram) {
      const svg = new DOMParser().parseFromString(await toSvg(diagram, { legend: false }), "text/html");
      this.#scene.replaceChildren(svg.querySelector(".graph")!);
      this.#scene.classList.toggle("crowded", diagram.arrows.length > CROWDED);
      this.#diagram = diagram;
      this.#fit();
    }
    this.#selected = selected;
    this.#light();
    this.#bringIntoView(selected);
  }

  /** Lights up the boxes that a search found, or ends that. */
  mark(matches: readonly string[] | undefined): void {
    this.#matches = matches;
    this.#light();
  }

  #light(hovered?: string): void {
    const centre = this.#matches ? hovered : (this.#selected ?? hovered);
    const lit = new Set(centre ? [centre] : this.#matches);
    for (const { from, to } of this.#diagram.arrows)
      if (from === centre || to === centre) lit.add(from).add(to);

    this.#scene.classList.toggle("lighting", centre !== undefined || this.#matches !== undefined);
    for (const { id, classList } of this.#scene.querySelectorAll(".node")) {
      classList.toggle("lit", lit.has(id));
      classList.toggle("selected", id === this.#selected);
    }
    for (const { classList } of this.#scene.querySelectorAll(".edge")) {
      classList.toggle("lit", classList.contains(`from-${centre}`) || classList.contains(`to-${centre}`));
    }
  }

  #fit(): void {
    const frame = this.#svg.node()!.getBoundingClientRect();
    const { x, y, width, height } = this.#scene.getBBox();
    const scale = Math.min(frame.width / width, frame.height / height, LARGEST_FIT);
    const centred = zoomIdentity
      .translate(frame.width / 2, frame.height / 2)
      .scale(scale)
      .translate(-x - width / 2, -y - height / 2);
    this.#zoom.transform(this.#svg, centred);
  }

  #bringIntoView(id: string | undefined): void {
    const box = id && this.#scene.querySelector(`#${id}`)?.getBoundingClientRect();
    if (!box) return;
    const frame = this.#svg.node()!.getBoundingClientRect();
    if (
      box.left >= frame.left &&
      box.right <= frame.right &&
      box.top >= frame.top &&
      box.bottom <= frame.bottom
    )
      return;
    const { a: scale } = this.#scene.getCTM()!;
    const dx = frame.x + frame.width / 2 - (box.x + box.width / 2);
    const dy = frame.y + frame.height / 2 - (box.y + box.height / 2);
    this.#zoom.translateBy(this.#svg, dx / scale, dy / scale);
  }
}
