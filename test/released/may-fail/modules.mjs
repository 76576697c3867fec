export default [
  {
    file: "modules/test/inspect.test.ts",
    tests: ["warns of an undecorated base that keeps its parameter"],
    corrected:
      "The warning was guessed from a constructor's body. `tenon check` now gives it for every base that is the application's own.",
  },
  {
    file: "modules/test/differential.test.ts",
    release: "248d607",
    tests: ["Tenon differs from NestJS on purpose missing metadata is an error"],
    superseded: "A class with no decorator is built with no arguments, as in NestJS, where it was refused.",
  },
  {
    file: "modules/test/differential.test.ts",
    release: "248d607",
    tests: ["Tenon differs from NestJS on purpose a module that needs "],
    superseded: "The error points to @tenon/nest, where it said that Tenon does not support the feature.",
  },
  {
    file: "modules/test/inspect.test.ts",
    release: "248d607",
    tests: ["gives the modules and a graph as plain JSON"],
    superseded: "Each module of an inspection also has `controllers`.",
  },
];
