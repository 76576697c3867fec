import { Service } from "@tenon/core";
import { useService, useServiceState } from "@tenon/react";
import { Suspense, useEffect, useLayoutEffect } from "react";
import { flushSync } from "react-dom";
import { hydrateRoot } from "react-dom/client";
import { equal, sleep } from "./stage.jsx";

class Basket extends Service {
  items = [];
  owner = "me";
  prices = new Map();
  tags = new Set();
  counts = {};
  delivery = { stops: [] };
  #visits = 0;

  get visits() {
    return this.#visits;
  }

  add(item) {
    this.items.push(item);
    this.prices.set(item, 1);
    this.tags.add(item);
    this.counts[item] = 1;
    this.delivery.stops.push(item);
    this.#visits++;
    this.emit("added");
  }

  change(action) {
    action();
    this.emit("changed");
  }
}

const listed = (values) => `${[...values]};`;

function CompiledChild({ values }) {
  "use memo";
  return listed(values);
}

function Compiled() {
  "use memo";
  const items = useServiceState(Basket, (basket) => basket.items);
  const { prices, counts } = useServiceState(Basket, (basket) => ({
    prices: basket.prices,
    counts: basket.counts,
  }));
  const [tags] = useServiceState(Basket, (basket) => [basket.tags]);
  const delivery = useServiceState(Basket, (basket) => basket.delivery);
  return (
    <p>
      <CompiledChild values={items} />
      <CompiledChild values={prices} />
      <CompiledChild values={tags} />
      {listed(Object.keys(counts))}
      {listed(delivery.stops)}
    </p>
  );
}

function CompiledNames() {
  "use memo";
  const items = useServiceState(Basket, (basket) => basket.items);
  return listed(items.map((item) => item.name));
}

/** Hydrates a shell, and then a boundary that the server has rendered as `markup`. That element must be kept. */
async function hydrate(stage, { shell, late, markup, then }) {
  stage.container.register(Basket);
  stage.element.innerHTML = `<!--$--><p>${markup}</p><!--/$-->`;
  const paragraph = stage.element.querySelector("p");
  const [Shell, Late] = [() => (shell(), null), () => <p>{late()}</p>];
  const page = (
    <>
      <Shell />
      <Suspense>
        <Late />
      </Suspense>
    </>
  );
  stage.root = hydrateRoot(stage.element, stage.wrap(page));
  await stage.shows(then);
  await sleep(100);
  equal([paragraph.isConnected, paragraph.innerText], [true, then]);
}

function useRestore() {
  const basket = useService(Basket);
  useEffect(() => void (basket.items.length || basket.add("a")), [basket]);
}

export const stateScenarios = {
  async "useServiceState follows events, also those before its effects and changes in place"({
    container,
    render,
    shows,
  }) {
    const basket = container.register(Basket).resolve(Basket);
    let ownerRenders = 0;
    const Early = () => useLayoutEffect(() => void (basket.items.length || basket.add("a")), []);
    const InPlace = () => `${useServiceState(Basket, ({ items }) => items)};`;
    const Derived = () =>
      `${useServiceState(Basket, ({ items }) => items.map((item) => item.toUpperCase()))};`;
    const Owner = () => (ownerRenders++, useServiceState(Basket, ({ owner }) => owner));
    await render(
      <>
        <Early />
        <InPlace />
        <Derived />
        <Owner />
      </>,
    );
    await shows("a;A;me");
    ownerRenders = 0;
    flushSync(() => basket.add("b"));
    await shows("a,b;A,B;me");
    equal(ownerRenders, 0);
  },

  async "a compiled component shows what was changed in place"({ container, render, element }) {
    const basket = container.register(Basket).resolve(Basket);
    await render(<Compiled />);
    flushSync(() => basket.add("a"));
    equal(element.innerText, "a;a,1;a;a;a;");
    flushSync(() => basket.add("b"));
    equal(element.innerText, "a,b;a,1,b,1;a,b;a,b;a,b;");
  },

  async "a compiled component shows a change inside a list's item"({ container, render, element }) {
    class Tea {
      name = "a";
    }
    const basket = container.register(Basket).resolve(Basket);
    basket.items.push(new Tea(), { name: "b", basket: basket.items });
    await render(<CompiledNames />);
    flushSync(() => basket.change(() => (basket.items[0].name = "c")));
    equal(element.innerText, "c,b;");
    flushSync(() => basket.change(() => (basket.items[1].name = "d")));
    equal(element.innerText, "c,d;");
  },

  async "objects stay the service's own, and so does a list until it is changed"({ container, render }) {
    const basket = container.register(Basket).resolve(Basket);
    const item = { name: "a" };
    basket.items.push(item);
    const [lists, objects] = [new Set(), new Set()];
    function Reader() {
      const items = useServiceState(Basket, ({ items }) => items);
      const first = useServiceState(Basket, ({ items }) => items[0]);
      useLayoutEffect(() => void (lists.add(items), objects.add(first).add(items[0])));
      return null;
    }
    await render(<Reader />);
    flushSync(() => basket.change(() => (basket.owner = "you")));
    equal([lists.size, lists.has(basket.items)], [1, true]);
    flushSync(() => basket.change(() => (item.name = "b")));
    flushSync(() => basket.change(() => (basket.owner = "me")));
    equal([lists.size, objects.size, objects.has(item)], [2, 1, true]);
  },

  "a boundary hydrates after an effect has changed what it reads": (stage) =>
    hydrate(stage, {
      shell: useRestore,
      late: () => {
        const { items, prices, delivery } = useServiceState(Basket, (basket) => ({ ...basket }));
        return `${items.length} ${prices.size} ${delivery.stops.length}`;
      },
      markup: "0 0 0",
      then: "1 1 1",
    }),

  "a boundary hydrates with a getter of a private field that the shell has read": (stage) =>
    hydrate(stage, {
      shell: () => (useRestore(), useServiceState(Basket, ({ visits }) => visits)),
      late: () => useServiceState(Basket, (basket) => `${basket.visits} visits`),
      markup: "0 visits",
      then: "1 visits",
    }),

  "a boundary hydrates with what an async provider has changed, as on the server": (stage) => {
    const useFactory = (basket) => sleep(20).then(() => basket.add("a"));
    stage.container.register({ provide: "loaded", useFactory, inject: [Basket] });
    return hydrate(stage, {
      shell: () => useService(Basket),
      late: () => (useService("loaded"), useServiceState(Basket, ({ items }) => `${items}`)),
      markup: "a",
      then: "a",
    });
  },
};
