import { replaceSection } from "../src/report/page.js";
import { whereBehind } from "../src/report/summary.js";
import { Results } from "../src/results.js";
import type { LibraryId, Suite } from "../src/suite.js";

function resultsOf(times: Record<string, number[]>) {
  const results = new Results();
  for (const [key, values] of Object.entries(times)) {
    const [scenario, library] = key.split(" ");
    for (const time of values) results.add(scenario!, library as LibraryId, { time });
  }
  return results;
}

test("a ratio compares readings of the same round, so that a slow round favours nobody", () => {
  const results = resultsOf({ "a nest": [15, 30, 45], "a tenon": [10, 10, 30] });
  expect(results.ratio("a", "nest", "tenon", "time")).toBe(1.5);
});

describe("the list of where Tenon is behind", () => {
  const libraries = ["hand", "tenon", "tenon-interpreted", "awilix", "nest", "tsyringe"];
  const behind = (metric, results) =>
    whereBehind([{ metrics: [metric], scenarios: [{ id: "a", title: "A", libraries }] } as Suite], results);

  test("names every peer that is faster, and the gap to the fastest", () => {
    const ours = { "a hand": [1], "a tenon": [50], "a tenon-interpreted": [2] };
    const results = resultsOf({ ...ours, "a awilix": [49], "a nest": [20], "a tsyringe": [51] });
    expect(behind("time", results)).toBe("- **A:** NestJS is 30 ns faster. Awilix is ahead too.");
  });

  test("takes more throughput for better", () => {
    const results = new Results();
    for (const [library, throughput] of Object.entries({ tenon: 50, awilix: 70, nest: 20 })) {
      results.add("a", library as LibraryId, { throughput });
    }
    expect(behind("throughput", results).trim()).toBe("- **A:** Awilix serves 20 req/s more.");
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
