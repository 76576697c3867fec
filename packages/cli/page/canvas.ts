import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { Diagram } from "../src/graph/diagram.js";
import { toSvg } from "../src/graph/formats/svg.js";
import { reach } from "../src/graph/links.js";
import { byId } from "./dom.js";

const LARGEST_FIT = 1.3;
const ZOOM_STEP = 1.4;
/** A picture opens no smaller than this, so that its labels can be read. The Fit button shows all of it. */
const SMALLEST_READABLE = 0.75;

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
      this.#diagram = diagram;
      this.#fit(SMALLEST_READABLE);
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
    // The whole way to the causes of its promotion is lit too.
    const promoting = this.#diagram.arrows.filter(({ promotes }) => promotes);
    const reasons = reach(centre ? [centre] : [], (id) =>
      promoting.flatMap(({ from, to }) => (from === id ? to : [])),
    );
    for (const id of reasons) lit.add(id);
    const litArrows = [
      ...this.#diagram.arrows.filter(({ from, to }) => from === centre || to === centre),
      ...promoting.filter(({ from }) => reasons.has(from)),
    ];

    this.#scene.classList.toggle("lighting", centre !== undefined || this.#matches !== undefined);
    for (const { id, classList } of this.#scene.querySelectorAll(".node")) {
      classList.toggle("lit", lit.has(id));
      classList.toggle("selected", id === this.#selected);
    }
    for (const { classList } of this.#scene.querySelectorAll(".edge")) {
      const isLit = litArrows.some(
        ({ from, to }) => classList.contains(`from-${from}`) && classList.contains(`to-${to}`),
      );
      classList.toggle("lit", isLit);
    }
  }

  #fit(smallest = 0): void {
    const frame = this.#svg.node()!.getBoundingClientRect();
    const { x, y, width, height } = this.#scene.getBBox();
    const scale = Math.max(smallest, Math.min(frame.width / width, frame.height / height, LARGEST_FIT));
    // What is wider than the frame starts at its left, where the consumers are.
    const centred = zoomIdentity
      .translate(Math.max(0, frame.width - width * scale) / 2, frame.height / 2)
      .scale(scale)
      .translate(-x, -y - height / 2);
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
