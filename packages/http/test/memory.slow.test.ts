import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Injectable } from "@tenon/core";
import { UseGuards } from "@tenon/http";
import { route, SERVERS } from "./support/servers.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

@Injectable()
class SignedIn {
  canActivate() {
    return true;
  }
}

function heapUsed() {
  collect();
  return process.memoryUsage().heapUsed;
}

test.each(SERVERS)(
  "on $name, a guarded route costs no more memory among many than among few",
  async ({ start }) => {
    async function bytesForEachOf(count) {
      const served = Array.from({ length: count }, (_, index) =>
        route(`GET /r${index}/:id`, [], () => 1, UseGuards(SignedIn)),
      );
      const before = heapUsed();
      // The server is kept until the end of the test.
      await start(served);
      return (heapUsed() - before) / count;
    }
    await bytesForEachOf(50);
    const few = await bytesForEachOf(200);
    expect(await bytesForEachOf(1000)).toBeLessThan(2 * few);
  },
);
