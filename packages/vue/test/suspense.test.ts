import { mount, settle } from "./mount.js";
import { Container } from "@tenon/core";
import { useService } from "@tenon/vue";
import { h, inject, onMounted, provide, ref, Suspense, watch, watchPostEffect } from "vue";

class Theme {
  readonly name = ref("light");
  readonly changes = [];
  readonly painted = [];
  constructor() {
    watch(this.name, (name) => this.changes.push(name), { flush: "post" });
    watchPostEffect(() => this.painted.push(this.name.value));
  }
}

beforeAll(() => jest.spyOn(console, "info").mockImplementation(() => {}));

/** Starts to load a page that uses the service and never becomes ready. */
function beginLoading(service) {
  const container = new Container().register(service);
  const mounted = jest.fn();
  const early = { setup: () => (onMounted(mounted), () => null) };
  const loading = { setup: () => new Promise(() => void useService(service)) };
  const view = ref(() => h(Suspense, [h("div", [h(early), h(loading)])]));
  mount({ render: () => view.value() }, container);
  return { instance: container.resolve(service), mounted, view };
}

describe.each([
  ["is removed", () => null],
  ["turns to another page", () => h(Suspense, [h("p")])],
  ["turns to another page that is not ready", () => h(Suspense, [h({ setup: () => new Promise(() => {}) })])],
])("when the <Suspense> under which a singleton was built %s", (_, nextView) => {
  it("its post watchers go on", async () => {
    const { instance: theme, view, mounted } = beginLoading(Theme);
    view.value = nextView;
    await settle();

    theme.name.value = "dark";
    await settle();

    expect([theme.changes, theme.painted]).toEqual([["dark"], ["light", "dark"]]);
    expect(mounted).not.toHaveBeenCalled();
  });

  it("they hear of a change that was made while it was pending", async () => {
    const { instance: theme, view } = beginLoading(Theme);
    theme.name.value = "dark";
    await settle();

    view.value = nextView;
    await settle();

    expect([theme.changes, theme.painted]).toEqual([["dark"], ["dark"]]);
  });
});

it("a service that is built under <Suspense> can use its component's injections and hooks", async () => {
  class Widget {
    readonly colour = inject("colour");
    mounted = false;
    constructor() {
      onMounted(() => (this.mounted = true));
    }
  }
  const container = new Container().register(Widget);
  const page = { setup: async () => (useService(Widget), () => null) };
  mount({ setup: () => (provide("colour", "red"), () => h(Suspense, [h(page)])) }, container);
  await settle();

  expect(container.resolve(Widget)).toMatchObject({ colour: "red", mounted: true });
});
