// Spells the path of a new import as the project spells the others: relative or by an alias, with or without an
// extension, to the file itself or to an index.
import { basename, dirname, join, relative, sep } from "node:path";
import { shownPath } from "../locate/place.js";
import type { Project } from "../source/project.js";
import type { SourceFile } from "../source/source-file.js";
import { importsOf } from "./layout.js";

/** An import of one of the user's files by another. */
interface Example {
  readonly specifier: string;
  readonly from: SourceFile;
  readonly to: SourceFile;
}

const EXTENSION = /\.([cm]?)([jt])sx?$/;

const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);
const isIndex = ({ path }: SourceFile): boolean => basename(path).replace(EXTENSION, "") === "index";
const isBeside = (from: SourceFile, to: SourceFile): boolean => to.path.startsWith(dirname(from.path) + sep);

function examplesIn(from: SourceFile, project: Project): Example[] {
  return importsOf(from).flatMap(({ source: { value: specifier } }) => {
    const to = project.imported(specifier, from);
    return to ? [{ specifier, from, to }] : [];
  });
}

/** The path of a file, with the kind of ending that a specifier has. */
function endingLike(specifier: string, file: SourceFile): string {
  const language = EXTENSION.exec(specifier)?.[2];
  if (language) return language === "t" ? file.path : file.path.replace(EXTENSION, ".$1js");
  return isIndex(file) && basename(specifier) !== "index"
    ? dirname(file.path)
    : file.path.replace(EXTENSION, "");
}

function relativeTo(from: SourceFile, path: string): string {
  const specifier = shownPath(path, dirname(from.path));
  return isRelative(specifier) ? specifier : `./${specifier}`;
}

/**
 * The relative paths to a file, of which there are several if the project imports through a symbolic link. tsc takes
 * each for another file, so the one that leaves the fewest folders comes first.
 */
function relativePaths(from: SourceFile, path: string, examples: readonly Example[]): string[] {
  const linked = examples.flatMap((each) => {
    const [written, real] = [
      join(dirname(each.from.path), each.specifier),
      endingLike(each.specifier, each.to),
    ];
    return isRelative(each.specifier) && written !== real ? [join(written, relative(real, path))] : [];
  });
  const climbs = (specifier: string): number => specifier.split("/").lastIndexOf("..");
  return [...new Set([path, ...linked])]
    .map((each) => relativeTo(from, each))
    .sort((one, other) => climbs(one) - climbs(other));
}

/** An alias stands for a folder. Each way to split the example into those two gives a spelling to try. */
function aliasedPaths({ specifier, to: exampleFile }: Example, to: SourceFile): string[] {
  const path = endingLike(specifier, to);
  const found = exampleFile === to ? [specifier] : [];
  let [alias, folder] = [specifier, endingLike(specifier, exampleFile)];
  while (basename(folder) !== "" && alias.endsWith(basename(folder))) {
    [alias, folder] = [alias.slice(0, -basename(folder).length), dirname(folder)];
    if (path.startsWith(folder + sep)) found.push(alias + shownPath(path, folder));
    if (!alias.endsWith("/")) break;
    alias = alias.slice(0, -1);
  }
  return found;
}

/** The index files of the folders that have `to` and not `from`, the outermost first. */
function indexesAbove(to: SourceFile, from: SourceFile, project: Project): SourceFile[] {
  const indexes: SourceFile[] = [];
  for (
    let folder = dirname(to.path);
    !from.path.startsWith(join(folder, sep)) && folder !== dirname(folder);
    folder = dirname(folder)
  )
    indexes.unshift(...["index.ts", "index.js"].flatMap((name) => project.file(join(folder, name)) ?? []));
  return indexes;
}

/**
 * The ways in which `from` could import what `to` declares, the most usual first: each a specifier, and the file
 * that it leads to. That may be an index, which need not export what is wanted.
 */
export function* specifiersFor(
  from: SourceFile,
  to: SourceFile,
  project: Project,
): Generator<[string, SourceFile]> {
  const indexes = indexesAbove(to, from, project);
  const own = examplesIn(from, project);
  const others = project
    .filesWith("import")
    .flatMap((file) => (file === from ? [] : examplesIn(file, project)));
  const isAlike = (example: Example): boolean => isBeside(example.from, example.to) === isBeside(from, to);
  const isOfTarget = (example: Example): boolean => example.to === to || indexes.includes(example.to);
  // A library within the project is known by its alias, whatever the importer does with its neighbours.
  const isLibrary = (example: Example): boolean =>
    indexes.includes(example.to) && !isRelative(example.specifier);
  const examples = new Set([
    ...own.filter(isOfTarget),
    ...others.filter(isLibrary),
    ...own.filter(isAlike),
    ...others.filter((each) => isAlike(each) && isOfTarget(each)),
    ...others.filter(isAlike),
    ...own,
    ...others,
    // With an extension, a path works under every setting.
    { specifier: "./file.js", from, to },
  ]);
  for (const example of examples) {
    for (const file of new Set([...(isIndex(example.to) ? indexes : []), to])) {
      const spellings = isRelative(example.specifier)
        ? relativePaths(from, endingLike(example.specifier, file), [...own, ...others])
        : aliasedPaths(example, file);
      const specifier = spellings.find((each) => project.imported(each, from) === file);
      if (specifier !== undefined) yield [specifier, file];
    }
  }
}
