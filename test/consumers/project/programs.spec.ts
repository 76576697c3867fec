import { finished } from "./src/main.js";

test("the programs print their outcomes", () => finished, 60_000);
