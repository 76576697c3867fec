import { Container, forwardRef, Injectable } from "@tenon/core";
import { isUsedAsInterceptor, markAwaited } from "@tenon/core/extension";
import { type Call, Intercept, interceptAll } from "@tenon/core/intercept";
import { recordedWarnings } from "../support/warnings.js";

const warnings = recordedWarnings();

describe.each([true, false])("with compile: %s", (compile) => {
  describe("a method that replaces itself on its instance", () => {
    let calls: number;
    beforeEach(() => void (calls = 0));

    @Injectable()
    class Count {
      intercept(call: Call) {
        calls++;
        return call.proceed();
      }
    }

    @Injectable({ scope: "transient" })
    @Intercept(Count)
    class Reports {
      reads = 0;
      memoise(id) {
        this.reads++;
        if (id > 1) this.memoise = () => id;
        return id;
      }
      bind(id) {
        if (!Object.hasOwn(this, "bind")) this.bind = this.bind.bind(this);
        return id;
      }
      async load(id) {
        await Promise.resolve();
        this.load = async () => id;
        return id;
      }
      freeze() {
        Object.defineProperty(this, "freeze", { value: () => {} });
      }
    }

    test.each([
      ["memoise", [1, 2, 2, 2]],
      ["bind", [1, 2, 3, 4]],
      ["load", [1, 1, 1, 1]],
    ])("as %s does is still intercepted once for each call", async (name, expected) => {
      const container = new Container({ compile });
      for (const reports of container.resolve([Reports, Reports])) {
        const results = [];
        for (const id of [1, 2, 3, 4]) results.push(await reports[name](id));
        expect(results).toEqual(expected);
      }
      expect([calls, warnings]).toEqual([8, []]);
    });

    test("for good is warned of", () => {
      new Container({ compile }).resolve(Reports).freeze();
      expect(warnings).toMatchObject([{ code: "SKIPPED_INTERCEPTOR", path: ["Reports"] }]);
    });
  });

  describe("an async interceptor on a whole class", () => {
    @Injectable()
    class Timing {
      async intercept(call: Call) {
        await Promise.resolve();
        return call.proceed();
      }
    }
    const accounts = () =>
      class Accounts {
        allowed() {
          return false;
        }
        find() {
          return Promise.resolve("row");
        }
        async remove() {}
      };

    test.each(["@Intercept", "interceptAll"])("by %s warns of each synchronous method", async (way) => {
      const Accounts = accounts();
      const container = new Container({ compile }).register(Accounts);
      if (way === "@Intercept") Intercept(Timing)(Accounts);
      else container.register(interceptAll(Timing));
      const instance = container.resolve(Accounts);
      await Promise.all([instance.find(), instance.remove(), instance.allowed(), instance.allowed()]);
      expect(warnings).toMatchObject([
        { code: "ASYNC_INTERCEPTOR", message: expect.stringContaining("Accounts.allowed") },
      ]);
    });

    test("is silent where the caller is known to await, as is one on the method itself", async () => {
      const [Routed, Named] = [accounts(), accounts()];
      Intercept(Timing)(Routed);
      markAwaited(Routed, "allowed");
      Intercept(Timing)(Named.prototype, "allowed", { value: Named.prototype.allowed });
      for (const each of new Container({ compile }).register(Routed, Named).resolve([Routed, Named]))
        expect(await each.allowed()).toBe(false);
      expect(warnings).toEqual([]);
    });
  });
});

test("a method that a decorator has made an accessor is warned of, and a real accessor is not", () => {
  const bound = (_target, _key, { value }) => ({
    get() {
      return value.bind(this);
    },
  });
  @Injectable()
  class Authorise {
    intercept() {}
  }
  @Intercept(Authorise)
  class Reports {
    @bound read() {}
    @Reflect.metadata("any", true) get count(): number {
      return 1;
    }
  }
  expect(new Container().register(Reports).validate()).toEqual([]);
  expect(warnings).toMatchObject([
    { code: "SKIPPED_INTERCEPTOR", message: expect.stringContaining("Reports.read") },
  ]);
});

test("a test kit can tell an interceptor from a class that only has the method", () => {
  const [Named, Late, Other] = [1, 2, 3].map(
    () =>
      class {
        intercept() {}
      },
  );
  @Intercept(Named, forwardRef(() => Late))
  class Orders {}
  new Container().register(Orders).validate();
  expect([Named, Late, Other].map(isUsedAsInterceptor)).toEqual([true, true, false]);
});
