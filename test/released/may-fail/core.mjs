export default [
  {
    file: "core/test/contract/shutdown.test.ts",
    tests: ["init({ timeout }) refuses 5"],
    corrected: "The first release ignored a number, so init worked as a callback. It is now a warning.",
  },
  {
    file: "core/test/contract/messages.test.ts",
    tests: ["messages say what happened, where, and how to fix it MISSING_PROVIDER, with a near match"],
    corrected: "The hint showed a string key without quotes, which was not code that could be pasted.",
  },
  {
    file: "core/test/types.test.ts",
    release: "248d607",
    tests: ["what must compile does"],
    superseded: "factory(Base) takes an abstract class, and builds the class that it is registered with.",
  },
  {
    file: "core/test/classes/libraries.test.ts",
    tests: ["a library's class that extends", "ts-mixer hides what its classes need"],
    corrected: "Classes that the first release built were refused. They get no arguments, with a warning.",
  },
  {
    file: "core/test/classes/wrappers.test.ts",
    tests: ["a rest parameter that reaches super() in another order"],
    corrected:
      "A wrapper that supplies its class's arguments in a list of its own was refused, though the first release built it. " +
      "Source cannot tell it from one that drops an argument, so both get a warning.",
  },
  {
    file: "core/test/classes/random-wrappers.slow.test.ts",
    tests: ["tsc ", "swc ", "Babel ", "esbuild "],
    corrected:
      "A wrapper that hides its class was refused, though the first release built it. It is now a warning.",
  },
  {
    file: "core/test/classes/compiled.slow.test.ts",
    tests: [
      "tsc for ES5",
      "tsc for ES5, downlevelIteration",
      "tsc for ES5, minified by esbuild",
      "swc for es5",
      "swc for es5, minified by swc",
      "Babel for ie 11",
      "Babel for ie 11, loose",
      "Babel for ie 11, minified by swc",
    ].map((compiler) => `compiled by ${compiler} defaults, rest parameters`),
    corrected:
      "A base that was compiled to a function was refused for what its body does. It is now a warning.",
  },
  {
    file: "core/test/contract/messages.test.ts",
    tests: ["messages say what happened, where, and how to fix it INVALID_DECORATOR"],
    corrected: "@Inject on a route's parameter was told to move to a constructor, and not of @Injected.",
  },
];
