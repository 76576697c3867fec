// Every parameter names its token, which takes legacy decorators but no metadata.
import { Container, Inject, Injectable, Optional, token } from "@tenon/core";

const USER = token<string>("USER");

@Injectable()
class Greeter {
  constructor(
    @Inject(USER) readonly user: string,
    @Optional() @Inject("suffix") readonly suffix: string = "",
  ) {}
}

export async function parameters(): Promise<string> {
  const { user, suffix } = new Container().register({ provide: USER, useValue: "user-1" }).resolve(Greeter);
  return user + suffix;
}
