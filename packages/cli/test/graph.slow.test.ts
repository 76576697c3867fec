import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { instance } from "@viz-js/viz";
import { decodeXML } from "entities";
import { BIN, EXAMPLE, fixture, project, tenon } from "./tenon.js";

const SHOP = fixture("shop.cjs");
const BROKEN = fixture("broken.ts");
const ODD = fixture("odd-names.cjs");
const { names: oddNames } = jest.requireActual(ODD);

const graph = (...args: string[]) => tenon("graph", ...args).stdout;
const json = (...args: string[]) => JSON.parse(graph(...args, "--format", "json"));
const namesOf = (items: { name: string }[]) => items.map(({ name }) => name);

describe("tenon graph", () => {
  it("writes Mermaid by default, with scopes and the kinds of edge in words", () => {
    const lines = graph(SHOP)
      .split("\n")
      .map((line) => line.trim());
    expect(lines[0]).toBe("flowchart LR");
    expect(lines).toEqual(
      expect.arrayContaining([
        'p1("Orders<br/><small>request</small>"):::request',
        'p4("Formatter<br/><small>transient</small>"):::transient',
        'p8("METRICS<br/><small>not provided</small>"):::not_provided',
        "p1 --> p2",
        'p1 -. "lazy" .-> p3',
        'p1 -. "optional" .-> p8',
      ]),
    );
  });

  it("labels the branches of a oneOf by name, and marked methods by their marker", () => {
    const choices = fixture("choices.cjs");
    expect(
      graph(choices)
        .match(/^ *p\d+ -.*/gm)
        .map((line) => line.trim()),
    ).toEqual([
      "p0 --> p1",
      'p0 -- "if smtp" --> p2',
      'p0 -- "if #60;b#62;#34;log#34; #92;N" --> p3',
      'p4 -. "#64;OnEvent" .-> p5',
    ]);
    const texts = [...graph(choices, "--format", "svg").matchAll(/>([^<]*)<\/text>/g)];
    expect(texts.map(([, text]) => decodeXML(text).trim())).toEqual(
      expect.arrayContaining(["if smtp", 'if <b>"log" \\N', "@OnEvent"]),
    );
  });

  it("draws a broken application, marks what is at fault, and still exits with 0", async () => {
    const { status, stdout, stderr } = tenon("graph", BROKEN, "--format", "dot");
    const { objects, edges } = (await instance()).renderJSON(stdout) as Record<
      string,
      Record<string, string>[]
    >;
    const title = (id: string) => />([^<]+)<\/font>/.exec(objects[Number(id)].label)![1];
    const red = edges.filter(({ color }) => color === "#dc2626");
    expect(red.map(({ tail, head }) => `${title(tail)} > ${title(head)}`).sort()).toEqual([
      "Mailer > SMTP_URL",
      "Orders > Database",
      "PRICES > TAXES",
      "ReportCache > Session",
      "TAXES > PRICES",
    ]);
    expect({ status, stderr }).toEqual({
      status: 0,
      stderr: "The application has 5 problems; see tenon check.\n",
    });
  });

  it("keeps the manual's picture of the example up to date", () => {
    const picture = readFileSync(join(EXAMPLE, "../../docs/orders-graph.svg"), "utf8");
    expect(graph(join(EXAMPLE, "dist/app.module.js"), "--format", "svg")).toBe(picture);
  });

  it.each(["mermaid", "dot", "json", "svg", "html"])("shows no provider's value in %s", (format) => {
    const output = graph(SHOP, "--format", format);
    expect(output).toContain("API_KEY");
    expect(output.includes("top-secret")).toBe(false);
  });

  it("stops quietly when its reader has seen enough", async () => {
    const child = spawn(process.execPath, [BIN, "graph", fixture("large.cjs"), "--format", "html"]);
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [0, null]]);
  });
});

describe("promoted providers", () => {
  const MARKETPLACE = fixture("marketplace.cjs");

  it("are marked, with the arrow that promotes them, and REQUEST is drawn once", () => {
    const output = graph(MARKETPLACE, "--format", "dot");
    const id = (name: string) => new RegExp(`(p\\d+) \\[id=.*>${name}</font>`).exec(output)![1];
    const arrow = (from: string, to: string) => new RegExp(`${id(from)} -> ${id(to)} .*`).exec(output)![0];
    expect(output.match(/>REQUEST</g)).toHaveLength(1);
    expect(arrow("TenantContext", "REQUEST")).not.toContain("color");
    expect(arrow("TenantConnection", "TenantContext")).toContain("#ea580c");
    expect(arrow("TenantConnection", "DataSource")).not.toContain("color");
  });

  it("stay marked when --focus leaves their cause out", () => {
    expect(graph(MARKETPLACE, "--focus", "DataSource")).toContain(
      '"AuditTrail<br/><small>request (promoted)',
    );
  });
});

describe("--focus", () => {
  it("keeps all that a provider needs and all that needs it, and no sibling", () => {
    const { nodes, edges } = json(SHOP, "--focus", "Database");
    expect(namesOf(nodes)).toEqual(["Checkout", "Orders", "Database", "DATABASE_URL"]);
    expect(edges).toMatchObject([
      { from: 0, to: 1 },
      { from: 1, to: 2 },
      { from: 2, to: 3 },
    ]);
  });

  it("takes a module for all of its providers", () => {
    expect(namesOf(json(BROKEN, "--focus", "DatabaseModule").nodes)).toEqual(["Database", "Logger"]);
  });

  it("suggests a name when it finds none", () => {
    expect(tenon("graph", SHOP, "--focus", "Odrers")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Did you mean Orders?"),
    });
  });
});

describe("--modules", () => {
  it("draws modules and their imports, and counts their problems", () => {
    const output = graph(BROKEN, "--modules");
    const id = (name: string) => new RegExp(`(m\\d)\\("${name}`).exec(output)![1];
    expect(output).toContain(`${id("BrokenModule")} --> ${id("DatabaseModule")}`);
    expect(output).toMatch(/BrokenModule.*5 problems/);
    expect(output).not.toContain("Orders");
  });

  it("is refused for a container", () => {
    expect(tenon("graph", SHOP, "--modules")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("has no modules"),
    });
  });
});

describe("--out", () => {
  it("makes the folder, and takes the format from the extension", () => {
    const out = project()("new/graph.svg");
    expect(tenon("graph", ODD, "--out", out)).toMatchObject({ status: 0, stdout: "" });
    expect(readFileSync(out, "utf8")).toMatch(/^<svg [^>]*xmlns=/);
  });

  it("neither overwrites the entry nor hides a failure to write", () => {
    const source = `module.exports = new (require("@tenon/core").Container)();`;
    const entry = project({ "app.cjs": source })("app.cjs");
    expect(tenon("graph", entry, "--out", entry).stderr).toContain("would overwrite the entry");
    expect(tenon("graph", entry, "--out", join(entry, "graph.svg"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Cannot write"),
    });
    expect(readFileSync(entry, "utf8")).toBe(source);
  });
});

describe("odd names stay text", () => {
  it("in JSON", () => {
    expect(namesOf(json(ODD).nodes)).toEqual(expect.arrayContaining(oddNames));
  });

  it("in DOT, as Graphviz reads it", async () => {
    const svg = (await instance()).renderString(graph(ODD, "--format", "dot"), { format: "svg" });
    const texts = [...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, content]) => decodeXML(content));
    expect(texts).toEqual(expect.arrayContaining([...oddNames, "two\\u000alines\\u001b[31m"]));
    expect(svg.match(/class="edge/g)).toHaveLength(oddNames.length + 1);
  });

  it("in Mermaid, where all that it would interpret is an entity", () => {
    const titles = [...graph(ODD).matchAll(/^ *p\d+\("(.*?)<br\/>/gm)].map(([, title]) => title);
    const decode = (title: string) => title.replace(/#(\d+);/g, (_, code) => String.fromCharCode(code));
    const decoded = titles.map(decode);
    expect(decoded.map((title) => title.replaceAll("\u2060", ""))).toEqual(expect.arrayContaining(oddNames));
    expect(decoded.join(" ")).not.toMatch(/\\n|\$\$|fa:fa-/);
    expect(titles.join("").replace(/#\d+;/g, "")).not.toMatch(/["<>&`*#%$\\:]/);
  });
});
