import { finalize, isObservable } from "rxjs";

type Method = (...args: unknown[]) => unknown;

/** Called when a call begins. It gives the function to call when that call has ended. */
type OnCall = () => () => void;

/** Calls `ended` once a call's result is complete: a promise has settled, or an observable has finished. */
function whenComplete(result: unknown, ended: () => void): unknown {
  if (isObservable(result)) return result.pipe(finalize(ended));
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function") {
    return Promise.resolve(result).then(
      (value) => whenComplete(value, ended),
      (error: unknown) => {
        ended();
        throw error;
      },
    );
  }
  ended();
  return result;
}

function watched(method: Method, instance: object, onCall: OnCall): Method {
  const call: Method = (...args) => {
    const ended = onCall();
    try {
      return whenComplete(method.apply(instance, args), ended);
    } catch (error) {
      ended();
      throw error;
    }
  };
  Object.defineProperties(call, { name: { value: method.name }, length: { value: method.length } });
  // Decorators keep their metadata on the method, and `Reflect.getMetadata` follows prototypes.
  return Object.setPrototypeOf(call, method) as Method;
}

/** A Proxy that reports the calls of an instance's methods. They run on the instance itself, so `#private` works. */
export function watchCalls(instance: unknown, onCall: OnCall): unknown {
  if (typeof instance !== "object" || instance === null) return instance;
  // The target is empty because a Proxy must give a frozen target's own methods unchanged.
  return new Proxy(Object.create(Reflect.getPrototypeOf(instance)) as object, {
    get(_, key) {
      const value: unknown = Reflect.get(instance, key);
      return typeof value === "function" && key !== "constructor"
        ? watched(value as Method, instance, onCall)
        : value;
    },
    set: (_, key, value) => Reflect.set(instance, key, value),
    has: (_, key) => Reflect.has(instance, key),
  });
}
