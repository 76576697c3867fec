import { dirname, join } from "node:path";
import { openApi } from "@tenon/http";
import type { Application } from "@tenon/modules";
import express, { Router } from "express";
import { openApiOptions } from "./options.js";

const PAGE = join(__dirname, "../../public");
const SWAGGER_UI = dirname(require.resolve("swagger-ui-dist/package.json"));

/** Serves the OpenAPI document at /openapi.json, and Swagger UI on it at /. */
export function reference(application: Application): Router {
  const document = openApi(application, openApiOptions);
  return Router()
    .get("/openapi.json", (_req, res) => res.json(document))
    .get("/swagger-ui.css", (_req, res) => res.sendFile("swagger-ui.css", { root: SWAGGER_UI }))
    .get("/swagger-ui.js", (_req, res) => res.sendFile("swagger-ui-bundle.js", { root: SWAGGER_UI }))
    .use(express.static(PAGE));
}
