import { Container, inject, token } from "@tenon/core";

export const USER = token("USER");

export class Greeting {
  text = `Hello, ${inject(USER)}`;
}

export const container = new Container().register(
  { provide: USER, fromScope: true },
  { provide: Greeting, useClass: Greeting, scope: "request" },
);
