import { inspect } from "node:util";
import { Container, Inject, Injectable, TenonError } from "@tenon/core";
import { createProblem, factsOf, invalidGraph } from "@tenon/core/extension";

class Clock {}

@Injectable()
class Alarm {
  @Inject("tone") tone!: string;
  constructor(readonly clock: Clock) {}
}

const problems = () => new Container().register(Alarm).validate();

test("a problem's facts say who needs what and where, and what would mend it", () => {
  expect(problems().map(factsOf)).toMatchObject([
    {
      token: Clock,
      provider: { token: Alarm },
      sites: [{ kind: "parameter", class: Alarm, index: 0 }],
      choices: [[{ kind: "injectable", class: Clock }]],
    },
    { token: "tone", sites: [{ kind: "property", class: Alarm, key: "tone" }], choices: [] },
  ]);
});

test("a problem is made again from its facts, and compares and serialises without them", () => {
  const [problem] = problems();
  const { code, path, message } = problem;
  expect(createProblem(code, path, factsOf(problem))).toStrictEqual({ code, path, message });
  expect(JSON.stringify(problem)).toBe(JSON.stringify({ code, path, message }));
  expect(createProblem(code, path, factsOf({ ...problem })).message).toBe(message);
});

test("an error that is printed shows each problem once, and one that is serialised keeps them", () => {
  const error = invalidGraph(problems());
  expect(inspect(error, { customInspect: false }).match(/Nothing provides Clock/g)).toHaveLength(1);
  expect(JSON.parse(JSON.stringify(error)).problems).toEqual(problems());
  expect(error).toBeInstanceOf(TenonError);
});

describe("a guess at a missing token", () => {
  const hintOf = (container: Container) => factsOf(container.validate()[0]).hint;
  const needing = (provide, token) => ({ provide, useFactory: () => 1, inject: [token] });

  test("is made for a misspelt string", () => {
    const container = new Container().register(needing("app", "prot"), { provide: "port", useValue: 1 });
    expect(hintOf(container)).toBe("Did you mean port?");
  });

  test("never offers a provider to itself", () => {
    expect(hintOf(new Container().register(needing("tab", "tax")))).toBeUndefined();
  });

  test("is not made for a class, which cannot be misspelt", () => {
    expect(hintOf(new Container().register(needing("app", Clock), class Clocks {}))).toBeUndefined();
  });
});
