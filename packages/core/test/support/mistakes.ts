import { Inject, Injectable } from "@tenon/core";

interface Settings {
  url: string;
}

@Injectable()
export class Database {
  constructor(readonly settings: Settings) {}
}

export function injectIntoMethod() {
  class Orders {
    list(@Inject("user") _user: string) {}
  }
  return Orders;
}
