import { evaluate, type ServiceClass } from "../wiring/classes.js";
import { interceptions } from "../wiring/interceptions.js";
import type { Library, Wiring } from "../wiring/library.js";

const WRAPPER = "return class extends Base { work(job) { interceptions.count++; return super.work(job); } };";

/** What a person would write in place of an interceptor: a subclass for each service, which passes the call on. */
export const wrapper: Library =
  ({ classes }) =>
  (): Wiring<object> => ({
    // The name gives each subclass source of its own.
    keyOf: (name) =>
      new (evaluate<ServiceClass>(`${WRAPPER} // ${name}`, { Base: classes[name], interceptions }))(),
    serve: (instance, job) => void (job.result = instance),
  });
