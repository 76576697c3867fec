import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

const DEBIAN = "/usr/lib/postgresql";

function findPrograms() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const folders = [
    ...process.env.PATH.split(delimiter),
    ...versions.map((each) => join(DEBIAN, each, "bin")),
  ];
  const folder = folders.find((each) => existsSync(join(each, "initdb")));
  if (!folder)
    throw new Error("Found no initdb. Install Postgres (apt-get install postgresql), or put it on PATH.");
  return folder;
}

/** Postgres refuses to run as root. */
function account() {
  if (process.getuid() !== 0) return { uid: process.getuid(), gid: process.getgid() };
  const id = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  return { uid: id("-u"), gid: id("-g") };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a Postgres server on loopback, which is stopped and removed when this process ends. It gives its URL, and the folder of its Unix socket. */
export async function startCluster() {
  const [programs, { uid, gid }, port, password] = [
    findPrograms(),
    account(),
    await freePort(),
    randomUUID(),
  ];
  const home = mkdtempSync(join(tmpdir(), "orders-postgres-"));
  const run = (program, ...args) =>
    execFileSync(join(programs, program), ["--pgdata=data", ...args], { uid, gid, cwd: home, stdio: "pipe" });

  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
  process.on("exit", () => {
    if (existsSync(join(home, "data/postmaster.pid"))) run("pg_ctl", "stop", "--mode=immediate");
    rmSync(home, { recursive: true });
  });

  writeFileSync(join(home, "password"), password);
  for (const path of [home, join(home, "password")]) chownSync(path, uid, gid);
  run("initdb", "--username=shop", "--pwfile=password", "--auth=scram-sha-256", "--no-locale", "--no-sync");
  run("pg_ctl", "start", "--log=log", `--options=-h 127.0.0.1 -p ${port} -k ${home} -F`);
  return { url: `postgres://shop:${password}@127.0.0.1:${port}`, socketFolder: home };
}
