import { token } from "@tenon/core";
import { Test } from "@tenon/testing";

const PORT = token<number>("PORT");

abstract class Mailer {
  abstract send(to: string): boolean;
  abstract close(): void;
}

const builder = Test.createTestingModule({});
builder
  .mock(PORT, 80)
  .mock("untyped", {})
  .mock(Mailer, { send: (to) => to.includes("@") });
builder.overrideProvider(PORT).useValue("80");

// @ts-expect-error -- the port is a number
builder.mock(PORT, "80");
// @ts-expect-error -- send gives a boolean
builder.mock(Mailer, { send: () => "sent" });
// @ts-expect-error -- there is no such method
builder.mock(Mailer, { close() {}, sned: () => true });
