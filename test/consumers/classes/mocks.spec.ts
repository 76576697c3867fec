import { Container, Injectable } from "@tenon/core";
import { expect, test, vi } from "vitest";
import { Mailer } from "./mailer.js";

vi.mock("./mailer.js");

@Injectable()
class Orders {
  constructor(readonly mailer: Mailer) {}
}

test.each([
  ["registered", new Container().register(Mailer)],
  ["unregistered", new Container()],
])("the mock is built when %s", (_, container) => {
  const { mailer } = container.resolve(Orders);
  expect(mailer).toBeInstanceOf(Mailer);
  expect(mailer.send()).toBeUndefined();
  expect(Mailer).toHaveBeenLastCalledWith();
});
