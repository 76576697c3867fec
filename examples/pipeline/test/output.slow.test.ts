import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { config, DEMO, repository } from "./repository.js";

const FOLDER = ".pipeline/shop__website_static__demo";

test("init and build give a pipeline that gitlab-ci-local checks against GitLab's schema and lists", () => {
  const repo = repository();
  expect(repo.run("init").status).toBe(0);
  expect(repo.run("init")).toMatchObject({ status: 1, stderr: expect.stringContaining("already exists") });
  repo.write({ ".pipeline.yml": repo.read(".pipeline.yml").replace(/namespace: .*/, "namespace: shop") });
  expect(repo.run("build")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("demo does not exist yet"),
  });

  const options = {
    cwd: repo.root,
    encoding: "utf8",
    stdio: "pipe",
    env: { PATH: process.env.PATH, HOME: repo.root },
  } as const;
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], options);
  git("init", "--initial-branch=main");
  git("add", ".");
  git("commit", "-m", "Add the pipeline");
  // Its version is pinned, because the latest needs Node 22. It uses the network only for remote includes.
  const command = join(__dirname, "../node_modules/gitlab-ci-local/dist/index.js");
  const list = () => spawnSync(process.execPath, [command, "--list-json"], options);

  expect(JSON.parse(list().stdout)).toMatchObject([
    { name: "deploy:shop__website_static__demo", stage: "deploy", when: "on_success" },
    { name: "terraform:plan", stage: "provision", when: "never" },
    { name: "terraform:apply", stage: "provision", when: "on_success" },
  ]);
  expect(repo.read(`${FOLDER}/main.tf`)).toContain('bucket = "demo-website-static-shop"');
  for (const name of ["ci_registry", "ci_registry_user", "ci_registry_password"]) {
    expect(repo.read(".pipeline/pipeline.tf")).toContain(`variable "${name}"`);
    expect(parse(repo.read(".gitlab-ci.yml"))[".terraform"].variables[`TF_VAR_${name}`]).toBe(
      `$${name.toUpperCase()}`,
    );
  }

  const job = `${FOLDER}/deploy.gitlab-ci.yml`;
  repo.write({ [job]: repo.read(job).replace("resource_group", "resource_grope") });
  expect(list()).toMatchObject({ status: 1, stderr: expect.stringContaining("resource_grope") });
});

test("a second build changes nothing, and a later one removes only what it had written", () => {
  const repo = repository({ ".pipeline.yml": config(DEMO), ".pipeline/.terraform.lock.hcl": "kept" });
  repo.build();
  const before = repo.snapshot();
  expect(repo.build()).toBe("Everything is up to date.\n");
  expect(repo.snapshot()).toEqual(before);

  repo.write({ ".pipeline.yml": config() });
  repo.build();
  expect(Object.keys(repo.snapshot(".pipeline")).sort()).toEqual([
    ".terraform.lock.hcl",
    "generated.txt",
    "pipeline.tf",
  ]);
});

test("a file that was written or edited by hand is never overwritten", () => {
  const written = repository({ ".pipeline.yml": config(DEMO), ".gitlab-ci.yml": "mine: { script: [ls] }\n" });
  expect(written.failure()).toContain("by hand");
  const inside = repository({ ".pipeline.yml": config(DEMO), ".pipeline/pipeline.tf": "# mine\n" });
  expect(inside.failure()).toContain("Move them away: .pipeline/pipeline.tf");

  const edited = repository({ ".pipeline.yml": config(DEMO) });
  edited.build();
  edited.write({ ".gitlab-ci.yml": edited.read(".gitlab-ci.yml").replaceAll("\n", "\r\n") });
  edited.build();
  edited.write({ ".gitlab-ci.yml": `${edited.read(".gitlab-ci.yml")}mine: { script: [ls] }\n` });
  expect(edited.failure()).toContain("by hand");
});

describe("a module that writes files and then", () => {
  function broken(ending) {
    const repo = repository({ ".pipeline.yml": config(DEMO) });
    repo.build();
    repo.write({
      ".pipeline.yml": config(DEMO, "other: { module: ./broken.cjs, src: . }"),
      "broken.cjs": `module.exports = async ({ paths }) => {
        const spoil = () => require("fs").writeFileSync(paths.build + "/pipeline.tf", "spoilt");
        spoil();
        ${ending}
      };`,
    });
    return repo;
  }

  test.each([
    [
      "throws, with work still to come",
      'setTimeout(spoil, 200); throw new Error("No luck.");',
      ":5: resources.other: ./broken.cjs failed: No luck.",
    ],
    ["names a file that is not there", 'return { gitlabCiInclude: "none.yml" };', "'none.yml' is not a file"],
    ["never finishes", "await new Promise(() => {});", "did not finish"],
    [
      "is interrupted",
      'process.kill(process.pid, "SIGINT"); await new Promise((end) => setTimeout(end, 9000));',
      "did not finish",
    ],
  ])("%s changes no file", (_, ending, message) => {
    expect(broken(ending).failure()).toContain(message);
  });

  test("is killed has its traces removed by the next build", () => {
    const repo = broken('process.kill(process.pid, "SIGKILL");');
    const before = repo.snapshot(".pipeline");
    expect(repo.run("build").signal).toBe("SIGKILL");
    repo.write({ ".pipeline.yml": config(DEMO) });
    repo.build();
    expect(repo.snapshot(".pipeline")).toEqual(before);
    expect(Object.keys(repo.snapshot())).not.toContain(".pipeline.lock");
  });
});

test("a build does not start while another runs", () => {
  const repo = repository({ ".pipeline.yml": config(DEMO), ".pipeline.lock/pid": String(process.pid) });
  expect(repo.failure()).toContain("Another build holds .pipeline.lock");
});

test("users' text stays text in YAML, the shell and Terraform", () => {
  const src = `-it's "$HOME" $(echo x) \`echo y\`: #*`;
  const demo = { module: "website-static", src, options: { error: '${file("x")}%{ if }\\"\n' } };
  const repo = repository({
    ".pipeline.yml": config(`demo: ${JSON.stringify(demo)}`),
    "bin/aws": '#!/bin/sh\nprintf "%s\\n" "$@"\n',
  });
  chmodSync(join(repo.root, "bin/aws"), 0o755);
  repo.build();

  const [{ script }] = Object.values<{ script: string[] }>(
    parse(repo.read(`${FOLDER}/deploy.gitlab-ci.yml`), { version: "1.1" }),
  );
  const words = execFileSync("/bin/sh", ["-c", script[0]], {
    env: { PATH: join(repo.root, "bin") },
    encoding: "utf8",
  });
  expect(words.split("\n").slice(0, 4)).toEqual(["s3", "sync", `./${src}`, "s3://demo-website-static-shop"]);
  expect(repo.read(`${FOLDER}/main.tf`)).toContain('key = "$${file(\\"x\\")}%%{ if }\\\\\\"\\u000a"');
});
