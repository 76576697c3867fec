// Modules, Express, the ambient scope and Vue together, serving one request.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { inject } from "@tenon/core";
import { current } from "@tenon/core/node";
import { handle, REQUEST, requestScope } from "@tenon/express";
import { createApplication, Injectable, Module } from "@tenon/modules";
import { tenonPlugin, useService } from "@tenon/vue";
import express from "express";
import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";

@Injectable()
class Visitor {
  readonly #request = inject(current(REQUEST));
  get name(): string {
    return String(this.#request().query.user);
  }
}

@Module({ providers: [Visitor] })
class AppModule {}

export async function server(): Promise<string> {
  await using application = await createApplication(AppModule);
  const app = express().use(requestScope(application));
  app.get(
    "/",
    handle([], (request) =>
      renderToString(
        createSSRApp(() => useService(Visitor).name).use(tenonPlugin, { container: request.scope }),
      ),
    ),
  );

  const listener = app.listen(0, "127.0.0.1");
  try {
    await once(listener, "listening");
    const response = await fetch(`http://127.0.0.1:${(listener.address() as AddressInfo).port}/?user=user-1`);
    return response.ok ? ((await response.json()) as string) : await response.text();
  } finally {
    listener.close();
    listener.closeAllConnections();
  }
}
