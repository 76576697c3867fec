// Only the compiler's metadata says what Greeter needs.
import { Container, Injectable } from "@tenon/core";

@Injectable()
class Users {
  readonly first = "user-1";
}

@Injectable()
class Greeter {
  constructor(readonly users: Users) {}
}

export async function emitted(): Promise<string> {
  return new Container().resolve(Greeter).users.first;
}
