// Worker processes that share a BullMQ queue, on a Redis that listens on loopback for one test.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startRedis(context, folder) {
  const port = await freePort();
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""], {
    cwd: folder,
  });
  context.after(() => server.kill("SIGKILL"));
  await new Promise((resolve, reject) => {
    let output = "";
    server.stdout.on("data", (text) => (output += text).includes("Ready to accept") && resolve());
    server.on("exit", () => reject(new Error(`Redis ended:\n${output}`)));
    server.on("error", (cause) => reject(new Error("This test needs redis-server on PATH.", { cause })));
  });
  return { host: "127.0.0.1", port };
}

export async function until(isDone) {
  for (const end = Date.now() + 90_000; !(await isDone()); await pause(10)) {
    assert(Date.now() < end, `This never held: ${isDone}`);
  }
}

/** Runs `use` with an empty queue, a Redis client and a function that starts a worker. All end with the test. */
export async function withQueue(context, folder, use) {
  const require = createRequire(join(folder, "package.json"));
  const connection = await startRedis(context, folder);
  const redis = new (require("ioredis"))(connection);
  const queue = new (require("bullmq").Queue)("orders", { connection });
  const workers = [];
  const startWorker = (name, framework = "tenon") => {
    const env = { ...process.env, FRAMEWORK: framework, REDIS_PORT: connection.port, WORKER: name };
    const args = ["--require", "./load-typescript.cjs", "--eval", 'require("./worker.ts")'];
    workers.push(spawn(process.execPath, args, { cwd: folder, env, stdio: ["ignore", "ignore", "inherit"] }));
    return workers.at(-1);
  };
  try {
    await use({ queue, redis, startWorker });
  } finally {
    for (const worker of workers) worker.kill("SIGKILL");
    redis.disconnect();
    await queue.close();
  }
}
