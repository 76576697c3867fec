<script setup lang="ts">
import { useService } from "@tenon/vue";
import { onMounted, useTemplateRef } from "vue";
import { TodoEditor } from "../services/todo-editor.js";

// The editor of the row that this form is in.
const editor = useService(TodoEditor);
const { draft } = editor;

const input = useTemplateRef("input");
onMounted(() => input.value?.focus());
</script>

<template>
  <form @submit.prevent="editor.save()" @keydown.esc="editor.close()">
    <input ref="input" v-model="draft" type="text" aria-label="Title" />
    <button class="primary" :disabled="!editor.canSave">Save</button>
    <button type="button" @click="editor.close()">Cancel</button>
  </form>
</template>
