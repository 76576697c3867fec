import { createHash } from "node:crypto";
import type { Identity } from "./resource.js";

/** The limit of a DNS label, of a bucket's name and of a name in PostgreSQL. */
const LONGEST = 63;

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

/** Lower-case ASCII letters and digits, with single hyphens between them. It may be empty. */
function clean(text: string): string {
  const unaccented = text.normalize("NFKD").replace(/\p{M}/gu, "");
  return (unaccented.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-");
}

function shorten(text: string, separator: string): string {
  if (text.length <= LONGEST) return text;
  const suffix = separator + digest(text);
  return text.slice(0, LONGEST - suffix.length).replace(/[-_]+$/, "") + suffix;
}

/**
 * The spellings depend on this resource alone, so adding another never renames what is deployed. A
 * name that cleaning changes gets a digest, which keeps `My Site` apart from `my-site`.
 */
export function identityOf(namespace: string, module: string, name: string): Identity {
  const own = name && clean(name) === name ? name : clean(`${name} ${digest(name.normalize())}`);
  const shared = [module.replace(/(\/index)?\.[cm]?[jt]s$/, ""), namespace];
  const parts = [own, ...shared.map((text) => clean(text) || digest(text))];
  const id = parts.toReversed().join("__").replaceAll("-", "_").replace(/^\d/, "_$&");
  return {
    id: shorten(id, "_"),
    domain: parts.map((part) => shorten(part, "-")).join("."),
    slug: shorten(parts.join("-"), "-"),
  };
}
