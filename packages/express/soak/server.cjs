// Serves the application of ../../http/soak on Express.
const http = require("node:http");
const { controllers, handleError, requestScope } = require("@tenon/express");

module.exports = ({ container, controller, providers, beforeBody, describeError }, options) => {
  const express = require(options.express === "4" ? "express4" : "express");
  const app = express();
  app.use(requestScope(container, { providers: (req) => providers(req.get("id")) }));
  app.use((req, _res, next) => next(beforeBody(req.scope, req.path)));
  app.use(express.json(), controllers([controller]));
  app.use(
    handleError([], (error, req, res) => {
      const [status, body] = describeError(error, req.scope, req.path, req.get("id"));
      res.status(status).send(body);
    }),
  );
  // Only an error that has outlived its scope comes this far.
  app.use((error, req, res, _next) => res.status(describeError(error, req.scope, req.path)[0]).end());
  return http.createServer(app);
};
