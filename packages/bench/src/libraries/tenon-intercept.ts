import { Injectable } from "@tenon/core";
import { type Call, Intercept, type Interceptor } from "@tenon/core/intercept";
import { interceptions } from "../wiring/interceptions.js";
import type { Subject } from "../wiring/library.js";
import { tenon } from "./tenon.js";

@Injectable()
class PassOn implements Interceptor {
  intercept(call: Call): unknown {
    interceptions.count++;
    return call.proceed();
  }
}

const plain = tenon({});

export const tenonIntercept: Subject = {
  ...plain,
  library(program) {
    for (const { name } of program.graph.services.filter(({ intercepted }) => intercepted)) {
      const prototype = program.classes[name]!.prototype as object;
      const method = Object.getOwnPropertyDescriptor(prototype, "work");
      Object.defineProperty(
        prototype,
        "work",
        Reflect.decorate([Intercept(PassOn) as MethodDecorator], prototype, "work", method),
      );
    }
    return plain.library!(program);
  },
};
