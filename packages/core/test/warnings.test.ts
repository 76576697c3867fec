import { captureWarnings, warnOnce } from "@tenon/core/extension";

const warn = (name: string) =>
  warnOnce("CODE", name, "deps", { what: `${name} is unclear.`, fix: "Give deps." });

test("a warning is printed once, and goes to a capture in place of the console", () => {
  using printed = jest.spyOn(console, "warn").mockImplementation(() => {});
  const captured = [];
  ["A", "A"].forEach(warn);
  const stop = captureWarnings((warning) => captured.push(warning));
  ["A", "B", "B"].forEach(warn);
  stop();
  ["A", "B"].forEach(warn);
  expect(printed.mock.calls).toEqual([
    ["[CODE] A is unclear.\n\nGive deps."],
    ["[CODE] B is unclear.\n\nGive deps."],
  ]);
  expect(captured).toMatchObject([{ code: "CODE", path: ["A"], option: "deps" }, { path: ["B"] }]);
});
