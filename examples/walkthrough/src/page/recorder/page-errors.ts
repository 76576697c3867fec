import { Injectable } from "@tenon/core";
import { LIMITS, type PageError } from "../../protocol.js";
import { Draft } from "./draft.js";
import { describeElement, describeValue, shorten } from "./page-text.js";
import { Take } from "./take.js";

/** What goes wrong during a recording: calls of `console.error`, uncaught errors, and files that fail to load. */
@Injectable({ scope: "request" })
export class PageErrors {
  #count = 0;

  constructor(
    private readonly take: Take,
    private readonly draft: Draft,
  ) {
    take.listen("unhandledrejection", ({ reason }) => this.#add("page", describeValue(reason)));
    take.listen("error", ({ target, error, message }) =>
      this.#add(
        "page",
        target instanceof Element
          ? `Failed to load ${describeElement(target)}`
          : describeValue(error ?? message),
      ),
    );
    this.#followConsole();
  }

  #followConsole(): void {
    const original = console.error;
    let isListening = true;
    const wrapper = (console.error = (...values: unknown[]) => {
      if (isListening) this.#add("console", values.map(describeValue).join(" "));
      original.apply(console, values);
    });
    this.take.onEnd(() => {
      isListening = false;
      // If another tool has wrapped it since, that wrapper has to stay.
      if (console.error === wrapper) console.error = original;
    });
  }

  #add(source: PageError["source"], message: string): void {
    if (++this.#count > LIMITS.errors) return;
    this.draft.add({
      kind: "error",
      error: { seconds: this.take.seconds, source, message: shorten(message) },
    });
  }
}
