// A bounded soak of a built adapter on loopback. It exits with 1 if anything is amiss. In the adapter's folder:
//
//   npm run soak -- [--requests 50000] [--concurrency 64] [--express 5]
const { once } = require("node:events");
const { basename, resolve } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { parseArgs } = require("node:util");
const { createApplication } = require("./application.cjs");
const { createClient } = require("./client.cjs");

const ROUNDS = 10;
/** Heap readings start after these rounds, in which code is compiled and pools fill. */
const WARM_UP = 3;
/** A request that is kept costs several kB, so even one in a hundred would pass this in a full run. */
const MAX_GROWTH = 1_000_000;
const PATIENCE = 30_000;

function readOptions() {
  const text = (value) => ({ type: "string", default: value });
  const { values } = parseArgs({
    options: { requests: text("50000"), concurrency: text("64"), express: text("5") },
  });
  const [requests, concurrency] = [Number(values.requests), Number(values.concurrency)];
  const areCounts = [requests, concurrency].every((each) => Number.isInteger(each) && each > 0);
  if (!areCounts || !["4", "5"].includes(values.express) || !globalThis.gc) {
    throw new Error("Usage: npm run soak -- [--requests N] [--concurrency N] [--express 4|5]");
  }
  return { requests, concurrency, express: values.express };
}

/** The heap in use once every scope has closed. */
async function quietHeap(ledger) {
  for (const start = Date.now(); ledger.open > 0 && Date.now() - start < PATIENCE;) await sleep(10);
  for (let pass = 0; pass < 3; pass++) await sleep(10).then(() => globalThis.gc());
  return process.memoryUsage().heapUsed;
}

async function main() {
  const { requests, concurrency, express } = readOptions();
  const application = createApplication(requests);
  const { container, ledger, started } = application;
  const server = await require(resolve("soak/server.cjs"))(application, { express });
  server.keepAliveTimeout = 0;
  server.on("connection", () => ledger.connections++);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = createClient(server.address().port, started, PATIENCE);

  const heaps = [];
  let sent = 0;
  for (let round = 1; round <= ROUNDS; round++) {
    const end = Math.round((requests * round) / ROUNDS);
    const work = async () => {
      while (sent < end) await client.send(sent++);
    };
    await Promise.all(Array.from({ length: concurrency }, work));
    const heap = await quietHeap(ledger);
    if (round >= WARM_UP) heaps.push(heap);
  }

  // Counted before the container closes, which would sweep up any scope that had been left open.
  const count = (counts, test) => counts.filter(test).length;
  const faults = {
    wrongResponses: client.tally.wrong,
    foreignInstances: ledger.foreign,
    usesAfterDisposal: ledger.late,
    errorsOutsideTheScope: ledger.escaped,
    notBuiltOnce: count(ledger.builds, (times) => times !== 1),
    notDisposedOnce: count(ledger.disposals, (times) => times !== 1),
  };
  const heapGrowth = heaps.at(-1) - heaps[0];
  const passed = heapGrowth < MAX_GROWTH && Object.values(faults).every((each) => each === 0);
  const { kinds } = client.tally;
  const { connections } = ledger;
  console.log(
    JSON.stringify(
      { passed, server: basename(process.cwd()), requests, connections, kinds, faults, heaps, heapGrowth },
      null,
      2,
    ),
  );
  process.exitCode = passed ? 0 : 1;

  server.close().closeAllConnections();
  await container.dispose({ timeout: 0 });
}

void main();
