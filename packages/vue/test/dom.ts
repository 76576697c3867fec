// Vue looks for the document as it loads, so a test imports this file first.
import { JSDOM } from "jsdom";

const { window } = new JSDOM("", { url: "http://localhost/" });
const { document, Element, SVGElement, Node, Comment, Text, history, location } = window;
Object.assign(globalThis, { window, document, Element, SVGElement, Node, Comment, Text, history, location });
