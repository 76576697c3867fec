import { LIMITS, type Surroundings } from "../../protocol.js";

/** Marks the recorder's own elements, which are left out of steps and screenshots. */
export const OVERLAY = "[data-walkthrough]";

export function shorten(text: string, length: number = LIMITS.textLength): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

export function isTextField(target: unknown): boolean {
  return (
    target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"))
  );
}

/** Such as `button#pay "Pay now"`. What was typed into a field is never part of it. */
export function describeElement(element: Element): string {
  const isContainer = element.matches("html, body") || isTextField(element);
  const label = element.ariaLabel ?? element.getAttribute("name") ?? (isContainer ? "" : element.textContent);
  const text = shorten(label.replace(/\s+/g, " ").trim(), 80);
  const id = element.getAttribute("id");
  return shorten(element.localName + (id ? `#${id}` : "") + (text && ` "${text}"`));
}

export function describeValue(value: unknown): string {
  if (typeof value === "string") return value;
  // Only Chromium's stacks start with the message.
  if (value instanceof Error)
    return value.stack?.includes(value.message) ? value.stack : `${String(value)}\n${value.stack}`;
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function describeSurroundings(): Surroundings {
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  return {
    address: shorten(location.href),
    viewport: `${innerWidth}×${innerHeight} at ${devicePixelRatio}x`,
    theme: shorten(document.documentElement.dataset.theme ?? preferred),
    locale: navigator.language,
    focus: document.activeElement ? describeElement(document.activeElement) : "nothing",
  };
}
