import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { Container, Inject, Injectable, Service, token } from "@tenon/core";
import { ScopeProvider, TenonProvider, useService, useServiceState } from "@tenon/react";
import { createElement as h, Suspense } from "react";
import { renderToPipeableStream, renderToString } from "react-dom/server";

const USER = token<string>("USER");
const PROFILE = token<string>("PROFILE");

let baskets: Basket[];
beforeEach(() => (baskets = []));

@Injectable({ scope: "request" })
class Basket extends Service<void> {
  readonly number = baskets.push(this);
  closed = 0;
  constructor(@Inject(USER) readonly user: string) {
    super();
  }
  onDispose() {
    this.closed++;
  }
}

const createContainer = () =>
  new Container().register(
    { provide: USER, useValue: "guest" },
    {
      provide: PROFILE,
      useFactory: ({ user, number }) => sleep(5, `${user} ${number}`),
      inject: [Basket],
      scope: "request",
    },
  );

const Show = ({ of }) => h("p", null, useService<string>(of));
const inside = (container, ...children) => h(TenonProvider, { container }, ...children);
const scoped = (child) => h(ScopeProvider, null, h(Suspense, null, child));

/** The texts of the paragraphs, once everything has been rendered. */
async function stream(element) {
  const html = await new Promise<string>((resolve, onError) => {
    const { pipe } = renderToPipeableStream(element, {
      onError,
      onAllReady: () => void text(pipe(new PassThrough())).then(resolve, onError),
    });
  });
  return Array.from(html.matchAll(/<p>(.*?)<\/p>/g), ([, content]) => content);
}

describe("server rendering", () => {
  it("gives each of many concurrent requests its own instances, and closes them with its scope", async () => {
    const container = createContainer();
    const users = Array.from({ length: 40 }, (_, index) => `user${index}`);
    const pages = users.map(async (user) => {
      await using scope = container.createScope({ provide: USER, useValue: user });
      return await stream(inside(scope, h(Show, { of: PROFILE }), scoped(h(Show, { of: PROFILE }))));
    });
    const texts = await Promise.all(pages);
    expect(texts.map((page) => page.map((each) => each.split(" ")[0]))).toEqual(
      users.map((user) => [user, user]),
    );
    expect(baskets.map(({ closed }) => closed)).toEqual(Array(80).fill(1));
  });

  it.each([false, true])(
    "shares no scope between renders on one container (global document: %s)",
    async (dom) => {
      await using container = createContainer();
      const render = () => stream(inside(container, scoped(h(Show, { of: PROFILE }))));
      if (dom) Object.assign(globalThis, { document: {} });
      const pages = await Promise.all([render(), sleep(2).then(render)]).finally(() =>
        Reflect.deleteProperty(globalThis, "document"),
      );
      expect(pages).toEqual([["guest 1"], ["guest 2"]]);
    },
  );

  it("closes a scope a minute later if no request's scope would", async () => {
    jest.useFakeTimers();
    try {
      const Owner = () => useServiceState(Basket, ({ user }) => user);
      expect(renderToString(inside(createContainer(), h(ScopeProvider, null, h(Owner))))).toBe("guest");
      await jest.advanceTimersByTimeAsync(59_000);
      expect(baskets[0].closed).toBe(0);
      await jest.advanceTimersByTimeAsync(1_000);
      expect(baskets[0].closed).toBe(1);
    } finally {
      jest.useRealTimers();
    }
  });

  it("builds an async transient once for each component", async () => {
    let built = 0;
    await using container = new Container().register({
      provide: "ticket",
      useFactory: () => sleep(5, ++built),
      scope: "transient",
    });
    const Pair = () => h("p", null, `${useService("ticket")}+${useService("ticket")}`);
    expect(await stream(inside(container, h(Pair), h(Pair)))).toEqual(["1+3", "2+4"]);
  });

  it("fails with an async provider's error, and runs it once", async () => {
    const useFactory = jest.fn(() => Promise.reject(new Error("offline")));
    const container = new Container().register({ provide: PROFILE, useFactory });
    await expect(stream(inside(container, h(Show, { of: PROFILE })))).rejects.toThrow("offline");
    expect(useFactory).toHaveBeenCalledTimes(1);
  });
});

describe("a mistake", () => {
  const State = ({ of, select }) => useServiceState<unknown, string>(of, select);

  it.each([
    ["useService(Basket) has no <TenonProvider> above it", h(Show, { of: Basket })],
    ["<ScopeProvider> has no <TenonProvider> above it", h(ScopeProvider)],
    ["<TenonProvider> was given no Container", inside({})],
    [
      "<ScopeProvider> takes an array",
      inside(createContainer(), h(ScopeProvider, { providers: Basket as never })),
    ],
    ["Wrap the component in <ScopeProvider>", inside(createContainer(), h(Show, { of: Basket }))],
    ["cannot tell when USER changes", inside(createContainer(), h(State, { of: USER, select: String }))],
    [
      "takes a service and a function",
      inside(createContainer(), h(State, { of: Basket, select: undefined })),
    ],
  ])("is named: %s", (message, element) => {
    expect(() => renderToString(element)).toThrow(message);
  });
});
