import { parameterDecorator } from "./parameters.js";
import { invalidDecorator } from "./placement.js";

/** The status and headers of a response. They go out with what the method returns, and not with an error. */
export interface Reply {
  status?: number;
  readonly headers: Headers;
}

/**
 * Lets a method set its response's status and headers, in the same way on every server.
 *
 * @example
 * signOut(@Reply() reply: Reply) { reply.headers.append("set-cookie", "sid=; Max-Age=0"); }
 */
export function Reply(): ParameterDecorator {
  if (arguments.length > 0) throw invalidDecorator("Reply", "takes no arguments. Write @Reply().");
  return parameterDecorator("Reply", { in: "reply" });
}
