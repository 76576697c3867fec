import { token } from "@tenon/core";

export const URL = token<string>("URL");
export const PORT = token<number>("PORT");
export const MODE = token<"fast" | "safe">("MODE");
export const RULES = token<string[]>("RULES");

export abstract class Store {
  abstract load(): string;
}

export class Database extends Store {
  constructor(readonly url: string) {
    super();
  }
  load(): string {
    return this.url;
  }
}

export class Mailer {
  send(): void {}
}
