/* global SwaggerUIBundle */
const viewer = SwaggerUIBundle({
  dom_id: "#reference",
  url: "openapi.json",
  tryItOutEnabled: true,
  // By default, Swagger UI has a service of its maker's validate the document.
  validatorUrl: null,
  onComplete: () => viewer.preauthorizeApiKey("user", "user-1"),
});
