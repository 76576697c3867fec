export default [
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
];
