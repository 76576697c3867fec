import { openApi } from "@tenon/http";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import { accepts, bodiesAt, documentOf, echo, info, ref, requireNatively } from "./support.js";

const { scope, type } = requireNatively("arktype");

const libraries = {
  zod: {
    user: z
      .object({ name: z.string().trim().refine(Boolean), role: z.string().default("buyer") })
      .meta({ id: "User" }),
    listOf: (item) => z.array(item),
    tree(leaf: "string" | "number") {
      const Tree = z.object({
        leaf: z[leaf](),
        get children() {
          return z.array(Tree);
        },
      });
      return Tree;
    },
    count: z.string().transform(Number).pipe(z.number()),
    dated: z.object({ at: z.date().optional() }),
    upload: z.object({ photo: z.file() }),
  },
  ArkType: {
    user: type({ name: type("string.trim").narrow(Boolean), role: "string = 'buyer'" }).configure({
      title: "User",
    }),
    listOf: (item) => item.array(),
    tree: (leaf) => scope({ Tree: { leaf, children: "Tree[]" } }).export().Tree,
    count: type("string.numeric.parse"),
    dated: type({ at: "Date" }),
    upload: type({ photo: "File" }),
  },
  Valibot: {
    user: v.pipe(
      v.object({
        name: v.pipe(v.string(), v.trim(), v.check(Boolean), v.regex(/^[a-z]+$/i)),
        role: v.optional(v.string(), "buyer"),
      }),
      v.title("User"),
    ),
    listOf: (item) => v.array(item),
    tree(leaf: "string" | "number") {
      const Tree = v.object({ leaf: v[leaf](), children: v.array(v.lazy(() => Tree)) });
      return Tree;
    },
    count: v.pipe(v.string(), v.transform(Number), v.number()),
    upload: v.object({ photo: v.file() }),
    dated: v.object({ at: v.date() }),
  },
};

describe.each(Object.entries(libraries))(
  "a schema of %s",
  (_, { user, listOf, tree, count, dated, upload }) => {
    const options = { convert: toStandardJsonSchema };

    it("that has a name is one component, also inside others", async () => {
      const document = await documentOf([echo("a", user, listOf(user)), echo("b", user)], options);
      const [a, b] = [bodiesAt(document, "/a"), bodiesAt(document, "/b")];
      expect(b.response).toEqual(ref("User"));
      expect(a.response.items).toEqual(ref("User"));
      expect(a.request).toEqual(b.request);
      expect([{ name: "Ada" }, { name: 1 }].map((each) => accepts(document, a.request, each))).toEqual([
        true,
        false,
      ]);
    });

    it("that is recursive keeps its meaning beside another of the same name", async () => {
      const document = await documentOf(
        [echo("a", tree("string")), echo("b", listOf(tree("number")))],
        options,
      );
      const deep = (leaf, last) => ({ leaf, children: [{ leaf, children: [{ leaf: last, children: [] }] }] });
      const [a, b] = [bodiesAt(document, "/a").request, bodiesAt(document, "/b").response];
      expect([deep("x", "x"), deep("x", 1)].map((each) => accepts(document, a, each))).toEqual([true, false]);
      expect([deep(1, 1), deep(1, "x")].map((each) => accepts(document, b, [each]))).toEqual([true, false]);
    });

    it("is described by its input in a request, and by its output in a response", async () => {
      const bodies = bodiesAt(await documentOf([echo("a", count)], options), "/a");
      expect(bodies).toMatchObject({ request: { type: "string" }, response: { type: "number" } });
    });

    it("may have a Date in a response, which is sent as text", async () => {
      const { response } = bodiesAt(await documentOf([echo("a", user, dated)], options), "/a");
      expect(response.properties.at).toEqual({ type: "string", format: "date-time" });
    });

    it("makes a body with a file a form", async () => {
      const { content } = (await documentOf([echo("a", upload, user)], options)).paths["/a"].post.requestBody;
      expect(content).toMatchObject({
        "multipart/form-data": { schema: { properties: { photo: { type: "string", format: "binary" } } } },
      });
    });
  },
);

describe("the components", () => {
  const named = (id: string, shape) => z.strictObject(shape).meta({ id });

  it("include a schema without a name that several routes use", async () => {
    const Shared = z.strictObject({ a: z.string() });
    const document = await documentOf([echo("a", Shared, z.null()), echo("b", Shared, z.object({}))]);
    expect(bodiesAt(document, "/a").request).toEqual(ref("EchoSendBody"));
    expect(bodiesAt(document, "/b")).toMatchObject({
      request: ref("EchoSendBody"),
      response: { type: "object" },
    });
  });

  it("have a second entry for the input only where it differs", async () => {
    const document = await documentOf([echo("a", libraries.zod.user), echo("b", named("Tag", {}))]);
    expect(bodiesAt(document, "/a")).toEqual({ request: ref("UserInput"), response: ref("User") });
    expect(bodiesAt(document, "/b")).toEqual({ request: ref("Tag"), response: ref("Tag") });
  });

  it("keep schemas of one name apart, even if they differ only in what they refer to", async () => {
    const box = (value) => named("Box", { item: named("Item", { value }) });
    const document = await documentOf([
      echo("a", box(z.string())),
      echo("b", box(z.number())),
      echo("c", box(z.string())),
      echo("d", named("Box2", {}), named("InvalidInput", {})),
    ]);
    expect(["/a", "/b", "/c", "/d"].map((path) => bodiesAt(document, path).request)).toEqual(
      ["Box", "Box3", "Box", "Box2"].map(ref),
    );
    expect(accepts(document, ref("Box3"), { item: { value: 1 } })).toBe(true);
    expect(accepts(document, ref("Box"), { item: { value: 1 } })).toBe(false);
    expect(document.paths["/d"].post.responses[400].content["application/json"].schema).toEqual(
      ref("InvalidInput2"),
    );
  });

  it.each([
    ["a/b c", "aBC"],
    ["Größe 100%", "GroE100"],
    ["__proto__", "__proto__"],
    ["注文", "EchoSendBody"],
  ])("turn the name %j into %j", (id, key) => {
    const document = openApi([echo("a", named(id, {}))], info);
    expect(bodiesAt(document, "/a").request).toEqual(ref(key));
    expect(Object.keys(document.components.schemas)).toContain(key);
  });

  it("leave alone the properties and data that look like keywords", () => {
    const example = { $ref: "#/nowhere", id: "x" };
    const Odd = z.object({ $ref: z.string(), id: z.string() }).meta({ examples: [example] });
    const { request } = bodiesAt(openApi([echo("a", Odd, z.null())], info), "/a");
    expect(request).toMatchObject({
      examples: [example],
      properties: { $ref: { type: "string" }, id: { type: "string" } },
    });
  });
});

describe("a schema that cannot be converted", () => {
  const homemade = { "~standard": { version: 1, vendor: "homemade", validate: (value) => ({ value }) } };

  it("is named with its route, together with all the others", () => {
    const controllers = [echo("a", z.date(), z.null()), echo("b", z.null(), z.string().transform(Number))];
    expect(() => openApi(controllers, info)).toThrow(
      expect.objectContaining({
        code: "INVALID_ROUTE",
        message: expect.stringMatching(
          /POST \/a \(EchoController.send\).*@Body\(\).*z\.date\(\)[^]*POST \/b .*@Returns\(200\).*a transform/,
        ),
        problems: [expect.anything(), expect.anything()],
      }),
    );
  });

  const text = v.string();
  it.each([
    ["Wrap the schema in it", text, toStandardJsonSchema(text), undefined],
    ["convert: toStandardJsonSchema", text, text, toStandardJsonSchema],
    [
      "convert: (schema, io) => z.toJSONSchema(schema, { io })",
      mini.string(),
      mini.string(),
      (schema, io) => mini.toJSONSchema(schema, { io }),
    ],
    ['z.custom().meta({ type: "string" })', z.custom(), z.custom().meta({ type: "string" }), undefined],
    [
      ".pipe(z.string())",
      z.string().transform(String),
      z.string().transform(String).pipe(z.string()),
      undefined,
    ],
    ['"convert" of openApi() can also give', z.symbol(), z.symbol(), () => ({ type: "string" })],
    ['the option "convert"', homemade, homemade, () => ({ type: "string" })],
  ])("gets advice that works: %s", async (advice, before, after, convert) => {
    expect(() => openApi([echo("a", before)], info)).toThrow(advice);
    const bodies = bodiesAt(await documentOf([echo("a", after)], { convert }), "/a");
    expect(bodies).toEqual({ request: { type: "string" }, response: { type: "string" } });
  });

  it("includes one whose reference leads nowhere, and a Valibot transform of unknown result", () => {
    const convert = () => ({ $ref: "#/$defs/Lost" });
    expect(() => openApi([echo("a", homemade)], { ...info, convert })).toThrow(
      '"#/$defs/Lost" refers to nothing',
    );
    const Length = toStandardJsonSchema(
      v.pipe(
        v.string(),
        v.transform((each) => each.length),
      ),
    );
    expect(() => openApi([echo("a", Length)], info)).toThrow(/@Returns\(200\).*"transform"/);
  });
});
