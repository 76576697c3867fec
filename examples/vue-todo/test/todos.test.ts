import { createTestContainer } from "@tenon/testing";
import { createContainer } from "../src/container.js";
import { Autosave } from "../src/services/autosave.js";
import { Persistence } from "../src/services/persistence.js";
import { TODO_ID, TodoEditor } from "../src/services/todo-editor.js";
import { Todos } from "../src/services/todos.js";

const milk = { id: 1, title: "Buy milk", done: false };
const bread = { id: 2, title: "Buy bread", done: false };

let container, persistence, stopListening, todos;
beforeEach(async () => {
  stopListening = jest.fn();
  container = createTestContainer(createContainer());
  persistence = container.mock(Persistence, {
    load: jest.fn(() => [milk]),
    save: jest.fn(),
    onChange: jest.fn(() => stopListening),
  });
  await container.init();
  todos = container.resolve(Todos);
});
afterEach(() => container.dispose());

const editorOf = (id) => container.createScope({ provide: TODO_ID, useValue: id }).resolve(TodoEditor);

it("starts with what was saved, without saving it again", () => {
  expect(todos.all).toEqual([milk]);
  expect(persistence.save).not.toHaveBeenCalled();
});

it("emits an event and saves at each change", () => {
  const events = [];
  todos.events.subscribe(({ type, todo }) => events.push(`${type} ${todo.id}`));
  todos.add(" Buy bread ");
  todos.add("  ");
  todos.change(1, { done: true });
  todos.remove(1);

  expect(events).toEqual(["added 2", "changed 1", "removed 1"]);
  expect(persistence.save.mock.calls).toEqual([
    [[milk, bread]],
    [[{ ...milk, done: true }, bread]],
    [[bread]],
  ]);
});

it("keeps the list and says so when a save fails, until one succeeds", () => {
  const { problem } = container.resolve(Autosave);
  persistence.save.mockImplementationOnce(() => {
    throw new Error("The disk is full.");
  });
  todos.add("Buy bread");
  expect(problem.value).toBe("Could not save your todos. The disk is full.");

  todos.remove(1);
  expect(persistence.save).toHaveBeenLastCalledWith([bread]);
  expect(problem.value).toBeUndefined();
});

it("gives each todo an editor of its own, which refuses a blank title", () => {
  todos.add("Buy bread");
  const editors = [editorOf(1), editorOf(2)];
  editors[0].draft.value = "Buy oat milk";
  editors[1].draft.value = " ";
  for (const editor of editors) editor.save();
  expect(todos.all).toEqual([{ ...milk, title: "Buy oat milk" }, bread]);
});

it("stops listening to persistence when the container is disposed of", async () => {
  expect(stopListening).not.toHaveBeenCalled();
  await container.dispose();
  expect(stopListening).toHaveBeenCalledTimes(1);
});
