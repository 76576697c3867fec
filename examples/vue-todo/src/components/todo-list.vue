<script setup lang="ts">
import { useService } from "@tenon/vue";
import { ref } from "vue";
import { Autosave } from "../services/autosave.js";
import { Todos } from "../services/todos.js";
import TodoRow from "./todo-row.vue";

const todos = useService(Todos);
const { problem } = useService(Autosave);
const title = ref("");

function add(): void {
  todos.add(title.value);
  title.value = "";
}
</script>

<template>
  <main>
    <h1>Todos</h1>
    <p v-if="problem" role="alert">{{ problem }}</p>
    <form @submit.prevent="add">
      <input v-model="title" type="text" aria-label="New todo" placeholder="What needs doing?" autofocus />
      <button class="primary" :disabled="!title.trim()">Add</button>
    </form>
    <ul>
      <TodoRow v-for="todo in todos.all" :key="todo.id" :todo />
    </ul>
    <p role="status">
      {{ todos.all.length ? `${todos.remaining} of ${todos.all.length} left` : "Nothing to do yet." }}
    </p>
  </main>
</template>
