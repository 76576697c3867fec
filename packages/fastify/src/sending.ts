import type { FastifyReply } from "fastify";

// Fastify counts a reply as sent only after its onSend hooks, which may be async. Until then nothing shows that the
// request has been answered, and a second answer would change the status of the first.

/** On a reply: its own `send`, and whether that has been called. */
const SEND = Symbol.for("tenon.fastify.send");
const CALLED = Symbol.for("tenon.fastify.sendCalled");

type WatchedReply = FastifyReply & { [SEND]?: FastifyReply["send"]; [CALLED]?: boolean };

function send(this: WatchedReply, payload?: unknown): FastifyReply {
  this[CALLED] = true;
  return this[SEND]!(payload);
}

export function watchSend(reply: WatchedReply): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on the same reply
  reply[SEND] = reply.send;
  reply[CALLED] = false;
  reply.send = send;
}

/** Whether Fastify has begun to write the response, or has handed it over. */
export function isWriting(reply: FastifyReply): boolean {
  return reply.sent || reply.raw.headersSent;
}

/** Whether the request has been answered, even if hooks are still at work on the answer. */
export function hasBegun(reply: WatchedReply): boolean {
  return reply[CALLED] === true || isWriting(reply);
}
