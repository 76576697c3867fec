import type { Edit } from "@tenon/core/extension";
import type { ModuleNode } from "../scan/module-node.js";
import { exposure, type Step } from "./exposure.js";
import type { Layout } from "./layout.js";
import { type Advice, askingPackage, broughtIn, forPackage, type Need } from "./need.js";
import { addAll, asCode, joinWithAnd } from "./words.js";

// What to do about a token that one module provides and another cannot see.

/** Of a token that many modules provide, so many ways are worked out. */
const MOST_CHOICES = 5;

function importStep(layout: Layout, { consumer, place }: Need, gate: ModuleNode, isPlain = true): Step {
  const forwardRef = layout.leadsTo(gate, consumer);
  const like = layout.importsOf(gate)[0]?.entry;
  const name = forwardRef ? `forwardRef(() => ${gate.className})` : gate.className;
  return {
    words: `${name} to the imports of ${consumer.className}`,
    edit: {
      ...layout.add(consumer, "imports", isPlain ? gate.type : gate.dynamic, place),
      like: like && layout.site(like),
      forwardRef,
    },
  };
}

/** A package's module lacks an import of `gate`. `before` are the exports that come first. */
function intoPackage(layout: Layout, need: Need, gate: ModuleNode, before: readonly Edit[]): Advice {
  const { consumer } = need;
  const fix = forPackage(layout, consumer, gate.className);
  const call = layout.wayTo(consumer).at(-1);
  // The option is known to be wanted only where the application's own factory asks for the token.
  if (!call?.module.dynamic || askingPackage(layout, need) || layout.leadsTo(gate, consumer)) return { fix };
  const like = layout.site(layout.importsOf(gate)[0]!.entry);
  return {
    fix,
    choices: [[...before, { kind: "pass", entry: layout.site(call.entry), value: gate.type, like }]],
  };
}

/** How a module comes to see the provider of one owner. */
function fromOwner(layout: Layout, need: Need, owner: ModuleNode): Advice {
  const { token, consumer } = need;
  const isPrivate = !owner.exports.has(token);
  if (isPrivate && !layout.isOwn(owner)) {
    return {
      fix: `${owner.className} provides it, but ${layout.packageOf(owner.type)!.name} keeps it private. Use what that package exports.`,
    };
  }
  const { exports, gate, isPlain } = exposure(layout, token, owner, consumer);
  const subject = owner.dynamic && !isPrivate ? broughtIn(layout, owner, "The") : owner.className;
  const state = isPrivate ? `${subject} provides it but does not export it` : `${subject} exports it`;
  const edits = exports.map(({ edit }) => edit);
  if (!gate) {
    const unseen = isPrivate ? "" : `, but ${consumer.className} does not see that`;
    return { fix: `${state}${unseen}. ${addAll(exports)}`, choices: [edits] };
  }

  const first = exports.length > 0 ? ` ${addAll(exports)}` : "";
  if (gate === layout.visibility.modules[0]) {
    return {
      fix: `${gate.className} provides it, but it is the root. Move ${asCode(token)} to a module that exports it, and import that in both.`,
    };
  }
  const isOwn = layout.isOwn(consumer);
  if (!isOwn && isPlain) {
    const { fix, choices } = intoPackage(layout, need, gate, edits);
    return { fix: `${state}.${first} ${fix}`, choices };
  }
  const step = importStep(layout, need, gate, !!isPlain);
  const choices = isOwn ? [[...edits, step.edit]] : [];
  if (!isPlain) {
    return {
      fix: `${state}, but ${consumer.className} does not import that.${first} Make it global, or keep it in a constant and import that in both. A second call would make a second module.`,
      choices,
    };
  }
  const unseen = `${state}, ${isPrivate ? "and" : "but"} ${consumer.className} does not import ${gate.className}.`;
  const note = consumer.dynamic
    ? ` That is ${broughtIn(layout, consumer)}: if a call makes it, give that the option imports: [${gate.className}].`
    : "";
  const repeat =
    owner.dynamic && gate !== owner
      ? ` Or repeat that call in ${consumer.className}, for an instance of its own.`
      : "";
  return { fix: `${unseen} ${addAll([...exports, step])}${note}${repeat}`, choices };
}

/** How a module comes to see a token that `owners` provide. Those that need the fewest kinds of change are offered. */
export function fromOwners(layout: Layout, need: Need, owners: readonly ModuleNode[]): Advice {
  const view = layout.viewOf(need.consumer);
  const tests = [
    (owner: ModuleNode) => view.has(owner) && layout.isOwn(owner),
    (owner: ModuleNode) => owner.exports.has(need.token),
    (owner: ModuleNode) => layout.isOwn(owner),
  ];
  const best = tests.map((test) => owners.filter(test)).find(({ length }) => length > 0) ?? owners;
  const ways = best.slice(0, MOST_CHOICES).map((owner) => fromOwner(layout, need, owner));
  const choices = ways
    .flatMap((way) => way.choices ?? [])
    .filter((edits, index, all) => all.findIndex((other) => areSameAdditions(edits, other)) === index);
  const shown = ways.find((way) => way.choices?.length) ?? ways[0]!;
  if (choices.length < 2) return shown;
  const others = best
    .slice(0, MOST_CHOICES)
    .filter((_, index) => ways[index] !== shown)
    .map((owner) => labelOf(layout, owner));
  return {
    fix: `${shown.fix} It is also provided by ${joinWithAnd([...new Set(others)])}, so choose the one that is meant.`,
    choices,
  };
}

function labelOf(layout: Layout, module: ModuleNode): string {
  return module.dynamic ? broughtIn(layout, module) : module.className;
}

function areSameAdditions(one: readonly Edit[], other: readonly Edit[]): boolean {
  const keysOf = (edits: readonly Edit[]): unknown[] =>
    edits.flatMap((edit): unknown =>
      edit.kind === "add"
        ? [edit.module, edit.via?.dynamic, edit.list, edit.value]
        : edit.kind === "pass"
          ? edit.value
          : edit,
    );
  const [keys, others] = [keysOf(one), keysOf(other)];
  return keys.length === others.length && keys.every((key, index) => key === others[index]);
}
