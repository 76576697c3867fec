// Vapor components, written as Vue's compiler would write them. Only Vue's build for bundlers has them.
import "./test/dom.js";
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { Container, inject } from "@tenon/core";
import { provideScope, tenonPlugin, useService } from "@tenon/vue";
import {
  createComponent,
  createIf,
  createVaporApp,
  defineVaporComponent,
  onUnmounted,
  ref,
  watch,
} from "vue";

const lines = [];
const source = ref(0);
const shown = ref(true);
const failure = new Error("cannot close");

class Editor {
  id = inject("id");
  constructor() {
    watch(source, () => lines.push(`${this.id} heard`));
  }
  onDispose() {
    lines.push(`closed ${this.id}`);
    if (this.id === "b") throw failure;
  }
}

const Child = defineVaporComponent(() => {
  lines.push(`child of ${useService(Editor).id}`);
  return [];
});

const Row = defineVaporComponent({
  props: ["id"],
  setup(props) {
    provideScope(Editor, { provide: "id", useValue: props.id });
    lines.push(`row ${useService(Editor).id}`);
    onUnmounted(() => lines.push(`unmounted ${useService(Editor).id}`));
    return createComponent(Child);
  },
});

const row = (id) => createComponent(Row, { id: () => id });
const App = defineVaporComponent(() => [
  row("a"),
  createIf(
    () => shown.value,
    () => row("b"),
  ),
]);

async function linesAfter(change) {
  change();
  await setImmediate();
  return lines.splice(0);
}

const errors = [];
const app = createVaporApp(App).use(tenonPlugin, { container: new Container() });
app.config.errorHandler = (error) => errors.push(...(error.errors ?? [error]));

assert.deepEqual(await linesAfter(() => app.mount(globalThis.document.body)), [
  "row a",
  "child of a",
  "row b",
  "child of b",
]);
assert.deepEqual(await linesAfter(() => (shown.value = false)), ["unmounted b", "closed b"]);
assert.deepEqual(errors, [failure]);
assert.deepEqual(await linesAfter(() => source.value++), ["a heard"]);
assert.deepEqual(await linesAfter(() => app.unmount()), ["unmounted a", "closed a"]);
assert.deepEqual(await linesAfter(() => source.value++), []);
