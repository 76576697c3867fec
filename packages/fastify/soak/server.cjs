// Serves the application of ../../http/soak on Fastify.
const { controllers, requestScope } = require("@tenon/fastify");
const fastify = require("fastify");

module.exports = async ({ container, controller, providers, beforeBody, describeError }) => {
  const app = fastify();
  app.setErrorHandler((error, request, reply) => {
    const [status, body] = describeError(error, request.scope, request.url, request.headers.id);
    reply.code(status).send(body);
  });
  await app.register(requestScope(container, { providers: (request) => providers(request.headers.id) }));
  app.addHook("onRequest", (request, _reply, done) => done(beforeBody(request.scope, request.url)));
  await app.register(controllers([controller])).ready();
  return app.server;
};
