import { tenonPlugin } from "@tenon/vue";
import { defineNuxtPlugin, useRequestURL } from "#imports";
import { container, USER } from "../services/greeting.js";

export default defineNuxtPlugin(({ vueApp }) => {
  const user = useRequestURL().searchParams.get("user");
  vueApp.use(tenonPlugin, { container: container.createScope({ provide: USER, useValue: user }) });
});
