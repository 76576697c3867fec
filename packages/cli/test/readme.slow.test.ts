import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CORE, MODULES, sample } from "./sample.js";
import { PACKAGE } from "./tenon.js";

const readme = readFileSync(join(PACKAGE, "../../README.md"), "utf8");
const section = readme.slice(readme.indexOf("## Find and mend mistakes"));
const shown = (language: string) => section.match(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, "ms"))[1];

const moduleFile = (name: string, provider: string) =>
  `${MODULES}import { ${provider} } from "./${provider.toLowerCase()}.js";\n\n` +
  `@Module({ providers: [${provider}] })\nexport class ${name} {}\n`;

const SHOP = {
  "src/stock.ts": `${CORE}\n@Injectable()\nexport class Stock {}\n`,
  "src/orders.ts":
    `${CORE}import { Stock } from "./stock.js";\n\n` +
    "@Injectable()\nexport class Orders {\n  constructor(private readonly stock: Stock) {}\n}\n",
  "src/stock.module.ts": moduleFile("StockModule", "Stock"),
  "src/app.module.ts": moduleFile("AppModule", "Orders"),
};

describe("the README shows", () => {
  it("what the check prints", () => {
    expect(sample(SHOP).run("src/app.module.ts").stdout).toContain(shown("text"));
  });

  it("every line that --fix changes", () => {
    const { stdout } = sample(SHOP).run("src/app.module.ts", "--fix", "--dry-run");
    const changes = (diff: string) => diff.match(/^(?!\+{3})[+-].*/gm);
    expect(changes(stdout)).toEqual(changes(shown("diff")));
  });
});
