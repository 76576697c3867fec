import type { RegistrationInfo } from "../container/registrations.js";
import type { ValueProvider } from "../declare/provider.js";
import { TenonError } from "../errors.js";
import type { InterceptorClass } from "./call.js";
import { checkInterceptor } from "./decorator.js";
import { enableInterception, type Rule, RULES } from "./planning.js";

/**
 * A provider that puts an interceptor round the methods of every class provider that `where` accepts.
 * List it in a container or in any module. It never reaches interceptors, nor what its interceptor needs.
 *
 * @example
 * container.register(interceptAll(Tracing, (provider) => provider.tags.includes("traced")));
 */
export function interceptAll(
  interceptor: InterceptorClass,
  where: (provider: RegistrationInfo) => unknown = () => true,
): ValueProvider {
  checkInterceptor(interceptor, "interceptAll()", "INVALID_ARGUMENT");
  if (typeof where !== "function") {
    throw new TenonError(
      "INVALID_ARGUMENT",
      "interceptAll() takes a class and then a function, as in interceptAll(Tracing, (provider) => ...).",
    );
  }
  enableInterception();
  return { provide: RULES, multi: true, useValue: { interceptor, where } satisfies Rule };
}
