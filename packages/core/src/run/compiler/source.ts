let serial = 0;

/**
 * The constants of one generated function. Its source is made of fixed text and numbers alone: every class,
 * value, key and function reaches it as a numbered constant, so nothing that a user names is ever in it.
 */
export class Source {
  /** It turns false at the first refusal, such as that of a content security policy. */
  static isAllowed = true;
  readonly #constants = new Map<unknown, string>();

  constant(value: unknown): string {
    // Map keys do not tell -0 from 0.
    if (Object.is(value, -0)) return "-0";
    if (!this.#constants.has(value)) this.#constants.set(value, `c${this.#constants.size}`);
    return this.#constants.get(value)!;
  }

  call(callee: unknown, ...args: (string | number)[]): string {
    return `${this.constant(callee)}(${args.join()})`;
  }

  /** The function with this body; `undefined` where the runtime forbids making one. */
  toFunction<F>(parameters: string, body: string): F | undefined {
    // V8 shares type feedback between functions with equal source, so the serial number makes each unique.
    const source = `"use strict";const[${[...this.#constants.values()].join()}]=c;return function plan${serial++}(${parameters}){${body}}`;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the class's comment says what the source may hold
      return (new Function("c", source) as (constants: unknown[]) => F)([...this.#constants.keys()]);
    } catch (error) {
      // These would be a bug here or a full stack, not a policy.
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      Source.isAllowed = false;
      return undefined;
    }
  }
}
