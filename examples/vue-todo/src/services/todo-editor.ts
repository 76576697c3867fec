import { Inject, Injectable, token } from "@tenon/core";
import { ref } from "vue";
import { Todos } from "./todos.js";

export const TODO_ID = token<number>("TODO_ID");

/** The unsaved title of one todo. Each row opens a scope, and so has an editor of its own. */
@Injectable({ scope: "request" })
export class TodoEditor {
  /** `undefined` while the todo is not being edited. */
  readonly draft = ref<string>();

  constructor(
    private readonly todos: Todos,
    @Inject(TODO_ID) private readonly id: number,
  ) {}

  get canSave(): boolean {
    return !!this.draft.value?.trim();
  }

  open(): void {
    this.draft.value = this.todos.find(this.id)?.title;
  }

  save(): void {
    if (!this.canSave) return;
    this.todos.change(this.id, { title: this.draft.value!.trim() });
    this.close();
  }

  close(): void {
    this.draft.value = undefined;
  }
}
