import { Inject, inject } from "@tenon/core";
import { current, runInScope } from "@tenon/core/node";
import { createApplication, Injectable, Module, REQUEST } from "@tenon/modules";

@Injectable({ scope: "request" })
class Visitor {
  constructor(@Inject(REQUEST) readonly request: Request) {}
}

@Injectable()
class Greeter {
  readonly #visitor = inject(current(Visitor));
  greet(): string {
    return `Hello, ${new URL(this.#visitor().request.url).searchParams.get("user")}`;
  }
}

@Module({ providers: [Visitor, Greeter] })
class AppModule {}

let starting: ReturnType<typeof createApplication> | undefined;

export default {
  async fetch(request: Request): Promise<Response> {
    const application = await (starting ??= createApplication(AppModule));
    const providers = [{ provide: REQUEST, useValue: request }];
    return new Response(await runInScope(application, providers, () => application.get(Greeter).greet()));
  },
};
