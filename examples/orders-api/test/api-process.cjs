const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { request } = require("node:http");
const { join } = require("node:path");
const { json } = require("node:stream/consumers");

/** The built example as a real process, on a free port unless the environment given says otherwise. */
class ApiProcess {
  static #running = new Set();

  static killAll() {
    for (const api of ApiProcess.#running) api.kill("SIGKILL");
  }

  /** All that it has printed, on both streams. */
  output = "";
  #child;

  constructor(environment = {}) {
    this.#child = spawn(process.execPath, [join(__dirname, "../dist/main.js")], {
      env: { ...process.env, PORT: "0", DATABASE_URL: "", TRACE: "", ...environment },
    });
    for (const stream of [this.#child.stdout, this.#child.stderr])
      stream.on("data", (text) => (this.output += text));
    ApiProcess.#running.add(this);
    this.exitCode = once(this.#child, "close").then(([code, signal]) => {
      ApiProcess.#running.delete(this);
      return code ?? signal;
    });
  }

  kill(signal) {
    this.#child.kill(signal);
  }

  async printed(pattern) {
    while (!pattern.test(this.output)) {
      if (!ApiProcess.#running.has(this))
        throw new Error(`It ended without printing ${pattern}:\n${this.output}`);
      await Promise.race([once(this.#child.stdout, "data"), this.exitCode]);
    }
    return pattern.exec(this.output);
  }

  async listening() {
    [, this.url] = await this.printed(/Listening on (\S+)\. /);
    return this;
  }

  /** A GET or, given a body, a POST. */
  async call(path, user, body) {
    const response = await fetch(this.url + path, {
      method: body === undefined ? "GET" : "POST",
      headers: { "content-type": "application/json", ...(user && { "x-user": user }) },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    return { status: response.status, body: await response.json() };
  }

  order(user, quantities) {
    return this.call("/orders", user, orderOf(quantities));
  }

  /** Starts an order and holds its body back, so it is certainly running. It gives the function that ends it. */
  async beginOrder(user, quantities) {
    const headers = { "content-type": "application/json", "x-user": user, expect: "100-continue" };
    const outgoing = request(`${this.url}/orders`, { method: "POST", headers });
    await once(outgoing, "continue");
    return async () => {
      const [response] = await once(outgoing.end(JSON.stringify(orderOf(quantities))), "response");
      return { status: response.statusCode, body: await json(response) };
    };
  }

  async stock() {
    const { body } = await this.call("/products");
    return Object.fromEntries(body.map(({ sku, stock }) => [sku, stock]));
  }
}

function orderOf(quantities) {
  return { items: Object.entries(quantities).map(([sku, quantity]) => ({ sku, quantity })) };
}

const users = (count) => Array.from({ length: count }, (_, index) => `user-${index + 1}`);

module.exports = { ApiProcess, users };
