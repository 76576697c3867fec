// Where an import comes from decides whether it may be Tenon's. Only the file at hand is ever read.

const TYPESCRIPT = /(?<!\.d)\.(?:[cm]?ts|tsx)$/;
const OWN = /^(?:[.~#$/]|@\/|src\/)/;

const CLASS = /\bclass\b/;
const TENONS_NAME = /@(?:[\w$]+\.)?(?:Injectable|Controller|Module|Inject)\s*[(<]|\binject\b/;
const DECORATOR = /(?:^|[\s(,;{}])@([\w$]+)/g;
const IMPORT = /\bimport\b([^"';]*)\bfrom\s*["']([^"']+)/g;

export function isTypeScript(file: string): boolean {
  return TYPESCRIPT.test(file);
}

export function isTenon(specifier: string | undefined): boolean {
  return specifier?.startsWith("@tenon/") ?? false;
}

/** Whether an import names a file of the project, by a relative path or a usual kind of alias. */
export function isOwn(specifier: string): boolean {
  return OWN.test(specifier);
}

/**
 * Whether a file may have a class to record, judged without parsing it. A decorator from one of the project's
 * own files counts, since it may be Tenon's under another name, or call Tenon's.
 */
export function mayHaveClasses(source: string): boolean {
  if (!CLASS.test(source)) return false;
  if (TENONS_NAME.test(source)) return true;
  const decorators = new Set(Array.from(source.matchAll(DECORATOR), ([, name]) => name));
  if (decorators.size === 0) return false;
  if (/["']@tenon\//.test(source)) return true;
  return [...source.matchAll(IMPORT)].some(
    ([, names, from]) => isOwn(from!) && names!.split(/[^\w$]+/).some((name) => decorators.has(name)),
  );
}
