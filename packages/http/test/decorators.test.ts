import {
  Body,
  Controller,
  Get,
  HttpCode,
  Injected,
  Param,
  Req,
  Res,
  Returns,
  routeNote,
  Use,
  UseGuards,
} from "@tenon/http";

const Roles = routeNote("roles");

test.each([
  ["@Controller without parentheses", () => Controller(class {}), /Write @Controller\(\)/],
  ["@Controller with several paths", () => Controller(["a", "b"]), /takes one path/],
  [
    "@Controller on a method",
    () => {
      class Orders {
        @Controller() show() {}
      }
      return Orders;
    },
    /cannot go on show/,
  ],
  [
    "@Get without parentheses",
    () => {
      class Orders {
        @Get show() {}
      }
      return Orders;
    },
    /Write @Get\(\)/,
  ],
  [
    "@Get on a static method",
    () => {
      class Orders {
        @Get() static show() {}
      }
      return Orders;
    },
    /instance method/,
  ],
  [
    "@Get on a field",
    () => {
      class Orders {
        @Get() show = () => {};
      }
      return Orders;
    },
    /instance method/,
  ],
  ["@HttpCode with no status", () => HttpCode(42), /200 to 599/],
  ["@Use with an undefined import", () => Use(() => {}, undefined), /undefined as argument 1/],
  ["@Body with an undefined schema", () => Body(undefined), /was given undefined/],
  ["@Param with something that is no schema", () => Param("id", Number), /Standard Schema/],
  ["@UseGuards with an undefined import", () => UseGuards(undefined), /undefined as argument 0.*canActivate/],
  ["@UseGuards with nothing", () => UseGuards(), /was given nothing/],
  ["@UseGuards with an instance", () => UseGuards({ canActivate: () => true }), /Give classes/],
  ["@Injected with an undefined import", () => Injected(undefined), /forwardRef/],
  ["@Injected on a constructor", () => Injected("a")(class {}, undefined, 0), /takes @Inject\(\)/],
  ["@Returns with an undefined schema", () => Returns(200, undefined), /Standard Schema/],
  [
    "@Returns twice for a status",
    () => [Returns(200), Returns(200)].reduce((on, each) => (each(on), on), class {}),
    /twice/,
  ],
  ["a note with an undefined value", () => Roles(undefined), /@roles takes one value/],
  [
    "a note that is there twice",
    () => [Roles(["a"]), Roles(["b"])].reduce((on, each) => (each(on), on), class {}),
    /twice/,
  ],
  ["a guard on a field", () => UseGuards(class {})({}, "field", undefined), /cannot go on field/],
  ["@Req on a constructor", () => Req()(class {}, undefined, 0), /@Inject\(REQUEST\)/],
  [
    "two sources for a parameter",
    () => [Req(), Res()].reduce((on, each) => (each(on, "show", 0), on), class {}.prototype),
    /Keep one/,
  ],
])("%s is refused", (_, declare, message) => {
  expect(declare).toThrow(
    expect.objectContaining({ code: "INVALID_DECORATOR", message: expect.stringMatching(message) }),
  );
});
