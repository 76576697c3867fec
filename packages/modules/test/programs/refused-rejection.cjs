// A promise in a module rejects, and the application is refused before anything awaits it.
const { createApplication } = require("@tenon/modules");

const value = { provide: "port", useValue: Promise.reject(new Error("PORT must be a number")) };
const [lists, options] = {
  "a refused graph": [{ providers: [value, { provide: "host", useExisting: "nothing" }] }],
  "a misplaced provider": [{ imports: [value] }],
  "bad options": [{ providers: [value] }, { timeout: 1 }],
}[process.argv[2]];
createApplication({ module: class AppModule {}, ...lists }, options).catch(({ code }) => console.log(code));
