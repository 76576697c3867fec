// Vue looks for the document as it loads, so a test imports this file first.
import { JSDOM } from "jsdom";

const { window } = new JSDOM("", { url: "http://localhost/" });
const { document, Element, SVGElement, history, location } = window;
Object.assign(globalThis, { window, document, Element, SVGElement, history, location });
