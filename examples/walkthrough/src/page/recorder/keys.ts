import { isTextField } from "./page-text.js";
import type { Recorder } from "./recorder.js";

/** Lets the keyboard drive a recorder. It gives the function that ends this. */
export function bindKeys(recorder: Recorder, { hashKey }: { hashKey: boolean }): () => void {
  /** The physical key that is being held. What it types may change meanwhile, as Shift comes and goes. */
  let held: string | undefined;

  // "#" may need AltGr, which Windows reports as Ctrl and Alt.
  const isHash = (event: KeyboardEvent): boolean =>
    hashKey &&
    event.key === "#" &&
    !event.metaKey &&
    (!event.ctrlKey || event.altKey) &&
    !isTextField(event.composedPath()[0]);
  const isRightShift = ({ code, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
    code === "ShiftRight" && !ctrlKey && !altKey && !metaKey;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.repeat || event.code === held) return;
    const wasRecording = held !== undefined;
    held = undefined;
    recorder.discard(event.key === "Escape" ? "cancelled" : "idle");
    // This Esc is not meant for a dialog of the page.
    if (wasRecording && event.key === "Escape") {
      event.preventDefault();
      event.stopPropagation();
    }
    if (isHash(event) || (!wasRecording && isRightShift(event))) {
      held = event.code;
      recorder.start();
    }
  }

  function release(): void {
    held = undefined;
    recorder.save();
  }

  const binding = new AbortController();
  const { signal } = binding;
  addEventListener("keydown", onKeyDown, { capture: true, signal });
  addEventListener("keyup", ({ code }) => code === held && release(), { capture: true, signal });
  // Once the window has lost the focus, it will not hear that the key was released.
  addEventListener("blur", release, { signal });
  return () => {
    binding.abort();
    recorder.discard();
  };
}
