import { inSetup, mount, removable, running, settle } from "./mount.js";
import { Container, inject, lazy } from "@tenon/core";
import { provideScope, useService } from "@tenon/vue";
import { effectScope, onScopeDispose, ref, watch } from "vue";

const source = ref(0);
let heard = 0;

function listen() {
  watch(source, () => heard++);
}

/** How many watchers hear a change. */
async function liveWatchers() {
  heard = 0;
  source.value++;
  await settle();
  return heard;
}

class Watching {
  constructor() {
    listen();
  }
}

let container;
beforeEach(() => (container = new Container()));
afterEach(() => container.dispose());

async function useAndUnmount(action) {
  const { component, remove } = removable(running(action));
  const { errors } = mount(component, container);
  const whileMounted = await liveWatchers();
  await remove();
  expect(errors).toEqual([]);
  return { whileMounted, afterwards: await liveWatchers() };
}

describe("a singleton's watchers outlive the first component to use it, and stop with the container", () => {
  class Holder {
    readonly inner = inject(Watching);
  }
  class LazyHolder {
    readonly inner = inject(lazy(Watching));
  }
  class Starting {
    onInit() {
      listen();
    }
  }
  const transient = { provide: Watching, useClass: Watching, scope: "transient" };

  it.each([
    ["made in a constructor", [Watching], () => useService(Watching)],
    ["made in a factory", [{ provide: "f", useFactory: listen }], () => useService("f")],
    ["made in onInit", [Starting], () => useService(Starting)],
    ["made by its transient", [Holder, transient], () => useService(Holder)],
    ["made by a lazy dependency", [LazyHolder, Watching], () => useService(LazyHolder).inner()],
    ["built by a direct resolve", [Watching], () => container.resolve(Watching)],
    ["built through a component's scope", [Watching], () => (provideScope(), useService(Watching))],
  ])("%s", async (_, providers, action) => {
    container.register(...providers);
    expect(await useAndUnmount(action)).toEqual({ whileMounted: 1, afterwards: 1 });
    await container.dispose();
    expect(await liveWatchers()).toBe(0);
  });
});

describe("watchers", () => {
  it("stop with a container whose init() ran before any app existed, after an async dependency", async () => {
    container.register(
      { provide: "late", useFactory: async () => 1 },
      { provide: Watching, useClass: Watching, deps: ["late"] },
    );
    await container.init();
    expect(await liveWatchers()).toBe(1);
    await container.dispose();
    expect(await liveWatchers()).toBe(0);
  });

  it("of a component's own service stop with the component", async () => {
    const outcome = await useAndUnmount(() => (provideScope(Watching), useService(Watching)));
    expect(outcome).toEqual({ whileMounted: 1, afterwards: 0 });
  });

  it("of a transient that a component asks for stop with the component", async () => {
    container.register({ provide: Watching, useClass: Watching, scope: "transient" });
    expect(await useAndUnmount(() => useService(Watching))).toEqual({ whileMounted: 1, afterwards: 0 });
  });

  it("of a request-scoped service belong to its scope, however hot its plan is", async () => {
    container.register({ provide: Watching, useClass: Watching, scope: "request" });
    const scopes = Array.from({ length: 500 }, () => container.createScope());
    await useAndUnmount(() => scopes.forEach((scope) => scope.resolve(Watching)));
    expect(await liveWatchers()).toBe(500);
    for (const scope of scopes.slice(1)) await scope.dispose();
    expect(await liveWatchers()).toBe(1);
  });

  it("made later, in an effect scope from the constructor, stop with the service", async () => {
    container.register({ provide: "effects", useFactory: () => effectScope() });
    inSetup(container, () => useService("effects")).run(listen);
    expect(await liveWatchers()).toBe(1);
    await container.dispose();
    expect(await liveWatchers()).toBe(0);
  });

  it("leave onScopeDispose to run when the service is disposed of", async () => {
    const cleanUp = jest.fn();
    container.register({ provide: "timer", useFactory: () => onScopeDispose(cleanUp) });
    await useAndUnmount(() => useService("timer"));
    expect(cleanUp).not.toHaveBeenCalled();
    await container.dispose();
    expect(cleanUp).toHaveBeenCalledTimes(1);
  });
});

describe("a failed build leaves no watcher behind", () => {
  function listenAndFail() {
    listen();
    throw new Error("broken");
  }

  it.each([
    ["when it throws", listenAndFail],
    ["when it rejects", async () => listenAndFail()],
  ])("%s", async (_, useFactory) => {
    container.register({ provide: "broken", useFactory });
    await expect(container.resolveAsync("broken")).rejects.toThrow("broken");
    expect(await liveWatchers()).toBe(0);
  });

  it("when init() rolls back", async () => {
    container.register(Watching, { provide: "broken", useFactory: listenAndFail, inject: [Watching] });
    await expect(container.init()).rejects.toThrow("broken");
    expect(await liveWatchers()).toBe(0);
  });
});
