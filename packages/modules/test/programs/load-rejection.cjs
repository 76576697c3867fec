// A promise in a module rejects before the module's load has got as far as reading it.
const { planApplication } = require("@tenon/modules/extension");

const turn = () => new Promise(setImmediate);
const broken = (...imports) => ({
  module: class Broken {},
  imports,
  providers: [{ provide: "port", useValue: Promise.reject(new Error("PORT must be a number")) }],
});
const slow = { module: class Slow {}, providers: [{ provide: "pool", useFactory: turn }] };

const variants = {
  "waits for another": (application) => Promise.all([application.load(slow), application.load(broken(slow))]),
  "is read after another": (_, plan) =>
    Promise.all([plan.load(turn().then(() => slow)), plan.load(broken())]),
  "comes too late": (application) => application.close().then(() => application.load(broken())),
};

planApplication(class AppModule {})
  .then(async (plan) => variants[process.argv[2]](await plan.build(), plan))
  .catch(({ code }) => console.log(code));
