import { inSetup, mount, running, settle } from "./mount.js";
import { all, Container, factory, Injectable, lazy, optional, tagged, token } from "@tenon/core";
import { tenonPlugin, useService } from "@tenon/vue";
import { createApp, h, isProxy, isReactive, onMounted, reactive, ref } from "vue";
import { createMemoryHistory, createRouter, RouterView } from "vue-router";

@Injectable()
class Counter {
  readonly #count = ref(0);
  get count() {
    return this.#count.value;
  }
  increment() {
    this.#count.value++;
  }
}

const CounterView = {
  setup() {
    const counter = useService(Counter);
    return () => h("button", { onClick: () => counter.increment() }, counter.count);
  },
};

describe("useService", () => {
  it("gives components the container's instance, whose refs drive the page", async () => {
    const container = new Container();
    const { element } = mount({ render: () => [h(CounterView), h(CounterView)] }, container);
    element.querySelector("button").click();
    await settle();
    expect(element.innerHTML).toBe("<button>1</button><button>1</button>");
    expect(container.resolve(Counter).count).toBe(1);
  });

  it("takes tokens, words and arrays as resolve does", () => {
    const SIZE = token<number>("SIZE");
    const container = new Container().register(
      { provide: SIZE, useValue: 0 },
      { provide: "colour", useValue: "red", multi: true },
    );
    const given = inSetup(container, () => useService([SIZE, all("colour"), optional("absent"), Container]));
    expect(given.slice(0, 3)).toEqual([0, ["red"], undefined]);
    expect(given[3]).toBe(container);
  });

  it("works in lifecycle hooks and functional components", () => {
    const container = new Container();
    const seen = [];
    const Functional = () => void seen.push(useService(Counter));
    mount(
      running(() => onMounted(() => seen.push(useService(Counter))), Functional),
      container,
    );
    expect(seen.map((counter) => counter === container.resolve(Counter))).toEqual([true, true]);
  });

  it("shares nothing between two apps, each with its container", async () => {
    const [first, second] = [mount(CounterView, new Container()), mount(CounterView, new Container())];
    first.element.querySelector("button").click();
    await settle();
    expect([first.element.textContent, second.element.textContent]).toEqual(["1", "0"]);
  });

  it("leaves the container open when the app unmounts", async () => {
    const container = new Container();
    mount(CounterView, container).app.unmount();
    await settle();
    expect(container.resolve(Counter).count).toBe(0);
  });
});

describe("router guards", () => {
  @Injectable()
  class Session {
    signedIn = false;
  }

  const requireSession = () => useService(Session).signedIn || "/sign-in";
  const page = (text) => ({ render: () => text });

  function start({ route = {}, component = {} } = {}) {
    const container = new Container();
    const router = createRouter({
      history: createMemoryHistory(),
      routes: [
        { path: "/", component: page("home") },
        { path: "/sign-in", component: page("sign in") },
        { path: "/account", component: { ...page("account"), ...component }, ...route },
      ],
    });
    const element = document.createElement("div");
    createApp(RouterView).use(tenonPlugin, { container }).use(router).mount(element);
    const visit = async (path) => {
      await router.push(path);
      await settle();
      return element.textContent;
    };
    return { container, router, visit };
  }

  it.each([
    ["beforeEnter", { route: { beforeEnter: requireSession } }],
    ["beforeRouteEnter", { component: { beforeRouteEnter: requireSession } }],
  ])("can use services in %s", async (_, guards) => {
    const { container, visit } = start(guards);
    expect(await visit("/account")).toBe("sign in");
    container.resolve(Session).signedIn = true;
    expect(await visit("/account")).toBe("account");
  });

  it("see their own app's container while two apps navigate at once", async () => {
    const apps = [start(), start()];
    for (const { router } of apps) router.beforeEach((to) => to.path !== "/account" || requireSession());
    apps[1].container.resolve(Session).signedIn = true;
    expect(await Promise.all(apps.map(({ visit }) => visit("/account")))).toEqual(["sign in", "account"]);
  });

  it("are told to call useService before any await", async () => {
    const { router, visit } = start({ route: { beforeEnter: () => Promise.resolve().then(requireSession) } });
    router.onError(() => {});
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    await expect(visit("/account")).rejects.toThrow(
      /^\[NO_INJECTION_CONTEXT] useService\(Session\).*before any await/,
    );
    warn.mockRestore();
  });
});

describe("a service with #private fields", () => {
  it("works from data(), where Vue makes everything reactive", async () => {
    const { element, errors } = mount(
      {
        data: () => ({ counter: useService(Counter) }),
        template: '<button @click="counter.increment()">{{ counter.count }}</button>',
      },
      new Container(),
    );
    element.querySelector("button").click();
    await settle();
    expect([element.textContent, errors]).toEqual(["1", []]);
  });

  it.each([
    ["a token", () => useService(Counter)],
    ["an array", () => useService([Counter])[0]],
    ["optional", () => useService(optional(Counter))],
    ["all", () => useService(all("counters"))[0]],
    ["tagged", () => useService(tagged("counter"))[0]],
    ["lazy", () => useService(lazy(Counter))()],
    ["lazy all", () => useService(lazy(all("counters")))()[0]],
    ["factory", () => useService(factory(Counter))()],
  ])("is never wrapped in a proxy when asked for by %s", (_, ask) => {
    const container = new Container().register({
      provide: "counters",
      useClass: Counter,
      multi: true,
      tags: ["counter"],
    });
    const held = ref(inSetup(container, ask));
    expect(isProxy(held.value)).toBe(false);
    expect(held.value.count).toBe(0);
  });

  it.each([Map, Set, Array])("is never wrapped in a proxy when it extends %p", (Collection) => {
    class Registry extends (Collection as ObjectConstructor) {
      readonly #owner = "user-1";
      get owner() {
        return this.#owner;
      }
    }
    const container = new Container().register(Registry, { provide: "data", useValue: new Collection() });
    const [registry, data] = inSetup(container, () => useService([Registry, "data"]));
    expect(ref(registry).value.owner).toBe("user-1");
    expect(isReactive(reactive(data))).toBe(true);
  });

  it("leaves plain data, and what a provider made reactive, free to be reactive", () => {
    class Cart {}
    const container = new Container().register(
      { provide: "settings", useValue: { theme: "dark" } },
      { provide: "carts", useValue: [new Cart()] },
      { provide: Cart, useFactory: () => reactive(new Cart()) },
    );
    const [settings, carts, cart] = inSetup(container, () => useService(["settings", "carts", Cart]));
    expect([reactive(settings), reactive(carts)[0], cart].map(isReactive)).toEqual([true, true, true]);
    expect("__v_skip" in cart).toBe(false);
  });
});

describe("mistakes", () => {
  it("without the plugin, the error says how to install it", () => {
    expect(() => inSetup(undefined, () => useService(Counter))).toThrow(
      /^\[MISSING_PLUGIN] useService\(Counter\).*app\.use\(tenonPlugin, { container }\)/,
    );
  });

  it("outside a component, the error says where useService works", () => {
    expect(() => useService(Counter)).toThrow(/^\[NO_INJECTION_CONTEXT].*setup\(\).*runWithContext/);
  });

  it.each([
    ["nothing", undefined],
    ["a container outside an object", new Container()],
    ["something else", { container: { resolve() {} } }],
  ])("the plugin refuses %s", (_, options) => {
    expect(() => createApp({}).use(tenonPlugin, options)).toThrow(/^\[INVALID_ARGUMENT].*{ container }/);
  });

  it("the container's own errors arrive unchanged", () => {
    const container = new Container();
    expect(() => inSetup(container, () => useService("absent"))).toThrow(/^\[MISSING_PROVIDER]/);
    expect(() => inSetup(container, () => useService(undefined))).toThrow(/^\[INVALID_TOKEN]/);
  });
});
