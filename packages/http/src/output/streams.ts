import { displayName } from "@tenon/core/extension";
import { invalidArgument } from "../options.js";
import type { Exchange } from "../scope/exchange.js";

/** What every version of Node's readable streams has. */
interface NodeStream {
  on(event: string, listener: (value?: unknown) => void): unknown;
  pause(): unknown;
  resume(): unknown;
  destroy?(): unknown;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
}

/** Nothing is read before it is asked for, so that each read can be made in the request's scope. */
const ON_DEMAND = { highWaterMark: 0 };

const encoder = new TextEncoder();

function ignore(): void {}

function fromNodeStream(stream: NodeStream): ReadableStream<unknown> {
  let isOpen = true;
  const start = (controller: ReadableStreamDefaultController<unknown>): void => {
    const end = (): void => {
      if (isOpen) controller.close();
      isOpen = false;
    };
    const fail = (error?: unknown): void => {
      if (isOpen) controller.error(error ?? stream.errored ?? new Error("The stream closed before its end."));
      isOpen = false;
    };
    stream.pause();
    stream.on("data", (chunk) => {
      stream.pause();
      if (isOpen) controller.enqueue(chunk);
    });
    stream.on("end", end);
    stream.on("error", fail);
    stream.on("close", () => fail());
    if (stream.readableEnded) end();
    else if (stream.destroyed) fail();
  };
  const cancel = (): void => {
    isOpen = false;
    stream.destroy?.();
  };
  return new ReadableStream({ start, pull: () => void stream.resume(), cancel }, ON_DEMAND);
}

function fromGenerator(generator: AsyncGenerator<unknown>): ReadableStream<unknown> {
  const pull = async (controller: ReadableStreamDefaultController<unknown>): Promise<void> => {
    const next = await generator.next();
    if (next.done) controller.close();
    else controller.enqueue(next.value);
  };
  return new ReadableStream({ pull, cancel: () => generator.return(undefined).then(ignore) }, ON_DEMAND);
}

/** A result as a web stream, if it is a stream of any kind. Other async iterables are often pages of JSON. */
export function asStream(result: object): ReadableStream<unknown> | undefined {
  const { getReader, pipe, read } = result as Record<string, unknown>;
  if (typeof getReader === "function") return result as ReadableStream<unknown>;
  if (typeof pipe === "function" && typeof read === "function") return fromNodeStream(result as NodeStream);
  const isGenerator = Object.prototype.toString.call(result) === "[object AsyncGenerator]";
  return isGenerator ? fromGenerator(result as AsyncGenerator<unknown>) : undefined;
}

/** The bytes of a buffer, or of a view of one. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === "[object ArrayBuffer]";
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Reads a stream as bytes, inside the request's scope, and cancels it when the abort signal fires. */
export class BodyReader {
  readonly #reader: ReadableStreamDefaultReader<unknown>;
  readonly #exchange: Exchange;
  #hasEnded = false;

  constructor(stream: ReadableStream<unknown>, exchange: Exchange) {
    this.#reader = stream.getReader();
    this.#exchange = exchange;
    if (exchange.aborted) this.cancel();
    else exchange.signal.addEventListener("abort", () => this.cancel());
  }

  /** The next chunk; `undefined` at the end. */
  async read(): Promise<Uint8Array | undefined> {
    const { done, value } = await this.#exchange.enter(() => this.#reader.read());
    if ((this.#hasEnded = done)) return undefined;
    const bytes = typeof value === "string" ? encoder.encode(value) : asBytes(value);
    if (bytes) return bytes;
    this.cancel();
    throw invalidArgument(
      `A stream that a handler returned gave ${displayName(value)}. Make it give strings or bytes.`,
    );
  }

  /** As many chunks as it takes to have `count` bytes, or all that are left, as one. */
  async readAtLeast(count: number): Promise<Uint8Array> {
    const chunk = (await this.read()) ?? new Uint8Array();
    if (chunk.length >= count || (chunk.length === 0 && this.#hasEnded)) return chunk;
    return Uint8Array.from([...chunk, ...(await this.readAtLeast(count - chunk.length))]);
  }

  cancel(): void {
    this.#exchange.enter(() => void this.#reader.cancel().catch(ignore));
  }

  /** A stream of `first`, and then of all that has not been read. */
  toStream(first: Uint8Array): ReadableStream<Uint8Array> {
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      const chunk = await this.read();
      if (chunk) controller.enqueue(chunk);
      else controller.close();
    };
    return new ReadableStream(
      { start: (controller) => controller.enqueue(first), pull, cancel: () => this.cancel() },
      ON_DEMAND,
    );
  }
}
