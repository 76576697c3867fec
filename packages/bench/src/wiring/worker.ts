// Measures one library in one experiment, and prints the readings as JSON:
//   node --expose-gc worker.js EXPERIMENT LIBRARY [MILLISECONDS]
// When it is forked for a warm experiment, it takes one sample for each message instead.
import { SUBJECTS } from "../libraries/subjects.js";
import { median } from "../statistics.js";
import { SINGLE_EXPERIMENTS, WARM_EXPERIMENTS } from "./experiments.js";
import { SAMPLES } from "./timing.js";

function has<T extends object>(table: T, key: PropertyKey): key is keyof T {
  return Object.hasOwn(table, key);
}

const [experiment = "", library = "", milliseconds = "1000"] = process.argv.slice(2);

if (has(SUBJECTS, library) && has(SINGLE_EXPERIMENTS, experiment)) {
  console.log(JSON.stringify(await SINGLE_EXPERIMENTS[experiment](await SUBJECTS[library]())));
} else if (has(SUBJECTS, library) && has(WARM_EXPERIMENTS, experiment)) {
  const sample = await WARM_EXPERIMENTS[experiment](await SUBJECTS[library](), Number(milliseconds));
  if (process.send) {
    process.on("message", () => void sample().then((time) => process.send!(time)));
    process.send(0);
  } else {
    const times = [];
    while (times.length < SAMPLES) times.push(await sample());
    console.log(JSON.stringify({ time: median(times) }));
  }
} else {
  const choices = (table: object): string => Object.keys(table).join(", ");
  const experiments = choices({ ...WARM_EXPERIMENTS, ...SINGLE_EXPERIMENTS });
  throw new Error(`Give an experiment (${experiments}) and a library (${choices(SUBJECTS)}).`);
}
