// Serves one library's wiring on loopback, for the process that forked it. It first sends its port,
// then answers every message with the microseconds of processor time that it has used.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const SERVERS = {
  hand: async () => (await import("./servers/hand.js")).hand(),
  "hand-dictionaries": async () => (await import("./servers/hand.js")).handWithDictionaries(),
  tenon: async () => (await import("./servers/tenon.js")).tenon(true),
  "tenon-explicit": async () => (await import("./servers/tenon.js")).tenon(false),
  awilix: async () => (await import("./servers/awilix.js")).awilix(),
  nest: async () => (await import("./servers/nest.js")).nest(),
};

process.on("disconnect", () => process.exit());
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send!(user + system);
});

const server = createServer(await SERVERS[process.argv[2] as keyof typeof SERVERS]());
server.listen(0, "127.0.0.1", () => process.send!((server.address() as AddressInfo).port));
