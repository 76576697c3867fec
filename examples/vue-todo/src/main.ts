import { tenonPlugin } from "@tenon/vue";
import { createApp } from "vue";
import TodoList from "./components/todo-list.vue";
import { createContainer } from "./container.js";

const container = createContainer();
await container.init();
createApp(TodoList).use(tenonPlugin, { container }).mount("#app");
