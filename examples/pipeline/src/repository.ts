import { readFileSync } from "node:fs";
import { isAbsolute, posix, relative, resolve, sep } from "node:path";
import type { Paths } from "./resource.js";

export const CONFIG_FILE = ".pipeline.yml";
export const BUILD_FOLDER = ".pipeline";
export const CI_FILE = ".gitlab-ci.yml";

/** The user's repository. Paths in it are relative, with forward slashes. */
export class Repository {
  constructor(readonly root: string) {}

  absolute(...paths: string[]): string {
    return resolve(this.root, ...paths);
  }

  /** The plain spelling of a path, or `undefined` if it leads out of the repository. */
  locate(path: string): string | undefined {
    const inside = relative(this.root, this.absolute(path.replaceAll("\\", "/")));
    const steps = inside.split(sep);
    return steps[0] === ".." || isAbsolute(inside) ? undefined : steps.join("/") || ".";
  }

  /** A file's bytes, or `undefined` if there is no such file. */
  read(path: string): Buffer | undefined {
    try {
      return readFileSync(this.absolute(path));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
      throw new Error(`Cannot read ${path}: ${(error as Error).message}`, { cause: error });
    }
  }

  pathsOf(id: string, src: string): Paths {
    const back = (path: string): string => posix.relative(`/${path}`, "/") || ".";
    const [build, res] = [BUILD_FOLDER, `${BUILD_FOLDER}/${id}`];
    return { repo: this.root, src, build, res, _src: back(src), _build: back(build), _res: back(res) };
  }
}
