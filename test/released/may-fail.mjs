// The released tests that may fail. Each file in may-fail/ exports a list of entries like this:
//
//   {
//     file: "core/test/contract/scopes.test.ts",
//     tests: ["how the full name of each test begins"],
//     corrected: "What was wrong, and what happens now.",
//   }
//
// In place of `corrected`, an entry may have one of the other reasons below. It holds for every release that has
// the test, unless it names one in `release`.
import { readdirSync } from "node:fs";

const REASONS = [
  // The test expects a result that was wrong.
  "corrected",
  // The two releases disagree, and the later one stands.
  "superseded",
  // The test looks at something that was never public.
  "internal",
];

const folder = new URL("may-fail/", import.meta.url);
const lists = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));

export const mayFail = lists
  .flatMap((list) => list.default)
  .flatMap((entry) => {
    if (!REASONS.some((reason) => entry[reason])) {
      throw new Error(`An entry for ${entry.file} gives no reason. Add one of: ${REASONS.join(", ")}.`);
    }
    return entry.tests.map((test) => ({ file: entry.file, release: entry.release, test }));
  });

/** A file keeps its entries when a later release moves it among the slow tests. */
export function covers(entry, failure) {
  const plain = (file) => file.replace(".slow.test.", ".test.");
  return (
    (entry.release ?? failure.release) === failure.release &&
    plain(entry.file) === plain(failure.file) &&
    failure.name.startsWith(entry.test)
  );
}
