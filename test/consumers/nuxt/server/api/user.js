import { inject } from "@tenon/core";
import { current, runInScope } from "@tenon/core/node";
import { createApplication, Module, REQUEST } from "@tenon/modules";
import { defineEventHandler, getQuery } from "#imports";

class Visitor {
  request = inject(current(REQUEST));
}
class AppModule {}
Module({ providers: [Visitor] })(AppModule);
const starting = createApplication(AppModule);

export default defineEventHandler(async (event) => {
  const application = await starting;
  const providers = [{ provide: REQUEST, useValue: getQuery(event) }];
  return runInScope(application, providers, () => application.get(Visitor).request().user);
});
