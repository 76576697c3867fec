import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { runInScope } from "@tenon/core/node";
import { createApplication, Module } from "@tenon/modules";
import { z } from "zod";
import { binary, FileStoreModule, json, storeOf } from "../src/store/index.js";
import { Workspace } from "../src/workspace.js";

const NoteId = z.codec(z.string().endsWith(".json"), z.string(), {
  decode: (name) => name.slice(0, -".json".length),
  encode: (id) => `${id}.json`,
});

class Store extends storeOf(
  z.object({
    "count.json": json(z.int()),
    "date.json": json(z.date()),
    notes: z.record(NoteId, json(z.object({ text: z.string() }))),
    blobs: z.record(z.string(), binary()),
  }),
) {}

let outside, directory, application;

beforeEach(() => {
  outside = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "file-store-")));
  directory = join(outside, "store");
  fs.mkdirSync(join(directory, "notes"), { recursive: true });
});

afterEach(async () => {
  await application?.close();
  fs.rmSync(outside, { recursive: true });
});

async function start(...imports) {
  @Module({ imports })
  class AppModule {}
  application = await createApplication(AppModule);
}

async function open({ store = Store, ...options } = {}) {
  await start(FileStoreModule.register({ store, directory, watch: false, ...options }));
  return application.get(store);
}

const put = (name, content) => fs.writeFileSync(join(directory, name), content);
const get = (name) => fs.readFileSync(join(directory, name), "utf8");
const refusal = (code, text = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });

/** The test's own time limit ends the wait. */
async function eventually(file, value) {
  while ((await file.read(undefined)) !== value) await sleep(10);
}

describe("the module", () => {
  test("mounts two directories, one of them with options from another module", async () => {
    @Module({ providers: [{ provide: "HOME", useValue: outside }], exports: ["HOME"] })
    class HomeModule {}
    await start(
      FileStoreModule.register({ store: Store, directory }),
      FileStoreModule.registerAsync({
        store: Workspace,
        imports: [HomeModule],
        inject: ["HOME"],
        useFactory: async (home) => ({ directory: join(home, "new/workspace") }),
      }),
    );

    expect(await application.get(Store).path()).toBe(directory);
    expect(await application.get(Workspace).path()).toBe(join(outside, "new/workspace"));
  });

  test("names a bad option, a missing store and a bad layout", async () => {
    await expect(open({ cacheAge: -1 })).rejects.toThrow("cacheAge");
    await expect(open({ directory: __filename })).rejects.toThrow(`Cannot use ${__filename} as a directory`);
    expect(() => FileStoreModule.register({ directory })).toThrow('Give a "store"');
    expect(() => storeOf(z.object({ a: z.object({ b: z.string() }) }))).toThrow("layout/a/b is neither");
  });

  test("finishes queued writes in order when it closes, and then refuses more", async () => {
    const count = (await open()).at("count.json");
    for (let value = 1; value <= 20; value++) void count.write(value);

    await application.close();

    expect(get("count.json")).toBe("20\n");
    await expect(count.write(21)).rejects.toEqual(refusal("CLOSED"));
  });
});

describe("a handle", () => {
  test("reads with a default, writes, tests for existence and removes", async () => {
    const count = (await open()).at("count.json");
    expect([await count.exists(), await count.read(7)]).toEqual([false, 7]);
    await expect(count.read()).rejects.toEqual(refusal("NOT_FOUND", "count.json"));

    await count.write(0);
    expect([await count.exists(), await count.read(7)]).toEqual([true, 0]);

    await count.remove();
    expect([await count.exists(), await count.read(7)]).toEqual([false, 7]);
  });

  test("loses none of many updates at once, even when one fails", async () => {
    const count = (await open()).at("count.json");
    const failing = count.update(0, () => Promise.reject(new Error("Changed my mind")));
    const others = Array.from({ length: 20 }, () => count.update(0, (value) => value + 1));

    await expect(failing).rejects.toThrow("Changed my mind");
    await Promise.all(others);
    expect(await count.read()).toBe(20);
  });

  test("transforms names both ways, and lists only what the layout describes", async () => {
    const store = await open();
    await store.at("notes").writeMany({ b: { text: "B" }, a: { text: "A" } });
    await store.at("blobs").at("kept").write(Uint8Array.of(1));
    put("notes/readme.txt", "");
    put("blobs/kept.2846193750", "left by a killed write");
    fs.mkdirSync(join(directory, "notes/folder.json"));

    expect(await store.at("notes").at("a").path()).toBe(join(directory, "notes/a.json"));
    expect(await store.at("notes").list()).toEqual(["a", "b"]);
    expect(await store.at("blobs").list()).toEqual(["kept"]);
    expect(await store.list()).toEqual(["blobs", "notes"]);
  });

  test("writes and reads a tree of JSON, binary and custom files", async () => {
    const projects = (await open({ store: Workspace })).at("projects");
    const shed = {
      "project.json": { title: "Shed", created: new Date(0) },
      "tags.txt": ["oak", "outdoor"],
      "logo.png": Uint8Array.of(0, 255),
    };

    await projects.writeMany({ Shed: shed, gate: { "tags.txt": [] } });

    expect(get("projects/shed/tags.txt")).toBe("oak\noutdoor\n");
    expect(await projects.readMany()).toEqual({ shed, gate: { "tags.txt": [] } });
    expect(await projects.readMany(["shed"])).toEqual({ shed });
  });

  test("removes a directory after the writes queued in it, and forgets its files", async () => {
    const notes = (await open()).at("notes");
    await notes.at("a").write({ text: "A" });
    await notes.at("a").read();

    await Promise.all([notes.at("b").write({ text: "B" }), notes.remove()]);

    expect([await notes.exists(), await notes.at("a").read(undefined)]).toEqual([false, undefined]);
  });

  test("gives each reader a value of its own", async () => {
    const blob = (await open()).at("blobs").at("a");
    await blob.write(Uint8Array.of(1));
    (await blob.read()).fill(9);

    expect(await blob.read()).toEqual(Uint8Array.of(1));
  });
});

describe("bad data", () => {
  test("one invalid value names its file and field, and nothing is written", async () => {
    const store = await open();

    await expect(store.writeMany({ "count.json": 1, notes: { a: { text: 1 } } })).rejects.toThrow(
      /a\.json[^]*at text/,
    );
    expect(await store.readMany()).toEqual({ notes: {} });
  });

  test("a value that could not be read back is refused", async () => {
    await expect((await open()).at("date.json").write(new Date())).rejects.toEqual(refusal("INVALID_DATA"));
  });

  test.each([
    ["broken JSON", "{", "JSON"],
    ["the wrong shape", '{ "text": 1 }', "at text"],
    ["a legacy code page", Buffer.from('{ "text": "café" }', "latin1"), "Save it as UTF-8"],
  ])("%s names the file and the cause", async (_case, content, cause) => {
    put("notes/a.json", content);
    const reading = (await open()).at("notes").at("a").read({ text: "default" });

    await expect(reading).rejects.toEqual(refusal("CORRUPT", join(directory, "notes/a.json")));
    await expect(reading).rejects.toThrow(cause);
  });

  test("a directory in a file's place is named", async () => {
    fs.mkdirSync(join(directory, "count.json"));

    await expect((await open()).at("count.json").read(0)).rejects.toThrow("count.json is a directory");
  });

  test("in lenient mode a corrupt file raises an event, reads as the default and is left as it was", async () => {
    put("count.json", "{");
    const store = await open({ lenient: true });
    const events = [];
    store.events.subscribe((event) => events.push(event));

    expect(await store.at("count.json").read(7)).toBe(7);
    await expect(store.at("count.json").update(0, () => 1)).rejects.toEqual(refusal("CORRUPT"));

    expect(events).toEqual([{ type: "error", error: refusal("CORRUPT", "count.json") }]);
    expect(get("count.json")).toBe("{");
  });

  test.each([
    ["UTF-8 with a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16 LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 LE without a mark", (text) => Buffer.from(text, "utf16le")],
    ["UTF-16 BE without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ])("JSON saved as %s reads normally", async (_encoding, encode) => {
    put("notes/a.json", encode('{ "text": "café 🪵" }\r\n'));

    expect(await (await open()).at("notes").at("a").read()).toEqual({ text: "café 🪵" });
  });
});

describe("paths", () => {
  test.each(["..", ".", "", "../../a", "/a", "..\\a", "a\0", ".locks"])(
    "the name %j is refused",
    async (name) => {
      const store = await open();

      expect(() => store.at("blobs").at(name)).toThrow(refusal("INVALID_NAME"));
      expect(() => store.at(name)).toThrow(refusal("INVALID_NAME"));
    },
  );

  test.each([
    ["a file", "blobs/a", "store-next-door/a"],
    ["a directory", "blobs", "store-next-door"],
    ["nothing", "blobs/a", "store-next-door/missing"],
  ])("a link to %s outside is refused", async (_target, link, target) => {
    fs.mkdirSync(join(outside, "store-next-door"));
    fs.writeFileSync(join(outside, "store-next-door/a"), "private");
    fs.mkdirSync(join(directory, link, ".."), { recursive: true });
    fs.symlinkSync(join(outside, target), join(directory, link));
    const blobs = (await open()).at("blobs");
    const file = blobs.at("a");

    const attempts = [
      file.read(),
      file.write(Uint8Array.of(1)),
      file.exists(),
      file.path(),
      file.remove(),
      blobs.readMany(),
    ];

    for (const { reason } of await Promise.allSettled(attempts)) expect(reason).toEqual(refusal("OUTSIDE"));
    expect(fs.readdirSync(join(outside, "store-next-door"))).toEqual(["a"]);
    expect(get("../store-next-door/a")).toBe("private");
  });

  test("a link within the directory is another name for its file", async () => {
    put("notes/a.json", '{ "text": "old" }');
    fs.symlinkSync("a.json", join(directory, "notes/b.json"));
    const notes = (await open()).at("notes");
    await notes.readMany();

    await notes.at("b").write({ text: "new" });
    await notes.at("b").remove();

    expect(await notes.readMany()).toEqual({ a: { text: "new" } });
  });
});

describe("caches", () => {
  async function readThenChange(options) {
    put("count.json", "1");
    const count = (await open(options)).at("count.json");
    await count.read();
    put("count.json", "2");
    return count;
  }

  test("a second read does not go to the disk, but an update does", async () => {
    const count = await readThenChange();

    expect(await count.read()).toBe(1);
    expect(await count.update(0, (value) => value * 10)).toBe(20);
  });

  test("nothing over the size limit is kept", async () => {
    expect(await (await readThenChange({ cacheSize: 1 })).read()).toBe(2);
  });

  test("nothing is kept past the age limit", async () => {
    const count = await readThenChange({ cacheAge: 1 });
    await sleep(20);

    expect(await count.read()).toBe(2);
  });

  test("the watcher drops a file that is changed from outside, however quickly, or removed", async () => {
    const count = await readThenChange({ watch: true, cacheAge: 3_600_000, lenient: true });
    await eventually(count, 2);
    put("count.json", "3");
    await eventually(count, 3);
    fs.rmSync(join(directory, "count.json"));
    await eventually(count, undefined);

    expect(await count.read(0)).toBe(0);
  });

  test("a request keeps what it has read, until it writes itself", async () => {
    const count = (await open()).at("count.json");
    const inRequest = (action) => runInScope(application, [], action);
    await count.write(1);

    await inRequest(async () => {
      await count.read();
      await inRequest(() => count.write(2));
      expect([await count.read(), await inRequest(() => count.read())]).toEqual([1, 2]);

      await count.write(3);
      expect(await count.read()).toBe(3);
    });
  });

  test("a write may outlive its request", async () => {
    const count = (await open()).at("count.json");
    const { writing } = await runInScope(application, [], () => ({ writing: count.write(1) }));

    await writing;
    expect(await count.read()).toBe(1);
  });
});

test("a file where the layout has a directory holds nothing, and is never written over", async () => {
  put("blobs", "in the way");
  const blobs = (await open()).at("blobs");
  const blob = blobs.at("a");

  expect([await blob.exists(), await blob.read(undefined), await blobs.list()]).toEqual([
    false,
    undefined,
    [],
  ]);
  await blob.remove();
  await expect(blob.write(new Uint8Array(1))).rejects.toEqual(refusal("CORRUPT", "Move that file away"));
  expect(get("blobs")).toBe("in the way");
});
