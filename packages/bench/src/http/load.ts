// A load generator that does as little as it can. A general one takes longer over a request than
// Fastify and Hono do, which would make all the servers on them look alike.
import { connect, type Socket } from "node:net";

const CONNECTIONS = 32;
const TIME_LIMIT = 30_000;

/** A request as it is sent, and the answer that it must get. */
export interface Exchange {
  readonly request: string;
  readonly status: number;
  readonly body: string;
}

/** Calls `answered` with each whole response that arrives. */
function readResponses(socket: Socket, answered: (status: number, body: string) => void): void {
  let received = "";
  socket.setEncoding("latin1").on("data", (chunk: string) => {
    received += chunk;
    const start = received.indexOf("\r\n\r\n") + 4;
    if (start < 4) return;
    const length = /^content-length: (\d+)/im.exec(received)?.[1];
    if (length === undefined) return void socket.destroy(new Error(`An answer has no length:\n${received}`));
    if (received.length < start + Number(length)) return;
    const response = received;
    received = "";
    answered(Number(response.slice(9, 12)), response.slice(start));
  });
}

/** Keep-alive connections to a port on loopback. Each has two users of its own, and one request under way. */
export class Load {
  readonly #connections: { socket: Socket; exchanges: Exchange[]; sent: number }[] = [];
  #unsent = 0;
  #unanswered = 0;
  #failure: Error | undefined;
  #ended = (): void => {};

  constructor(port: number, exchangeOf: (user: number) => Exchange) {
    for (let index = 0; index < CONNECTIONS; index++) {
      const socket = connect({ host: "127.0.0.1", port, noDelay: true });
      const connection = { socket, exchanges: [exchangeOf(2 * index), exchangeOf(2 * index + 1)], sent: 0 };
      this.#connections.push(connection);
      socket.on("error", (error) => this.#fail(error));
      socket.on("close", () => this.#fail(new Error("The server closed a connection.")));
      readResponses(socket, (status, body) => {
        const expected = connection.exchanges[connection.sent % 2]!;
        if (status !== expected.status || body !== expected.body) {
          this.#fail(
            new Error(`Wrong result: ${status} ${body} in place of ${expected.status} ${expected.body}.`),
          );
        } else if (--this.#unanswered === 0) this.#ended();
        else this.#sendNext(index);
      });
    }
  }

  /** Sends `amount` requests, checks every answer, and gives the requests answered per second. */
  async send(amount: number): Promise<number> {
    const timer = setTimeout(() => this.#fail(new Error("The server stopped answering.")), TIME_LIMIT);
    const began = performance.now();
    this.#unsent = this.#unanswered = amount;
    if (!this.#failure) {
      await new Promise<void>((resolve) => {
        this.#ended = resolve;
        this.#connections.forEach((_, index) => this.#sendNext(index));
      });
    }
    clearTimeout(timer);
    if (this.#failure) throw this.#failure;
    return (amount * 1000) / (performance.now() - began);
  }

  close(): void {
    for (const { socket } of this.#connections) socket.destroy();
  }

  #sendNext(index: number): void {
    if (this.#unsent === 0) return;
    this.#unsent--;
    const connection = this.#connections[index]!;
    connection.socket.write(connection.exchanges[++connection.sent % 2]!.request, "latin1");
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#unsent = 0;
    this.#ended();
  }
}
