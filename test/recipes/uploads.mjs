import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { serve } from "./support/program.mjs";

test("uploads", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "tenon-uploads-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const photos = await serve(t, "uploads", { UPLOADS: folder, KEY: "right" });
  function upload(key, content) {
    const body = new FormData();
    body.set("year", "1999");
    if (content) body.set("photo", new File([content], "a.jpg"));
    return photos.request("/photos", { method: "POST", headers: { "x-key": key }, body });
  }

  await t.test("nothing is stored for a wrong key, a file that is too large, or no file", async () => {
    assert.equal((await upload("wrong", "pixels")).status, 403);
    assert.equal((await upload("right", new Uint8Array(5_000_001))).status, 413);
    assert.equal((await upload("right")).status, 400);
    assert.deepEqual(readdirSync(folder), []);
  });

  await t.test("an admitted file is stored, and the form's number arrives as one", async () => {
    const { id, year } = await (await upload("right", "pixels")).json();
    assert.deepEqual([readFileSync(join(folder, id), "utf8"), year], ["pixels", 1999]);
  });
});
