export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly done: boolean;
}

export function isTodo(value: unknown): value is Todo {
  const { id, title, done } = Object(value) as Partial<Todo>;
  return Number.isInteger(id) && typeof title === "string" && typeof done === "boolean";
}
