import { assisted, Container, factory, Injectable } from "@tenon/core";
import { createTestContainer, Test } from "@tenon/testing";

@Injectable({ deps: [assisted()] })
class Charge {
  constructor(amount) {
    throw new Error(`A test must not charge ${amount}`);
  }
}

@Injectable({ deps: [assisted()] })
class FakeCharge {
  constructor(readonly amount) {}
}

@Injectable({ deps: [factory(Charge)] })
class Till {
  constructor(readonly charge) {}
}

describe("a class that factory() builds", () => {
  const overriding = () => Test.createTestingModule({ providers: [Till] }).overrideProvider(Charge);

  test("is mocked in a test container", () => {
    const container = createTestContainer(new Container().register(Till));
    const mock = container.mock(Charge, {});
    expect(container.resolve(Till).charge(5)).toBe(mock);
  });

  test("is replaced by a value in a testing module", async () => {
    expect((await overriding().useValue("fake").compile()).get(Till).charge(5)).toBe("fake");
  });

  test("is replaced by a class, which gets the caller's arguments", async () => {
    expect((await overriding().useClass(FakeCharge).compile()).get(Till).charge(5)).toEqual(
      new FakeCharge(5),
    );
  });
});

test("a jest.fn() that a factory returns is reset at disposal, and one given as a value is not", async () => {
  const [made, given] = [jest.fn(), jest.fn()];
  const providers = [
    { provide: "made", useFactory: () => made },
    { provide: "given", useValue: given },
  ];
  const module = await Test.createTestingModule({ providers }).compile();
  module.get("made")();
  module.get("given")();
  await module.close();
  expect([made.mock.calls.length, given.mock.calls.length]).toEqual([0, 1]);
});
