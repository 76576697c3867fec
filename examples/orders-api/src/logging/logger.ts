import { type AbstractClass, consumer, Inject, Injectable } from "@tenon/core";

/** Transient, so each class that asks for one gets its own, which knows that class's name. */
@Injectable({ scope: "transient" })
export class Logger {
  readonly #prefix: string;

  constructor(@Inject(consumer()) owner: AbstractClass | undefined) {
    this.#prefix = `[${owner?.name ?? "App"}]`;
  }

  info(message: string): void {
    console.log(`${this.#prefix} ${message}`);
  }

  error(message: string, ...details: unknown[]): void {
    console.error("%s %s", this.#prefix, message, ...details);
  }
}
