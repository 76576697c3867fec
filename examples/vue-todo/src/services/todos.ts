import { Injectable, Service } from "@tenon/core";
import { shallowRef } from "vue";
import type { Todo } from "./todo.js";

export interface TodoEvent {
  readonly type: "added" | "changed" | "removed";
  readonly todo: Todo;
}

/** The list. It tells subscribers of each change, and knows nothing of where it is kept. */
@Injectable()
export class Todos extends Service<TodoEvent> {
  readonly #all = shallowRef<readonly Todo[]>([]);

  get all(): readonly Todo[] {
    return this.#all.value;
  }

  get remaining(): number {
    return this.all.filter(({ done }) => !done).length;
  }

  find(id: number): Todo | undefined {
    return this.all.find((todo) => todo.id === id);
  }

  /** Takes a list that was kept earlier. That is no change of the user's, so there is no event. */
  restore(todos: readonly Todo[]): void {
    this.#all.value = todos;
  }

  add(title: string): void {
    if (!title.trim()) return;
    const id = this.all.reduce((highest, todo) => Math.max(highest, todo.id), 0) + 1;
    const todo = { id, title: title.trim(), done: false };
    this.#all.value = [...this.all, todo];
    this.emit({ type: "added", todo });
  }

  change(id: number, changes: Partial<Omit<Todo, "id">>): void {
    const old = this.find(id);
    if (!old) return;
    const todo = { ...old, ...changes };
    this.#all.value = this.all.map((each) => (each === old ? todo : each));
    this.emit({ type: "changed", todo });
  }

  remove(id: number): void {
    const todo = this.find(id);
    if (!todo) return;
    this.#all.value = this.all.filter((each) => each !== todo);
    this.emit({ type: "removed", todo });
  }
}
