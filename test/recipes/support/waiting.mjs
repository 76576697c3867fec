import { setTimeout as sleep } from "node:timers/promises";

/** Asks until `condition` gives something truthy, and gives that. */
export async function until(condition) {
  const deadline = Date.now() + 60_000;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await sleep(25);
  }
}
