import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { EXAMPLE, fixture, project, tenon } from "../tenon.js";
import { launchChromium } from "./chromium.js";

let browser: Browser;
let page: Page;
/** Errors, dialogs and requests for anything but the file itself. */
let incidents: string[];

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());
afterEach(async () => {
  await page.context().close();
  expect(incidents).toEqual([]);
});

async function open(entry: string, file = "graph.html", ...args: string[]) {
  const out = project()(file);
  const url = pathToFileURL(out).href;
  expect(tenon("graph", entry, "--out", out, ...args).status).toBe(0);
  page = await (
    await browser.newContext({ offline: true, viewport: { width: 1440, height: 900 } })
  ).newPage();
  incidents = [];
  page.on("pageerror", (error) => incidents.push(error.message));
  page.on("console", (message) => message.type() === "error" && incidents.push(message.text()));
  page.on("dialog", (dialog) => incidents.push(dialog.message()));
  page.on("request", (request) => request.url() !== url && incidents.push(request.url()));
  await page.goto(url);
  await page.locator(".node, .tile").first().waitFor();
}

const box = (name: string) => page.locator(".node", { has: page.getByText(name, { exact: true }) });
const tile = (name: string) => page.locator(".tile", { has: page.getByText(name, { exact: true }) });
const titles = (selector = ".node") => page.locator(`${selector} > text:first-of-type`).allTextContents();
const heading = (name: string) => page.getByRole("heading", { name, exact: true }).waitFor();
const caption = (text: string) => page.getByRole("status").filter({ hasText: text }).waitFor();
const listed = (title: string) =>
  page
    .getByRole("region", { name: title, exact: true })
    .locator(".item")
    .evaluateAll((items) => items.map((item) => item.firstChild!.textContent));

describe("the page", () => {
  it("groups the example's providers by module, offline", async () => {
    await open(join(EXAMPLE, "src/app.module.ts"));
    await page.getByRole("link", { name: "Providers", exact: true }).click();
    const groups = await titles(".cluster");
    expect(groups).toContain("OrdersModule");
    await page.getByRole("link", { name: "Modules", exact: true }).click();
    await caption("Arrows are imports");
    expect(await titles()).toEqual(expect.arrayContaining(groups));
  });

  it("tells scopes apart by label and by the legend's colours, and marks lazy and optional edges", async () => {
    await open(fixture("shop.cjs"));
    const fills = [];
    for (const [name, scope] of Object.entries({
      Database: "singleton",
      Orders: "request",
      Formatter: "transient",
    })) {
      const fill = await box(name)
        .locator("path")
        .evaluate((shape) => getComputedStyle(shape).fill);
      const swatch = page.locator("#legend").getByText(scope);
      expect(await swatch.evaluate((each) => getComputedStyle(each).backgroundColor)).toBe(fill);
      expect(await box(name).textContent()).toContain(scope);
      fills.push(fill);
    }
    expect(new Set(fills).size).toBe(3);
    const marked = page.locator(".edge:has([stroke-dasharray]) text");
    expect((await marked.allTextContents()).map((label) => label.trim())).toEqual(["lazy", "optional"]);
  });

  it("shows a clicked provider's dependencies and consumers, and goes back", async () => {
    await open(fixture("shop.cjs"));
    await box("Orders").click();
    await heading("Orders");
    expect(await listed("Dependencies")).toEqual(["Database", "Mailer", "METRICS"]);
    expect(await listed("Consumers")).toEqual(["Checkout"]);
    expect((await titles(".node.lit")).sort()).toEqual([
      "Checkout",
      "Database",
      "METRICS",
      "Mailer",
      "Orders",
    ]);
    await page.goBack();
    await heading("Overview");
  });

  it("draws an interceptor's arrow in the legend's colour for it", async () => {
    await open(fixture("intercepted.cjs"));
    const arrow = page.locator(".edge", { hasText: "interceptor" }).locator("path");
    const entry = page.locator("#legend").getByText("interceptor");
    expect(await arrow.evaluate((line) => getComputedStyle(line).stroke)).toBe(
      await entry.evaluate((each) => getComputedStyle(each, "::before").borderTopColor),
    );
  });

  it("searches", async () => {
    await open(fixture("shop.cjs"));
    await page.keyboard.type("/datab");
    expect(await listed("Providers")).toEqual(["Database", "DATABASE_URL"]);
    expect((await titles(".node.lit")).sort()).toEqual(["DATABASE_URL", "Database"]);
    await page.keyboard.press("Enter");
    await heading("Database");
    await page.goBack();
    await heading("Search");
    expect(await page.getByRole("searchbox").inputValue()).toBe("datab");
    expect(await listed("Providers")).toEqual(["Database", "DATABASE_URL"]);
    await page.goBack();
    await heading("Overview");
  });

  it("says why a provider has the scope that it states", async () => {
    await open(fixture("shop.cjs"));
    for (const [name, scope] of Object.entries({ Orders: "request", Formatter: "transient" })) {
      await box(name).click();
      await heading(name);
      expect(await page.locator("#panel").textContent()).toContain(`It states ${scope} scope`);
    }
  });

  it("leaves room for the picture, and for what a search finds, on a telephone", async () => {
    await open(fixture("shop.cjs"));
    await page.setViewportSize({ width: 390, height: 700 });
    expect((await page.locator("main").boundingBox())!.height).toBeGreaterThan(350);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
    await page.getByRole("searchbox").fill("datab");
    expect((await page.locator("#panel .item").first().boundingBox())!.y).toBeLessThan(300);
  });

  it("pans, zooms and fits again", async () => {
    await open(fixture("shop.cjs"));
    const place = async () => (await box("Orders").locator("text").first().boundingBox())!;
    const start = await place();
    await page.mouse.move(20, 100);
    await page.mouse.down();
    await page.mouse.move(120, 150);
    await page.mouse.up();
    expect((await place()).x).toBeCloseTo(start.x + 100, 0);
    const panned = await page.locator("#scene").getAttribute("transform");
    await page.mouse.wheel(0, -300);
    await page.locator(`#scene:not([transform="${panned}"])`).waitFor();
    expect((await place()).width).toBeGreaterThan(start.width * 1.2);
    await page.getByRole("button", { name: "Fit" }).click();
    expect((await place()).x).toBeCloseTo(start.x, 0);
  });

  it("highlights problems and gives their messages", async () => {
    await open(fixture("broken.ts"));
    expect(await page.locator(".finding.problem").count()).toBe(5);
    expect(await box("ReportCache").locator("path").getAttribute("stroke")).toBe("#dc2626");
    await page.getByRole("link", { name: "Show ReportCache" }).click();
    await heading("ReportCache");
    expect(await page.locator(".finding").allTextContents()).toEqual([
      expect.stringContaining("Make ReportCache request-scoped"),
    ]);
  });

  it("opens at module level with --modules", async () => {
    await open(fixture("broken.ts"), "graph.html", "--modules");
    expect((await titles()).sort()).toEqual(["BrokenModule", "DatabaseModule"]);
  });
});

describe("1,000 providers", () => {
  it("open at module level, from where a module and then a provider are a click away", async () => {
    await open(fixture("large.cjs"));
    await caption("42 modules with 1,000 providers");
    expect(await page.locator(".tile").count()).toBe(42);
    await tile("OrderJobsModule").click();
    await caption("OrderJobsModule: 25 providers");
    await box("OrderJobsService1").click();
    await caption("OrderJobsService1, between");
    expect(await titles()).toEqual(
      expect.arrayContaining(["OrderJobsMapper1", "OrderJobsPolicy1", "Logger"]),
    );
    await box("Logger").click();
    await caption("Some are only in the list");
    expect(await listed("Consumers")).toHaveLength(199);
  });

  it("without modules open on a screenful, and search reaches the rest", async () => {
    await open(fixture("large.cjs"), "graph.html", "--export", "flat");
    await caption("of 1,000 providers");
    expect(await titles()).not.toContain("ShippingApiHandler5");
    await page.getByRole("searchbox").fill("shippingapihandler5");
    await page.keyboard.press("Enter");
    await box("ShippingApiHandler5").waitFor();
  });
});

describe("85 modules with promoted providers", () => {
  const MARKETPLACE = fixture("marketplace.cjs");
  const unfaded = () => page.locator(".tile:not(.faded) .name").allTextContents();

  it("open on what is built for each request and why, all on one screen", async () => {
    await open(MARKETPLACE);
    await page
      .getByRole("heading", {
        name: "Built for each request: 98 of 233 providers, including 34 of 57 controllers",
      })
      .waitFor();
    expect(await page.locator(".cause .name").allTextContents()).toEqual([
      "TenantContext",
      "CurrentUser",
      "RequestLocale",
    ]);
    expect(await page.locator(".cause").first().textContent()).toMatch(
      /promotes 73.*through TenantConnection · 24 have no other cause/,
    );
    expect(await page.locator(".tile").count()).toBe(85);
    expect(await page.locator("#board").evaluate((board) => board.scrollHeight - board.clientHeight)).toBe(0);
  });

  it("show how far one cause reaches, and by which way", async () => {
    await open(MARKETPLACE);
    await page.locator(".cause").last().hover();
    expect(await unfaded()).toEqual(["BundleModule", "I18nModule", "InvoiceModule", "OnboardingModule"]);
    await page.locator(".cause").last().click();
    await caption("How the scope of RequestLocale spreads");
    expect(await unfaded()).toHaveLength(8);
    await tile("InvoiceService").click();
    await heading("InvoiceService");
    expect(await page.locator(".chain").allTextContents()).toEqual([
      "It needs Translator, which needs RequestLocale, which is request-scoped.",
    ]);
    await box("RequestLocale").waitFor();
  });

  it("mark promoted modules, and draw the imports of the one pointed at", async () => {
    await open(MARKETPLACE, "graph.html", "--modules");
    expect(await tile("AuditModule").textContent()).toContain("1 promoted");
    await tile("OrderModule").hover();
    expect(await unfaded()).toEqual(["AppModule", "OrderModule", "DatabaseModule"]);
    expect(await page.locator(".module-map path").count()).toBe(2);
  });

  it("keep each label in its box in a wide font", async () => {
    await open(MARKETPLACE, "graph.svg", "--focus", "Translator");
    const overflowing = await page.locator(".node text").evaluateAll(
      (labels) =>
        labels.filter((label) => {
          label.style.fontFamily = "DejaVu Sans Mono, monospace";
          const outline = label.parentElement!.querySelector("path")!;
          return label.getBoundingClientRect().right > outline.getBoundingClientRect().right;
        }).length,
    );
    expect(overflowing).toBe(0);
  });
});

describe("odd names", () => {
  const { names } = jest.requireActual(fixture("odd-names.cjs"));

  it.each(["graph.html", "graph.svg"])("stay text in %s", async (file) => {
    await open(fixture("odd-names.cjs"), file);
    expect(await titles()).toEqual(expect.arrayContaining(names));
    expect(await titles(".cluster")).toEqual(['<b>"Odd" & {{data}}</b>']);
    expect(await page.locator("img, b, i, parsererror").count()).toBe(0);
  });

  it("stay text in the title and the lists", async () => {
    await open(fixture("odd-names.cjs"));
    expect(await page.title()).toBe('<b>"Odd" & {{data}}</b> · Tenon graph');
    await box("two\\u000alines\\u001b[31m").click();
    await page.getByRole("region", { name: "Dependencies" }).waitFor();
    expect(await listed("Dependencies")).toEqual([...names, "<i>absent</i>"]);
  });
});
