// A promise in a module rejects while an earlier import is still loading.
const { createApplication, forwardRef } = require("@tenon/modules");

const rejected = () => Promise.reject(new Error("PORT must be a number"));
const broken = () => ({ module: class Broken {}, providers: [{ provide: "port", useValue: rejected() }] });
const variants = {
  import: rejected,
  value: broken,
  "value in an async module": async () => ({ module: class Outer {}, imports: [broken()] }),
};

const slow = new Promise((resolve) => setImmediate(resolve, class Slow {}));
const imports = variants[process.argv[2]] ? [slow, variants[process.argv[2]]()] : [forwardRef(broken), slow];
createApplication({ module: class AppModule {}, imports }).catch(({ cause }) => console.log(cause.message));
