import { Container, lazy, optional } from "@tenon/core";
import { ScopeProvider, useService } from "@tenon/react";
import * as React from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { Boundary, createStage, equal, ID, idle, sleep, SLOW } from "./stage.jsx";
import { stateScenarios } from "./state-scenarios.jsx";

const { Activity, startTransition, Suspense, useEffect, useLayoutEffect } = React;

/** Shows an instance, and complains if a render, an effect or a clean-up ever has a closed one. */
function Show({ of, seen }) {
  const instance = useService(of);
  const check = () => void (instance.closed && console.error(`Instance ${instance.number} is closed`));
  check();
  useLayoutEffect(() => (seen?.add(instance), check(), check));
  useEffect(() => (check(), check));
  return `[${instance.id}]`;
}

const Scope = ({ id, children }) => (
  <ScopeProvider providers={[{ provide: ID, useValue: id }]}>{children}</ScopeProvider>
);

const never = new Promise(() => {});
function Never() {
  throw never;
}

function Busy() {
  for (const end = performance.now() + 2; performance.now() < end;);
  return null;
}

const scenarios = {
  async "a scope lives as long as its subtree"({ render, shows, built, open, Resource }) {
    await render(
      <Scope id="a">
        <Show of={Resource} />
        <Show of={Resource} />
      </Scope>,
    );
    await shows("[a][a]");
    equal([built.length, open().length], [1, 1]);
    await render(null);
    equal(open(), []);
  },

  async "equal providers keep the scope, and changed ones replace it"({ render, open, Resource }) {
    const useFactory = (id) => id.path.join();
    const page = (last) => (
      <ScopeProvider
        providers={[
          { provide: "route", useValue: { path: [1, last] } },
          { provide: ID, useFactory, inject: [optional("route")] },
        ]}
      >
        <Show of={Resource} />
      </ScopeProvider>
    );
    await render(page(2));
    await render(page(2));
    equal(open(), [{ closed: 0, number: 1, id: "1,2" }]);
    await render(page(3));
    equal(open(), [{ closed: 0, number: 2, id: "1,3" }]);
  },

  async "nested scopes have instances of their own, and follow the outer one"({
    render,
    shows,
    open,
    Resource,
  }) {
    const page = (id) => (
      <Scope id={id}>
        <Show of={Resource} />
        <ScopeProvider>
          <Show of={Resource} />
        </ScopeProvider>
      </Scope>
    );
    await render(page("a"));
    await render(page("b"));
    await shows("[b][b]");
    equal(
      open().map(({ id }) => id),
      ["b", "b"],
    );
  },

  async "an async provider runs once, with Suspense inside the scope"({ render, shows, built, element }) {
    await render(
      <Scope id="a">
        <Suspense fallback="wait">
          <Show of={SLOW} />
        </Suspense>
      </Scope>,
    );
    equal(element.innerText, "wait");
    await shows("[a]");
    equal(built.length, 1);
  },

  async "nested scopes stay open for as long as they wait, with Suspense outside them"(stage) {
    const { container, render, shows, built, open, pass, Resource } = stage;
    let finish;
    const gate = new Promise((resolve) => (finish = resolve));
    container.override({
      provide: SLOW,
      useFactory: (id) => gate.then(() => new Resource(id)),
      inject: [ID],
      scope: "request",
    });
    await render(
      <Suspense fallback="wait">
        <Scope id="a">
          <Scope id="b">
            <Show of={SLOW} />
          </Scope>
        </Scope>
      </Suspense>,
    );
    await pass(Infinity);
    finish();
    await shows("[b]");
    equal(open(), built);
    await pass(Infinity);
    equal(open().length, 1);
  },

  async "an application may suspend above TenonProvider"(stage) {
    const App = () =>
      stage.wrap(
        <Scope id="a">
          <Show of={SLOW} />
        </Scope>,
      );
    (stage.root = createRoot(stage.element)).render(
      <Suspense>
        <App />
      </Suspense>,
    );
    await stage.shows("[a]");
    await stage.pass(Infinity);
    equal(stage.open().length, 1);
  },

  async "equal siblings that suspend never share a scope"({ render, shows, open, pass }) {
    const seen = new Set();
    const row = (_, key) => (
      <Scope id="a" key={key}>
        <Show of={SLOW} seen={seen} />
      </Scope>
    );
    await render(<Suspense>{Array.from({ length: 30 }, row)}</Suspense>);
    await shows("[a]".repeat(30));
    await pass(Infinity);
    equal([seen.size, open().length], [30, 30]);
  },

  async "equal siblings never share a scope in a render that is paused"({ renderLater, shows, Resource }) {
    const owners = new Map();
    function Row({ index }) {
      const instance = useService(Resource);
      useLayoutEffect(() => void owners.set(instance, new Set(owners.get(instance)).add(index)));
      return (
        <>
          x<Busy />
        </>
      );
    }
    const row = (_, index) => (
      <ScopeProvider key={index}>
        <Row index={index} />
      </ScopeProvider>
    );
    startTransition(() => renderLater(Array.from({ length: 20 }, row)));
    await shows("x".repeat(20));
    equal(
      [...owners.values()].map(({ size }) => size),
      Array(20).fill(1),
    );
  },

  async "a transition keeps the old scope open until the new one is shown"({
    render,
    renderLater,
    shows,
    open,
    pass,
  }) {
    const page = (id) => (
      <Suspense fallback="wait">
        <Scope id={id}>
          <Show of={SLOW} />
        </Scope>
      </Suspense>
    );
    await render(page("a"));
    await shows("[a]");
    startTransition(() => renderLater(page("b")));
    await shows("[b]");
    await pass(Infinity);
    equal(
      open().map(({ id }) => id),
      ["b"],
    );
  },

  async "the scope of an abandoned render is closed"({ render, renderLater, until, open, pass, Resource }) {
    const page = (id) => (
      <Scope id={id}>
        <Show of={Resource} />
        {id === "b" && <Never />}
      </Scope>
    );
    await render(page("a"));
    startTransition(() => renderLater(page("b")));
    await until(() => open().length > 1);
    await render(page("a"));
    await pass(10_000);
    equal(open(), [{ closed: 0, number: 1, id: "a" }]);
  },

  async "a render that outlasts its scope gets a new one, and more time"({
    render,
    shows,
    open,
    pass,
    Resource,
  }) {
    const downloads = [];
    const finish = () => downloads.splice(0).forEach((end) => end());
    function Download() {
      const instance = useService(Resource);
      instance.download ??= new Promise((resolve) => downloads.push(() => resolve((instance.done = true))));
      if (!instance.done) throw instance.download;
      return <Show of={Resource} />;
    }
    await render(
      <Suspense>
        <Scope id="a">
          <Download />
        </Scope>
      </Suspense>,
    );
    await sleep(500);
    await idle();
    await pass(10_000);
    equal(open(), []);
    finish();
    await sleep(500);
    await idle();
    await pass(10_000);
    finish();
    await shows("[a]");
  },

  async "a scope that Suspense has hidden stays open, and closes on unmounting"({
    render,
    open,
    pass,
    Resource,
  }) {
    const page = (hide) => (
      <Suspense>
        <Scope id="a">
          <Show of={Resource} />
        </Scope>
        {hide && <Never />}
      </Suspense>
    );
    await render(page(false));
    await render(page(true));
    await pass(Infinity);
    equal(open().length, 1);
    await render(null);
    equal(open(), []);
  },

  async "a failed async provider reaches the error boundary, and a retry runs it again"(stage) {
    let online = false;
    const useFactory = async () => (online ? new stage.Resource("a") : Promise.reject(new Error("offline")));
    stage.container.override({ provide: SLOW, useFactory, scope: "request" });
    await stage.render(
      <Boundary>
        <Suspense>
          <Scope id="a">
            <Show of={SLOW} />
          </Scope>
        </Suspense>
      </Boundary>,
    );
    await stage.shows("offline");
    online = true;
    await sleep(200);
    await idle();
    stage.element.querySelector("button").click();
    await stage.shows("[a]");
    stage.complaints.length = 0;
  },

  async "providers that differ at each retry are an error, not an endless wait"({
    render,
    shows,
    complaints,
  }) {
    const Page = () => (
      <ScopeProvider providers={[{ provide: ID, useFactory: () => "a" }]}>
        <Show of={SLOW} />
      </ScopeProvider>
    );
    await render(
      <Boundary>
        <Suspense>
          <Page />
        </Suspense>
      </Boundary>,
    );
    await shows("gets different providers each time");
    complaints.length = 0;
  },

  async "each component keeps a transient of its own until it unmounts"({
    container,
    render,
    shows,
    open,
    pass,
    Resource,
  }) {
    container.register(
      { provide: "now", useFactory: () => new Resource("now"), scope: "transient" },
      { provide: "later", useFactory: async () => new Resource("later"), scope: "transient" },
    );
    const seen = new Set();
    const page = () => (
      <Suspense>
        {["now", "now", "later", "later"].map((of, key) => (
          <Show key={key} of={optional(of)} seen={seen} />
        ))}
      </Suspense>
    );
    await render(page());
    await shows("[now][now][later][later]");
    await render(page());
    await pass(Infinity);
    equal([seen.size, open().length], [4, 4]);
    await render(null);
    equal(open(), []);
  },

  async "a dependency written inline gives the same value at each render"({ render }) {
    const seen = new Set();
    function Reader() {
      const [get] = useService([lazy(ID), Container]);
      useEffect(() => void seen.add(get));
      return get();
    }
    await render(<Reader />);
    await render(<Reader />);
    equal(seen.size, 1);
  },

  ...stateScenarios,

  async "hydration that suspends keeps the server's markup"(stage) {
    stage.element.innerHTML = "<p>[a]</p><p>[a]</p>";
    const [markup, seen] = [stage.element.firstChild, new Set()];
    const App = () =>
      stage.wrap(
        [1, 2].map((key) => (
          <Scope id="a" key={key}>
            <p>
              <Show of={SLOW} seen={seen} />
            </p>
          </Scope>
        )),
      );
    startTransition(() => void (stage.root = hydrateRoot(stage.element, <App />)));
    await stage.until(() => seen.size === 2);
    await stage.pass(Infinity);
    equal([markup.isConnected, stage.open().length], [true, 2]);
  },

  async "an error of disposal is reported"({ render, until, complaints }) {
    const providers = [
      { provide: "file", useFactory: () => ({ id: "a" }), dispose: () => Promise.reject(new Error("full")) },
    ];
    await render(
      <ScopeProvider providers={providers}>
        <Show of="file" />
      </ScopeProvider>,
    );
    await render(null);
    await until(() => complaints.length === 1);
    complaints.length = 0;
  },

  ...(Activity && {
    async "a hidden Activity keeps its scope until it unmounts"({
      render,
      until,
      shows,
      open,
      pass,
      Resource,
    }) {
      const page = (mode) => (
        <Activity mode={mode}>
          <Scope id="a">
            <Show of={Resource} />
          </Scope>
        </Activity>
      );
      await render(page("hidden"));
      await until(() => open().length === 1);
      await sleep(50);
      for (const mode of ["visible", "hidden", "visible", "hidden"]) {
        await pass(Infinity);
        await render(page(mode));
        await shows(mode === "visible" ? "[a]" : "");
        equal(open(), [{ closed: 0, number: 1, id: "a" }]);
      }
      await render(null);
      equal(open(), []);
    },
  }),
};

export const names = () => Object.keys(scenarios);

export async function run(name) {
  const stage = createStage();
  await scenarios[name](stage);
  await stage.finish();
}
