import { replaceSection } from "../src/report/page.js";
import { judge } from "../src/report/targets.js";
import { Results } from "../src/results.js";
import type { LibraryId, Target } from "../src/suite.js";

function resultsOf(times: Record<string, number[]>) {
  const results = new Results();
  for (const [key, values] of Object.entries(times)) {
    const [scenario, library] = key.split(" ");
    for (const time of values) results.add(scenario!, library as LibraryId, { time });
  }
  return results;
}

describe("a target", () => {
  const twiceAsFast: Target = {
    claim: "Speed",
    figure: ["a", ["awilix", "nest"]],
    over: ["a", "tenon"],
    must: "at least",
    limit: 2,
  };

  test("is judged on the middle round, against the fastest peer", () => {
    const peers = { "a awilix": [90, 90, 90], "a nest": [30, 30, 30] };
    expect(judge(twiceAsFast, resultsOf({ ...peers, "a tenon": [500, 10, 9] }))).toMatchObject({
      measured: "3× (NestJS)",
      range: "0.06× to 3.33×",
      met: true,
    });
    expect(judge(twiceAsFast, resultsOf({ ...peers, "a tenon": [1, 20, 21] }))).toMatchObject({
      measured: "1.5× (NestJS)",
      met: false,
    });
  });

  test("compares readings of the same round, so that a slow round favours nobody", () => {
    const times = { "a awilix": [900, 900, 900], "a nest": [15, 30, 45], "a tenon": [10, 10, 30] };
    expect(judge(twiceAsFast, resultsOf(times))).toMatchObject({ measured: "1.5× (NestJS)", met: false });
  });

  test("is not judged when a peer was left out", () => {
    expect(judge(twiceAsFast, resultsOf({ "a awilix": [90], "a tenon": [10] }))).toBeUndefined();
  });

  test("of linear growth is met neither through a fixed cost nor through a faulty reading", () => {
    const linear: Target = {
      claim: "Growth",
      figure: ["large", "tenon"],
      over: ["small", "tenon"],
      less: ["empty", "tenon"],
      must: "at most",
      limit: 12,
    };
    const met = (small: number, large: number) =>
      judge(linear, resultsOf({ "empty tenon": [100], "small tenon": [small], "large tenon": [large] }))?.met;
    expect([met(101, 110), met(101, 200), met(99, 200)]).toEqual([true, false, false]);
  });
});

describe("the page", () => {
  const section = (id: string, content: string) =>
    `<!-- figures: ${id} -->\n\n${content}\n\n<!-- end: ${id} -->`;

  test("changes only between one suite's markers", () => {
    const page = (http: string) => `Intro\n${section("http", http)}\nText\n${section("size", "kept")}\n`;
    expect(replaceSection(page("old"), "http", "new $&")).toBe(page("new $&"));
  });

  test("must have the markers", () => {
    expect(() => replaceSection("<!-- figures: http -->", "http", "new")).toThrow("<!-- end: http -->");
  });
});
