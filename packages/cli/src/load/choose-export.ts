import type { Class, Container } from "@tenon/core";
import { readClass } from "@tenon/core/extension";
import type { DynamicModule } from "@tenon/modules";
import { isModule } from "@tenon/modules/extension";
import { isNestProvider } from "@tenon/modules/nest";
import { CommandError } from "../command-error.js";
import { isClass } from "../nest/metadata.js";
import { printable } from "../wording.js";

export type Exports = Readonly<Record<string, unknown>>;

export interface Choice {
  readonly name: string;
  readonly value: Container | Class | DynamicModule;
}

const WANTED = "a module class, a dynamic module or a Container";

/** Goes by shape, because the entry may use another copy of Tenon. */
export function isContainer(value: unknown): value is Container {
  const methods = Object.getPrototypeOf(Object(value)) as Partial<Container> | null;
  return [methods?.validate, methods?.graph, methods?.createScope].every(
    (each) => typeof each === "function",
  );
}

/** The exports of these names that are applications. One exported under two names counts once. */
async function applicationsAmong(exports: Exports, names: readonly string[]): Promise<Choice[]> {
  const found = new Map<unknown, Choice>();
  for (const name of names) {
    const exported = exports[name];
    const value: unknown = exported instanceof Promise ? await exported : exported;
    if ((isContainer(value) || isModule(value)) && !found.has(value))
      found.set(value, { name, value } as Choice);
  }
  return [...found.values()];
}

/** NestJS's `@Module({})` leaves no trace, so the only class that is no provider may be one. */
function emptyModuleAmong(exports: Exports, names: readonly string[]): Choice | undefined {
  const choices = names.flatMap((name) => {
    const value = exports[name];
    return isClass(value) && readClass(value).hasClassSyntax && !isNestProvider(value) ? { name, value } : [];
  });
  return new Set(choices.map(({ value }) => value)).size === 1 ? choices[0] : undefined;
}

function listing(names: readonly string[]): string {
  return names.length > 0 ? `It exports ${names.map(printable).join(", ")}.` : "It exports nothing.";
}

/** The export that was asked for, or else the default one, or else the only one that is an application. */
export async function chooseExport(
  exports: Exports,
  entry: string,
  wanted?: string,
  nest = false,
): Promise<Choice> {
  const names = Object.keys(exports).filter((name) => name !== "__esModule");
  if (wanted !== undefined) {
    if (!names.includes(wanted))
      throw new CommandError(`${entry} has no export ${wanted}. ${listing(names)}`);
    const [choice = nest && emptyModuleAmong(exports, [wanted])] = await applicationsAmong(exports, [wanted]);
    if (!choice) throw new CommandError(`The export ${wanted} of ${entry} is not ${WANTED}.`);
    return choice;
  }

  // Promises come last, since one that has nothing to do with the application may never settle.
  const settled = names.filter((name) => !(exports[name] instanceof Promise));
  for (const group of [["default"], settled, names]) {
    const choices = await applicationsAmong(exports, group);
    if (choices.length === 1) return choices[0]!;
    if (choices.length > 1) {
      const options = choices.map(({ name }) => printable(name)).join(", ");
      throw new CommandError(
        `${entry} exports several applications: ${options}. Choose one with --export NAME.`,
      );
    }
  }
  const empty = nest && (emptyModuleAmong(exports, ["default"]) ?? emptyModuleAmong(exports, names));
  if (empty) return empty;
  throw new CommandError(
    `${entry} does not export ${WANTED}. ${listing(names)}\n` +
      "Functions are never called: if one makes the application, export its result.",
  );
}
