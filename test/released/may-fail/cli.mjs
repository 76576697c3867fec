export default [
  {
    file: "cli/test/check.test.ts",
    release: "248d607",
    tests: ["tenon check passes the orders example, from source and compiled alike"],
    superseded:
      "The check sees inject() calls in TypeScript, so only a compiled entry gets the note about them.",
  },
  ...["check.test.ts", "check.slow.test.ts"].flatMap((file) => [
    {
      file: `cli/test/${file}`,
      tests: ["tenon check gives the same findings to tools with --json"],
      corrected:
        "A finding named no file. It now has a location beside the three fields that the test allows.",
    },
    {
      file: `cli/test/${file}`,
      tests: ["a wrong call exits with 2 and says why (3)"],
      corrected:
        "check now has --format, so a wrong one is refused with the choices, and not as an unknown option.",
    },
  ]),
];
