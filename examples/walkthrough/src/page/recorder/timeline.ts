import { Injectable } from "@tenon/core";
import { LIMITS, type Step } from "../../protocol.js";
import { Camera } from "./camera.js";
import { Draft } from "./draft.js";
import { describeElement, OVERLAY, shorten } from "./page-text.js";
import { Take } from "./take.js";

/** Scrolling has ended when it pauses for this many milliseconds. */
const SCROLL_PAUSE = 150;
/** `pushState` fires no event, so the address is read this often. */
const ADDRESS_INTERVAL = 50;

/** What the user does during a recording, each step with a screenshot. */
@Injectable({ scope: "request" })
export class Timeline {
  readonly #screenshots: Promise<void>[] = [];
  #address = location.href;
  #scrolling: { element: Element; timer: number } | undefined;

  constructor(
    private readonly take: Take,
    private readonly camera: Camera,
    private readonly draft: Draft,
  ) {
    this.#add("start", this.#address);
    take.listen("click", (event) => this.#clicked(event));
    take.listen("scroll", ({ target }) =>
      this.#scrolled(target instanceof Element ? target : document.scrollingElement!),
    );
    const interval = setInterval(() => this.#readAddress(), ADDRESS_INTERVAL);
    take.onEnd(() => {
      clearInterval(interval);
      this.#endScrolling();
      this.#readAddress();
    });
  }

  /** Waits for the last screenshots. */
  async finish(): Promise<void> {
    await Promise.all(this.#screenshots);
  }

  #clicked({ target, clientX, clientY }: MouseEvent): void {
    if (!(target instanceof Element) || target.closest(OVERLAY)) return;
    this.#endScrolling();
    this.#add(
      "click",
      `${describeElement(target.closest("a, button, [role]") ?? target)} at ${clientX}, ${clientY}`,
    );
  }

  #scrolled(element: Element): void {
    if (this.#scrolling?.element === element) clearTimeout(this.#scrolling.timer);
    else this.#endScrolling();
    this.#scrolling = { element, timer: window.setTimeout(() => this.#endScrolling(), SCROLL_PAUSE) };
  }

  #endScrolling(): void {
    if (!this.#scrolling) return;
    const { element, timer } = this.#scrolling;
    clearTimeout(timer);
    this.#scrolling = undefined;
    this.#add(
      "scroll",
      `${describeElement(element)} to ${Math.round(element.scrollLeft)}, ${Math.round(element.scrollTop)}`,
    );
  }

  #readAddress(): void {
    if (location.href !== this.#address) this.#add("address", (this.#address = location.href));
  }

  #add(kind: Step["kind"], detail: string): void {
    const stepIndex = this.#screenshots.length;
    if (stepIndex === LIMITS.steps) return;
    this.draft.add({ kind: "step", step: { seconds: this.take.seconds, kind, detail: shorten(detail) } });
    this.#screenshots.push(
      this.camera.shoot().then((screenshot) => {
        if (screenshot) this.draft.add({ kind: "screenshot", stepIndex, screenshot });
      }),
    );
  }
}
