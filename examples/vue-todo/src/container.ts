import { Container } from "@tenon/core";
import { Autosave } from "./services/autosave.js";
import { LocalPersistence, Persistence } from "./services/persistence.js";
import { Todos } from "./services/todos.js";

export function createContainer(): Container {
  // The page's policy forbids generated code. Tenon would fall back by itself, but the browser would
  // report the attempt.
  return new Container({ compile: false }).register(Todos, Autosave, {
    provide: Persistence,
    useClass: LocalPersistence,
  });
}
