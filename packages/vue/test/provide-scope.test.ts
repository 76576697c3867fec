import { inSetup, mount, removable, running, settle } from "./mount.js";
import { Container, Inject, Injectable } from "@tenon/core";
import { provideScope, tenonPlugin, useService } from "@tenon/vue";
import { createPinia, defineStore } from "pinia";
import {
  createApp,
  effectScope,
  getCurrentInstance,
  h,
  KeepAlive,
  onMounted,
  onUnmounted,
  ref,
  Suspense,
} from "vue";

@Injectable()
class Log {
  readonly lines: string[] = [];
}

@Injectable({ scope: "request" })
class Editor {
  constructor(
    private readonly log: Log,
    @Inject("id") readonly id: string,
  ) {}
  onDispose() {
    this.log.lines.push(`closed ${this.id}`);
  }
}

function openEditor(id) {
  provideScope({ provide: "id", useValue: id });
  return useService(Editor);
}

let container, lines;
beforeEach(() => {
  container = new Container();
  lines = container.resolve(Log).lines;
});

describe("provideScope", () => {
  it("serves the component and its descendants, and gives siblings their own", () => {
    const seen = [];
    const child = running(() => seen.push(useService(Editor)));
    const editor = (id) => running(() => seen.push(openEditor(id)), child);
    mount({ render: () => [h(editor("a")), h(editor("b"))] }, container);
    expect(seen.map(({ id }) => id)).toEqual(["a", "a", "b", "b"]);
    expect(new Set(seen).size).toBe(2);
  });

  it("shares the providers that it is given with nested scopes, which have their own request-scoped ones", () => {
    class Form {}
    const seen = [];
    const open = (...providers) => {
      provideScope(...providers);
      seen.push(useService([Form, Editor]));
    };
    mount(
      running(() => open(Form, { provide: "id", useValue: "a" }), running(open)),
      container,
    );
    const [[outerForm, outerEditor], [innerForm, innerEditor]] = seen;
    expect(innerForm).toBe(outerForm);
    expect(innerEditor).not.toBe(outerEditor);
    expect(innerEditor.id).toBe("a");
  });

  it("nests when one component calls it twice", () => {
    const values = inSetup(container, () => {
      provideScope({ provide: "first", useValue: 1 });
      provideScope({ provide: "second", useValue: 2 });
      return useService(["first", "second"]);
    });
    expect(values).toEqual([1, 2]);
  });

  it("gives the scope, which can wait for async providers", async () => {
    const scope = inSetup(container, () => provideScope({ provide: "late", useFactory: async () => 7 }));
    expect(await scope.resolveAsync("late")).toBe(7);
  });

  it("is not seen by another app's runWithContext", () => {
    const other = new Container();
    const app = createApp({}).use(tenonPlugin, { container: other });
    const seen = inSetup(container, () => {
      provideScope();
      return app.runWithContext(() => useService(Container));
    });
    expect(seen).toBe(other);
  });

  it("is not seen by its own app's runWithContext, but is by its effect scopes", () => {
    const [scope, ...seen] = inSetup(container, () => [
      provideScope(),
      getCurrentInstance().appContext.app.runWithContext(() => useService(Container)),
      effectScope(true).run(() => useService(Container)),
    ]);
    expect(seen[0]).toBe(container);
    expect(seen[1]).toBe(scope);
  });

  it.each([
    ["setup", () => ({ editor: useService(Editor) })],
    ["options", { state: () => ({ editor: useService(Editor) }) }],
  ])("is not seen by a Pinia %s store, which outlives the component", async (_, definition) => {
    const useStore = defineStore("notes", definition as () => { editor: Editor });
    const { component, remove } = removable(running(() => (openEditor("dialog"), useStore())));
    const pinia = createPinia();
    createApp(component)
      .use(tenonPlugin, { container: container.createScope({ provide: "id", useValue: "app" }) })
      .use(pinia)
      .mount(document.createElement("div"));
    await remove();
    expect([useStore(pinia).editor.id, lines]).toEqual(["app", ["closed dialog"]]);
  });
});

describe("a component's scope", () => {
  it("is disposed of after the unmount hooks of the component and its descendants", async () => {
    const hook = (name) => onUnmounted(() => lines.push(`${name} saw ${useService(Editor).id}`));
    const child = running(() => hook("child"));
    const { component, remove } = removable(running(() => (openEditor("a"), hook("parent")), child));
    mount(component, container);
    await remove();
    expect(lines).toEqual(["child saw a", "parent saw a", "closed a"]);
  });

  it("is disposed of when the app unmounts, inner scopes first", async () => {
    const inner = running(() => openEditor("inner"));
    mount(
      running(() => openEditor("outer"), inner),
      container,
    ).app.unmount();
    await settle();
    expect(lines).toEqual(["closed inner", "closed outer"]);
  });

  it("is disposed of once when the container goes first", async () => {
    const { app, errors } = mount(
      running(() => openEditor("a")),
      container,
    );
    await container.dispose();
    app.unmount();
    await settle();
    expect([lines, errors]).toEqual([["closed a"], []]);
  });

  it("stays open while <KeepAlive> holds the component", async () => {
    const { component: toggle, remove } = removable(running(() => openEditor("a")));
    const { app } = mount({ render: () => h(KeepAlive, [toggle.render()]) }, container);
    await remove();
    expect(lines).toEqual([]);
    app.unmount();
    await settle();
    expect(lines).toEqual(["closed a"]);
  });

  it("is disposed of after the unmount hooks when <Suspense> replaces the component", async () => {
    jest.spyOn(console, "info").mockImplementationOnce(() => {});
    let finishLoading;
    const pages = [
      running(() => {
        openEditor("a");
        onUnmounted(() => lines.push(`saw ${useService(Editor).id}`));
      }),
      { setup: () => new Promise((resolve) => (finishLoading = () => resolve(() => null))) },
    ];
    const index = ref(0);
    const { errors } = mount({ render: () => h(Suspense, [h(pages[index.value])]) }, container);
    index.value = 1;
    await settle();
    finishLoading();
    await settle();
    expect([lines, errors]).toEqual([["saw a", "closed a"], []]);
  });

  it("is disposed of when <Suspense> gives up on the component", async () => {
    jest.spyOn(console, "info").mockImplementationOnce(() => {});
    const neverReady = (id) => ({ setup: () => new Promise(() => void openEditor(id)) });
    const pages = ["a", "b", "c"].map(neverReady);
    const index = ref(0);
    mount({ render: () => h(Suspense, [h(pages[index.value])]) }, container);
    for (const next of [1, 2]) {
      index.value = next;
      await settle();
    }
    expect(lines).toEqual(["closed a", "closed b"]);
  });

  it("reports a failed disposal to Vue's error handler", async () => {
    const failure = new Error("cannot close");
    const provider = { provide: "file", useValue: 1, dispose: () => Promise.reject(failure) };
    const { component, remove } = removable(running(() => provideScope(provider)));
    const { errors } = mount(component, container);
    await remove();
    expect(errors.map((error) => error.errors)).toEqual([[failure]]);
  });
});

describe("mistakes", () => {
  const outsideSetup = /^\[NO_INJECTION_CONTEXT] provideScope\(\).*in setup\(\)/;

  it("provideScope is refused anywhere but in setup", () => {
    const app = createApp({}).use(tenonPlugin, { container });
    expect(() => provideScope()).toThrow(outsideSetup);
    expect(() => app.runWithContext(() => provideScope())).toThrow(outsideSetup);
    jest.spyOn(console, "warn").mockImplementationOnce(() => {});
    expect(() => effectScope().run(() => app.runWithContext(() => provideScope()))).toThrow(outsideSetup);
    expect(() => inSetup(container, () => onMounted(() => provideScope()))).toThrow(outsideSetup);
    expect(mount(() => void provideScope(), container).errors[0].message).toMatch(outsideSetup);
  });

  it("without the plugin, the error says how to install it", () => {
    expect(() => inSetup(undefined, () => provideScope())).toThrow(/^\[MISSING_PLUGIN] provideScope\(\)/);
  });

  it("a request-scoped service needs a scope", () => {
    container.register({ provide: "id", fromScope: true });
    expect(() => inSetup(container, () => useService(Editor))).toThrow(/^\[NO_REQUEST_SCOPE]/);
  });
});
