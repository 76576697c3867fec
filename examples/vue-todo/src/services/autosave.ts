import { Injectable } from "@tenon/core";
import { ref } from "vue";
import { Persistence } from "./persistence.js";
import { Todos } from "./todos.js";

/** Keeps the list and its persistence in step, in both directions. */
@Injectable()
export class Autosave {
  /** What to tell the user, if the last load or save failed. */
  readonly problem = ref<string>();
  #stopListening?: () => void;

  constructor(
    private readonly todos: Todos,
    private readonly persistence: Persistence,
  ) {}

  onInit(): void {
    const load = (): void => this.#attempt("load", () => this.todos.restore(this.persistence.load()));
    load();
    this.#stopListening = this.persistence.onChange(load);
    this.todos.events.subscribe(() => this.#attempt("save", () => this.persistence.save(this.todos.all)));
  }

  onDispose(): void {
    this.#stopListening?.();
  }

  #attempt(verb: string, action: () => void): void {
    try {
      action();
      this.problem.value = undefined;
    } catch (error) {
      this.problem.value = `Could not ${verb} your todos. ${(error as Error).message}`;
    }
  }
}
