import { Container, oneOf, optional, provide, token } from "@tenon/core";
import { typeOf } from "./same.js";

abstract class Mailer {
  abstract send(): void;
}
class Smtp extends Mailer {
  readonly host = "localhost";
  send() {}
}
class Log extends Mailer {
  readonly lines = 0;
  send() {}
}
class Clock {
  readonly now = 0;
}

const KIND = token<"smtp" | "log">("KIND");
const container = new Container();

typeOf(container.resolve(oneOf(KIND, { smtp: Smtp, log: Log }))).is<Smtp | Log>();
typeOf(container.resolve(oneOf(token<boolean>("FLAG"), { true: Smtp, false: optional(Log) }))).is<
  Smtp | Log | undefined
>();
oneOf(token<1 | 2>("VERSION"), { 1: Smtp, 2: Log });
oneOf(token<string>("ANY"), { smtp: Smtp });
oneOf("untyped", { smtp: Smtp });
provide(Mailer, { useExisting: oneOf(KIND, { smtp: Smtp, log: Log }) });

// @ts-expect-error -- the key may be "log"
oneOf(KIND, { smtp: Smtp });
// @ts-expect-error -- the key may be undefined
oneOf(optional(KIND), { smtp: Smtp, log: Log });
// @ts-expect-error -- an object names nothing
oneOf(Clock, { smtp: Smtp });
// @ts-expect-error -- a Clock is no Mailer
provide(Mailer, { useExisting: oneOf(KIND, { smtp: Smtp, log: Clock }) });
