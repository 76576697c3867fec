// What each scenario is played on: a root, a container that records its instances, and control of long timers.
/* global window, document */
import { Container, token } from "@tenon/core";
import { TenonProvider } from "@tenon/react";
import { Component, StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

export const ID = token("ID");
export const SLOW = token("SLOW");

const realSetTimeout = window.setTimeout;
const realClearTimeout = window.clearTimeout;
export const sleep = (milliseconds) => new Promise((resolve) => realSetTimeout(resolve, milliseconds));
export const idle = () => new Promise((resolve) => window.requestIdleCallback(resolve));

export function equal(actual, expected) {
  const [got, wanted] = [actual, expected].map((each) => JSON.stringify(each));
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`);
}

export class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    const retry = () => this.setState({ error: undefined });
    return this.state.error ? (
      <button onClick={retry}>{this.state.error.message}</button>
    ) : (
      this.props.children
    );
  }
}

export function createStage() {
  const longTimers = new Map();
  window.setTimeout = (action, delay) => {
    const id = realSetTimeout(action, delay);
    if (delay >= 10_000) longTimers.set(id, { action, delay });
    return id;
  };
  window.clearTimeout = (id) => (longTimers.delete(id), realClearTimeout(id));

  const complaints = [];
  console.error = (...parts) => complaints.push(parts.join(" "));
  window.onerror = (message) => (complaints.push(message), true);

  const built = [];
  class Resource {
    closed = 0;
    number = built.push(this);
    constructor(id) {
      this.id = id;
    }
    onDispose() {
      this.closed++;
    }
  }
  const container = new Container().register(
    { provide: ID, useValue: "none" },
    { provide: Resource, useClass: Resource, deps: [ID], scope: "request" },
    {
      provide: SLOW,
      useFactory: (id) => sleep(20).then(() => new Resource(id)),
      inject: [ID],
      scope: "request",
    },
  );
  const element = document.body.appendChild(document.createElement("div"));
  const wrap = (children) => (
    <StrictMode>
      <TenonProvider container={container}>{children}</TenonProvider>
    </StrictMode>
  );

  const stage = {
    Resource,
    built,
    container,
    element,
    complaints,
    wrap,
    root: undefined,
    open: () => built.filter(({ closed }) => !closed),
    renderLater: (children) => (stage.root ??= createRoot(element)).render(wrap(children)),
    async render(children) {
      flushSync(() => stage.renderLater(children));
      await sleep(0);
    },
    async until(condition) {
      for (const end = Date.now() + 15_000; !condition(); await sleep(5)) {
        if (Date.now() > end)
          throw new Error(`Never came true: ${condition}. The page says: ${element.innerText}`);
      }
    },
    async shows(text) {
      await stage.until(() => element.innerText.includes(text));
      await sleep(20);
    },
    /** Fires the timers of 10 seconds and more that would be due by then. */
    async pass(milliseconds) {
      for (const [id, { action, delay }] of [...longTimers]) {
        if (delay > milliseconds || !longTimers.has(id)) continue;
        window.clearTimeout(id);
        action();
      }
      await sleep(0);
    },
    /** Every scenario ends with no warning from React, and with each instance closed exactly once. */
    async finish() {
      stage.root?.unmount();
      element.remove();
      await sleep(60);
      await stage.pass(Infinity);
      equal(
        built.filter(({ closed }) => closed !== 1),
        [],
      );
      equal(complaints, []);
    },
  };
  return stage;
}
