/* global SwaggerUIBundle, document */
const user = document.querySelector("#user");

const viewer = SwaggerUIBundle({
  dom_id: "#reference",
  url: "openapi.json",
  tryItOutEnabled: true,
  // By default, Swagger UI has a service of its maker's validate the document.
  validatorUrl: null,
  onComplete: signIn,
});

function signIn() {
  if (user.validity.valid) viewer.preauthorizeApiKey("user", user.value);
  else viewer.authActions.logout(["user"]);
}

user.addEventListener("input", signIn);
for (const button of document.querySelectorAll("#caller button")) {
  button.addEventListener("click", () => {
    user.value = button.value;
    signIn();
  });
}
