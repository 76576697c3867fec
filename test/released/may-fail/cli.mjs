export default [
  {
    file: "cli/test/check.test.ts",
    release: "248d607",
    tests: ["tenon check passes the orders example, from source and compiled alike"],
    superseded: "The check sees inject() calls in TypeScript, so only a compiled entry gets the note about them.",
  },
];
