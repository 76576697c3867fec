import { all, Container, inject, Injectable, optional, tagged } from "@tenon/core";
import { type Namespace, within } from "@tenon/core/extension";
import { service } from "../support/classes.js";

describe.each([false, true])(
  "an auto-registered class that was resolved before (%s) changes nothing about",
  (asked) => {
    @Injectable({ tags: ["tag"], deps: [optional("name")] })
    class Plugin {
      constructor(readonly name?: string) {}
    }

    let container: Container;
    beforeEach(() => {
      container = new Container();
      if (asked) container.resolve(Plugin);
    });

    test("all()", () => expect(container.resolve(all(Plugin))).toEqual([]));

    test("multi providers of it, in a child or by an override", () => {
      const multi = { provide: Plugin, useValue: { name: "one" }, multi: true };
      expect(container.createChild(multi).resolve(all(Plugin))).toEqual([{ name: "one" }]);
      expect(container.override(multi).resolve(all(Plugin))).toEqual([{ name: "one" }]);
    });

    test("its place in tagged() once it is registered", () => {
      container.register({ provide: "first", useValue: "first", tags: ["tag"] }, Plugin);
      expect(container.resolve(tagged("tag"))).toEqual(["first", expect.any(Plugin)]);
    });

    test("a registration with other deps", () => {
      container.register(
        { provide: "other", useValue: "other" },
        { provide: Plugin, useClass: Plugin, deps: ["other"] },
      );
      expect(container.resolve(Plugin).name).toBe("other");
    });

    test("a namespace's provider or fallback", () => {
      const own: Namespace = { name: "Own", sources: () => [own] };
      const lenient: Namespace = {
        name: "Lenient",
        sources: () => [],
        fallback: (provide) => ({ provide, useValue: "fallback" }),
      };
      container.register({ provide: Plugin, useValue: "own", namespace: own });
      expect(container.resolve([within(own, Plugin), within(lenient, Plugin)])).toEqual(["own", "fallback"]);
    });

    test("the order of the graph", () => {
      container.register(service("Top", undefined, [service("Clock"), Plugin]));
      expect(container.graph().nodes.map(({ name }) => name)).toEqual(["Top", "Clock", "Plugin", "name"]);
    });

    test("the edge that inject() shows", () => {
      container.register({ provide: "host", useFactory: () => inject(Plugin) }).resolve("host");
      expect(container.graph().edges).toContainEqual({ from: 0, to: 1, site: "while being built" });
    });
  },
);
