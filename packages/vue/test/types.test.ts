import { spawnSync } from "node:child_process";
import { join } from "node:path";

it("types what useService gives, and refuses wrong providers and options", () => {
  const args = [require.resolve("typescript/bin/tsc"), "--project", join(__dirname, "types")];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
