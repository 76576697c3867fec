import { Injectable } from "@tenon/core";
import { domToJpeg } from "modern-screenshot";
import { LIMITS } from "../../protocol.js";
import { OVERLAY } from "./page-text.js";

const LONGEST_EDGE = 1600;
/** Milliseconds for the page to react to a step before it is pictured. */
const DELAY = 250;

function backgroundColour(): string {
  const colours = [document.documentElement, document.body].map(
    (each) => getComputedStyle(each).backgroundColor,
  );
  const isDark = getComputedStyle(document.documentElement).color === "rgb(255, 255, 255)";
  return colours.find((colour) => colour !== "rgba(0, 0, 0, 0)") ?? (isDark ? "#121212" : "white");
}

/** Draws the viewport from the DOM, which unlike screen capture needs no permission for each recording. */
async function drawViewport(): Promise<string> {
  const { top, left } = document.body.getBoundingClientRect();
  const url = await domToJpeg(document.body, {
    width: innerWidth,
    height: innerHeight,
    scale: Math.min(devicePixelRatio, LONGEST_EDGE / Math.max(innerWidth, innerHeight)),
    quality: 0.8,
    timeout: 3_000,
    backgroundColor: backgroundColour(),
    // An offset, unlike a transform, leaves fixed elements where they are. It includes the body's margin.
    style: { margin: "0", position: "relative", top: `${top}px`, left: `${left}px` },
    features: { restoreScrollPosition: true },
    filter: (node) => !(node instanceof Element && node.matches(OVERLAY)),
  });
  return url.split(",")[1]!;
}

@Injectable({ scope: "request" })
export class Camera {
  #next: Promise<string | undefined> | undefined;
  #bytesLeft: number = LIMITS.screenshotBytes;
  #isDisposed = false;

  /** A JPEG in base64, taken shortly after. Nothing if the page cannot be drawn, or the upload is full. */
  async shoot(): Promise<string | undefined> {
    // Steps in quick succession share one picture.
    const picture = await (this.#next ??= this.#drawSoon());
    if (!picture || picture.length > this.#bytesLeft) return undefined;
    this.#bytesLeft -= picture.length;
    return picture;
  }

  onDispose(): void {
    this.#isDisposed = true;
  }

  async #drawSoon(): Promise<string | undefined> {
    await new Promise((resolve) => setTimeout(resolve, DELAY));
    this.#next = undefined;
    return this.#isDisposed ? undefined : drawViewport().catch(() => undefined);
  }
}
