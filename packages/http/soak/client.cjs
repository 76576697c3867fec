const { once } = require("node:events");
const http = require("node:http");

/** The requests of one cycle, by path. Their number is prime, so each meets both kinds of providers. */
const CYCLE = Object.entries({
  sync: 6,
  async: 6,
  body: 3,
  stream: 2,
  refuse: 1,
  throw: 1,
  reject: 1,
  "abort-handler": 1,
  "abort-upload": 1,
  "abort-stream": 1,
}).flatMap(([kind, share]) => Array(share).fill(kind));

function expectedFor(kind, id) {
  if (kind === "stream") return `200 ${`${id};`.repeat(3)}`;
  return `${{ refuse: 403, throw: 500, reject: 500 }[kind] ?? 200} ${id}`;
}

/** Sends requests over keep-alive sockets, and tallies those that go wrong or take longer than `patience`. */
function createClient(port, started, patience) {
  const agent = new http.Agent({ keepAlive: true });
  const tally = { kinds: {}, wrong: 0 };

  async function exchange(kind, id, request) {
    const body = JSON.stringify({ id });
    if (!kind.startsWith("abort")) {
      const [response] = await once(request.end(body), "response");
      return `${response.statusCode} ${(await response.toArray()).join("")}` === expectedFor(kind, id);
    }
    if (kind === "abort-upload") request.write(body);
    else request.end(body);
    const answered = once(request, "response");
    const isReady =
      kind === "abort-stream"
        ? answered.then(([response]) => response.statusCode === 200)
        : Promise.race([
            new Promise((resolve) => started.once(String(id), () => resolve(true))),
            answered.then(() => false),
          ]);
    return isReady.finally(() => request.destroy());
  }

  async function send(id) {
    const kind = CYCLE[id % CYCLE.length];
    tally.kinds[kind] = (tally.kinds[kind] ?? 0) + 1;
    const headers = { id, "content-type": "application/json" };
    const request = http.request({
      host: "127.0.0.1",
      port,
      agent,
      method: "POST",
      path: `/${kind}`,
      headers,
    });
    request.on("error", () => {}).setTimeout(patience, () => request.destroy(new Error("No answer")));
    if (!(await exchange(kind, id, request).catch(() => false))) tally.wrong++;
  }

  return { send, tally };
}

module.exports = { createClient };
