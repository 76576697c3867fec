// Serves the application of ../../http/soak on Hono.
const { createAdaptorServer } = require("@hono/node-server");
const { controllers, requestScope } = require("@tenon/hono");

module.exports = async ({ container, controller, providers, beforeBody, describeError }) => {
  // Imported, as most programs do, so that it is another copy than the one that @tenon/hono requires.
  const { Hono } = await import("hono");
  const app = new Hono();
  app.use(requestScope(container, { providers: (c) => providers(c.req.header("id")) }));
  app.use((c, next) => next(beforeBody(c.var.scope, c.req.path)));
  app.route("/", controllers([controller]));
  app.onError((error, c) => {
    const [status, body] = describeError(error, c.var.scope, c.req.path, c.req.header("id"));
    return c.text(body, status);
  });
  return createAdaptorServer(app);
};
