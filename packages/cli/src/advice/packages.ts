import type { AbstractClass } from "@tenon/core";
import { fileOf } from "../locate/origin.js";

const IN_PACKAGE = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/;

/** The installed package that declares a class. A workspace's linked packages are the application's own. */
export function packageOf(type: AbstractClass): string | undefined {
  return IN_PACKAGE.exec(fileOf(type) ?? "")?.[1]!.replace("\\", "/");
}
