// Measures one library in one experiment, and prints the readings as JSON:
//   node --expose-gc worker.js EXPERIMENT LIBRARY [MILLISECONDS]
import { SUBJECTS } from "../libraries/subjects.js";
import { type ExperimentId, EXPERIMENTS } from "./experiments.js";

const [experiment = "", library = "", milliseconds = "1000"] = process.argv.slice(2);
if (!Object.hasOwn(EXPERIMENTS, experiment) || !Object.hasOwn(SUBJECTS, library)) {
  const choices = (table: object): string => Object.keys(table).join(", ");
  throw new Error(`Give an experiment (${choices(EXPERIMENTS)}) and a library (${choices(SUBJECTS)}).`);
}

const subject = await SUBJECTS[library as keyof typeof SUBJECTS]();
console.log(JSON.stringify(await EXPERIMENTS[experiment as ExperimentId](subject, Number(milliseconds))));
