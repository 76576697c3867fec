import { container } from "./registry.js";
import { typeOf } from "./same.js";
import { Mailer } from "./shop.js";

declare module "./registry.js" {
  interface Services {
    mailer: Mailer;
  }
}

container.register({ provide: "mailer", useClass: Mailer });
typeOf(container.resolve("mailer")).is<Mailer>();
// @ts-expect-error a merged key is checked like any other
container.register({ provide: "mailer", useValue: 1 });
