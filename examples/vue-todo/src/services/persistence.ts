import { isTodo, type Todo } from "./todo.js";

/** Where the list is kept. An abstract class is both the type and the token. */
export abstract class Persistence {
  abstract load(): readonly Todo[];
  abstract save(todos: readonly Todo[]): void;
  /** Calls `listener` when something else changes what is kept, and gives the function that stops that. */
  abstract onChange(listener: () => void): () => void;
}

const KEY = "todos";
const UNREADABLE_KEY = "todos.unreadable";

export class LocalPersistence implements Persistence {
  load(): readonly Todo[] {
    const text = localStorage.getItem(KEY) ?? "[]";
    try {
      const todos: unknown = JSON.parse(text);
      if (Array.isArray(todos) && todos.every(isTodo)) return todos;
      throw new TypeError("Not a list of todos.");
    } catch (cause) {
      // The next save would overwrite it.
      localStorage.setItem(UNREADABLE_KEY, text);
      throw new Error(`They are damaged. A copy is in local storage, under "${UNREADABLE_KEY}".`, { cause });
    }
  }

  save(todos: readonly Todo[]): void {
    localStorage.setItem(KEY, JSON.stringify(todos));
  }

  onChange(listener: () => void): () => void {
    const onStorage = ({ key }: StorageEvent): void => {
      if (key === KEY) listener();
    };
    addEventListener("storage", onStorage);
    return () => removeEventListener("storage", onStorage);
  }
}
