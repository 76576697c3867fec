// The React guide's Next.js application, under `next dev` and `next start`, with Postgres and Chromium.
// It takes minutes, so .ci/run leaves it out. After `npm run pack`: node --test test/consumers/next/run.mjs
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { before, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { startCluster } from "../../../examples/orders-api/test/postgres/cluster.mjs";
import { freePort, isListening } from "../../support/ports.mjs";
import { createProject, tarballs } from "../support/outside.mjs";
import { blocksOf } from "../support/page.mjs";

const { folder, run, write } = createProject();
const require = createRequire(join(folder, "package.json"));
const read = (file) => readFileSync(join(folder, file), "utf8");
const databaseUrl = `${(await startCluster()).url}/postgres`;
const NEXT = `env NEXT_TELEMETRY_DISABLED=1 DATABASE_URL=${databaseUrl} node_modules/.bin/next`;

cpSync(new URL(".", import.meta.url), folder, { recursive: true });
for (const { heading, introduction, code } of blocksOf("docs/guides/react.md")) {
  if (heading === "Next.js") write(/`([\w/]+\.[jt]sx?)`/.exec(introduction)[1], code);
}

async function query(sql) {
  const client = new (require("pg").Client)(databaseUrl);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

before(async () => {
  run("npm install --prefer-offline", ...tarballs("react"));
  await query("create table opened (id uuid); create table closed (id uuid)");
});

async function until(condition) {
  for (const deadline = Date.now() + 60_000; !(await condition()); await sleep(200)) {
    assert(Date.now() < deadline, `Never came true: ${condition}`);
  }
}

function visitsIn(text) {
  const found = [...text.matchAll(/\[(\w+) ([\w-]+)\|([\w-]+)\|([\w-]+)]/g)];
  assert.notEqual(found.length, 0, text);
  return found.map(([, greeting, user, id, pool]) => ({ greeting, user, id, pool }));
}

const distinct = (visits, key) => [...new Set(visits.map((visit) => visit[key]))];

/** Streams the page into a browser, and calls its server action. */
async function useInBrowser(test, url) {
  const onPath = process.env.PATH.split(delimiter).map((each) => join(each, "chromium"));
  const browser = await require("playwright-core").chromium.launch({
    executablePath: process.env.CHROMIUM_PATH ?? onPath.find(existsSync),
    args: ["--disable-gpu", "--disable-quic"],
  });
  test.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  await page.getByText("restored").waitFor();
  await page.getByRole("button", { name: "Add" }).click();
  const text = await page.getByText("restored,[").textContent();
  assert.deepEqual(errors, []);
  await page.close();
  return visitsIn(text);
}

/** Checks a running server. It gives its address and its one pool. */
async function check(test, command) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  // In a group of its own, because `next dev` starts further processes.
  const options = { cwd: folder, detached: true, stdio: ["ignore", "ignore", "inherit"] };
  const server = spawn("sh", ["-c", `${NEXT} ${command} -H 127.0.0.1 -p ${port}`], options);
  test.after(() => process.kill(-server.pid, "SIGKILL"));
  await until(() => isListening(port));
  const visit = async (path, user) =>
    visitsIn(await (await fetch(url + path, { headers: { "x-user": user } })).text());

  const users = Array.from({ length: 10 }, (_, index) => `user-${index}`);
  const requests = await Promise.all(users.map((user, index) => visit(index % 2 ? "/" : "/api/visit", user)));
  assert.deepEqual(
    requests.flatMap((visits) => distinct(visits, "user")),
    users,
  );
  assert.deepEqual(
    requests.map((visits) => distinct(visits, "id").length),
    Array(10).fill(1),
  );
  assert.equal(distinct(requests.flat(), "id").length, 10);

  const pools = distinct([...requests.flat(), ...(await useInBrowser(test, url))], "pool");
  assert.equal(pools.length, 1);
  const notClosedOnce =
    "select id from opened o where (select count(*) from closed c where c.id = o.id) <> 1";
  await until(async () => (await query(notClosedOnce)).length === 0);
  return { visit, pool: pools[0] };
}

it("next start has a scope for each request, and one pool", async (test) => {
  run(`${NEXT} build`);
  await check(test, "start");
});

it("so has next dev, where an edited service is reloaded and the pool is kept", async (test) => {
  const { visit, pool } = await check(test, "dev");
  write("services/visit.ts", read("services/visit.ts").replace("Hello", "Welcome"));
  for (const path of ["/", "/api/visit"]) {
    await until(async () => (await visit(path, "guest"))[0].greeting === "Welcome");
    assert.deepEqual(distinct(await visit(path, "guest"), "pool"), [pool]);
  }
});
