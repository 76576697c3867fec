// Serves one library's wiring on loopback, for the process that forked it:
//   server.js SCENARIO LIBRARY
// It first sends its port, then answers every message with the microseconds of processor time that it has used.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { LibraryId } from "../suite.js";
import { SERVERS } from "./servers/index.js";

process.on("disconnect", () => process.exit());
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send!(user + system);
});

const [scenario, library] = process.argv.slice(2) as [string, LibraryId];
// Connections stay open while the other servers take their turns.
const server = createServer({ keepAliveTimeout: 600_000 }, await SERVERS[scenario]![library]!());
server.listen(0, "127.0.0.1", () => process.send!((server.address() as AddressInfo).port));
