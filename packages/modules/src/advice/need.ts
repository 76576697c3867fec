import type { Token } from "@tenon/core";
import type { Facts } from "@tenon/core/extension";
import { nameOf } from "../scan/mistakes.js";
import type { Entry, ModuleNode } from "../scan/module-node.js";
import type { Layout, PackageOf } from "./layout.js";

export type Advice = Pick<Facts, "choices"> & { readonly fix: string };

/** A token that a module lacks, and the entry of the provider that needs it. */
export interface Need {
  readonly token: Token;
  readonly consumer: ModuleNode;
  /** The token of the provider that needs it. */
  readonly asker?: unknown;
  readonly place?: Entry | undefined;
}

/** Where the application brings a module in, such as "the MailModule in imports[1] of AppModule". */
export function broughtIn(layout: Layout, module: ModuleNode, article = "the"): string {
  const last = layout.wayTo(module).at(-1);
  return last ? `${article} ${last.module.className} in ${nameOf(last.entry)}` : module.className;
}

/** A package's module takes imports only through the options that the application gives it. */
export function forPackage(layout: Layout, consumer: ModuleNode, name: string): string {
  const start = `${consumer.className} is part of ${layout.packageOf(consumer.type)!.name}, and cannot be edited.`;
  return layout.wayTo(consumer).at(-1)?.module.dynamic
    ? `${start} Give ${broughtIn(layout, consumer)} the option imports: [${name}], or make ${name} global.`
    : `${start} Make ${name} global.`;
}

/** The package whose code asks for a token. A factory that the application gave to a package is the application's. */
export function askingPackage(layout: Layout, { consumer, asker }: Need): ReturnType<PackageOf> {
  const provider = consumer.providers.get(asker as Token)?.at(-1)?.provider ?? {};
  const { useClass, useFactory } = provider as { useClass?: object; useFactory?: object };
  return layout.packageOf(useClass ?? useFactory ?? consumer.type);
}
