import { dirname, resolve } from "node:path";
import ts from "typescript";
import { CommandError } from "../../command-error.js";

export type Tsconfig = Pick<ts.ParsedCommandLine, "options" | "fileNames" | "projectReferences">;

const WITHOUT_TSCONFIG: Tsconfig = {
  options: { experimentalDecorators: true, emitDecoratorMetadata: true },
  fileNames: [],
};

/**
 * Complaints that do not matter here: an unknown option or value, which may be another version's, and
 * a project without files.
 */
const HARMLESS = new Set([5023, 5025, 6046, 18002, 18003]);

export function describeDiagnostics(diagnostics: readonly ts.Diagnostic[]): string {
  const host: ts.FormatDiagnosticsHost = {
    getCanonicalFileName: (file) => file,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => "\n",
  };
  return ts.formatDiagnostics(diagnostics, host).trimEnd();
}

function read(path: string, onRead: (file: string) => void): Tsconfig {
  const refuse = (...errors: ts.Diagnostic[]): never => {
    throw new CommandError(`${path} cannot be read.\n\n${describeDiagnostics(errors)}`);
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(resolve(path), undefined, {
    ...ts.sys,
    readFile(file) {
      onRead(resolve(file));
      return ts.sys.readFile(file);
    },
    onUnRecoverableConfigFileDiagnostic: refuse,
  })!;
  const errors = ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !HARMLESS.has(code));
  return errors.length > 0 ? refuse(...errors) : parsed;
}

/** The given tsconfig or the nearest one. If that leaves the entry to a project it references, that one. */
export function tsconfigFor(
  entry: string,
  given: string | undefined,
  onRead: (file: string) => void,
): Tsconfig {
  const path = given ?? ts.findConfigFile(dirname(entry), (file) => ts.sys.fileExists(file));
  if (path === undefined) return WITHOUT_TSCONFIG;
  const hasEntry = ({ fileNames }: Tsconfig): boolean => fileNames.some((file) => resolve(file) === entry);
  const nearest = read(path, onRead);
  if (hasEntry(nearest)) return nearest;
  const referenced = nearest.projectReferences?.map((each) =>
    read(ts.resolveProjectReferencePath(each), onRead),
  );
  return referenced?.find(hasEntry) ?? nearest;
}
