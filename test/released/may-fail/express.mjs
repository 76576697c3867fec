export default [
  {
    file: "express/test/processes.test.ts",
    release: "248d607",
    tests: ["on Express 4 a short soak", "on Express 5 a short soak"],
    internal: "It runs the repository's soak script, which now serves all the servers from another folder.",
  },
  {
    file: "express/test/route-table.test.ts",
    release: "248d607",
    tests: [
      "routeTable on Express 4 HEAD, letter case and trailing slashes",
      "routeTable on Express 5 HEAD, letter case and trailing slashes",
    ],
    corrected:
      "Routes ignored the application's strict and case-sensitive routing, and so could get past a guard.",
  },
];
