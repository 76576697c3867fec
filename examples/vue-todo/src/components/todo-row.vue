<script setup lang="ts">
import { provideScope, useService } from "@tenon/vue";
import { TODO_ID, TodoEditor } from "../services/todo-editor.js";
import type { Todo } from "../services/todo.js";
import { Todos } from "../services/todos.js";
import TitleForm from "./title-form.vue";

const { todo } = defineProps<{ todo: Todo }>();

provideScope({ provide: TODO_ID, useValue: todo.id });
const [todos, editor] = useService([Todos, TodoEditor]);
</script>

<template>
  <li>
    <TitleForm v-if="editor.draft.value !== undefined" />
    <template v-else>
      <label :class="{ done: todo.done }">
        <input type="checkbox" :checked="todo.done" @change="todos.change(todo.id, { done: !todo.done })" />
        {{ todo.title }}
      </label>
      <button :aria-label="`Edit ${todo.title}`" @click="editor.open()">Edit</button>
      <button :aria-label="`Remove ${todo.title}`" @click="todos.remove(todo.id)">Remove</button>
    </template>
  </li>
</template>
