import { once } from "node:events";
import { createServer } from "node:http";
import { Container, Inject, Injectable } from "@tenon/core";
import { runInScope } from "@tenon/core/node";
import { provideScope, tenonPlugin, useService } from "@tenon/vue";
import { createSSRApp, h, nextTick, onServerPrefetch, ref, watch } from "vue";
import { createMemoryHistory, createRouter, RouterView } from "vue-router";
import { renderToString } from "vue/server-renderer";

const VISITORS = 20;

@Injectable()
class Log {
  readonly closed: string[] = [];
}

/** Holds every render until all have begun, so that they are sure to overlap. */
@Injectable()
class Barrier {
  readonly #waiting = [];
  wait() {
    return new Promise((resume) => {
      if (this.#waiting.push(resume) === VISITORS) this.#waiting.reverse().forEach((each) => each());
    });
  }
}

@Injectable({ scope: "request" })
class Basket {
  readonly items = ref([]);
  constructor(
    private readonly log: Log,
    @Inject("user") readonly user: string,
  ) {}
  onDispose() {
    this.log.closed.push(this.user);
  }
}

const Items = {
  setup() {
    const { items } = useService(Basket);
    return () => h("p", items.value.join());
  },
};

const Page = {
  setup() {
    const [basket, barrier] = useService([Basket, Barrier]);
    onServerPrefetch(async () => {
      await barrier.wait();
      basket.items.value.push(`prefetched for ${basket.user}`);
    });
    return () => h(Items);
  },
};

function render(component, container) {
  return renderToString(createSSRApp(component).use(tenonPlugin, { container }));
}

async function renderRoute(scope) {
  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: "/", component: Page }] });
  router.beforeEach(() => void useService(Basket).items.value.push(`guarded ${useService("user")}`));
  const app = createSSRApp(RouterView).use(tenonPlugin, { container: scope }).use(router);
  await router.push("/");
  return renderToString(app);
}

describe("server rendering", () => {
  it("gives each of many concurrent requests its own scope, in guards and components", async () => {
    const container = new Container().register({ provide: "user", fromScope: true });
    const server = createServer(async (request, response) => {
      const user = { provide: "user", useValue: request.url.slice(1) };
      response.end(await runInScope(container, [user], renderRoute).catch(String));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");

    const users = Array.from({ length: VISITORS }, (_, index) => `user-${index}`);
    const visit = async (user) => (await fetch(`http://127.0.0.1:${server.address().port}/${user}`)).text();
    const pages = await Promise.all(users.map(visit)).finally(() => server.close().closeAllConnections());

    expect(pages).toEqual(users.map((user) => `<p>guarded ${user},prefetched for ${user}</p>`));
    expect(container.resolve(Log).closed.toSorted()).toEqual(users.toSorted());
  });

  it("shares nothing between concurrent renders that each have a container", async () => {
    const barrier = { provide: Barrier, useValue: new Barrier() };
    const users = Array.from({ length: VISITORS }, (_, index) => `user-${index}`);
    const pages = users.map((user) =>
      render(Page, new Container().register(barrier).createScope({ provide: "user", useValue: user })),
    );
    expect(await Promise.all(pages)).toEqual(users.map((user) => `<p>prefetched for ${user}</p>`));
  });

  it("disposes of a component's scope with the request's, since nothing unmounts", async () => {
    const container = new Container();
    const Scoped = {
      setup() {
        provideScope({ provide: "user", useValue: "user-1" });
        const { user } = useService(Basket);
        return () => h("p", user);
      },
    };
    expect(await runInScope(container, [], (scope) => render(Scoped, scope))).toBe("<p>user-1</p>");
    expect(container.resolve(Log).closed).toEqual(["user-1"]);
  });

  it("keeps the watchers of singletons that init() built beyond a request", async () => {
    class Prices {
      readonly rate = ref(1);
      readonly history = [];
      constructor() {
        watch(this.rate, (rate) => this.history.push(rate));
      }
    }
    const container = new Container().register(Prices);
    await container.init();
    await runInScope(container, [], (scope) => render(() => h("p", useService(Prices).rate.value), scope));

    container.resolve(Prices).rate.value = 2;
    await nextTick();
    expect(container.resolve(Prices).history).toEqual([2]);
  });
});
