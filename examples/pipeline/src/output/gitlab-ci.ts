import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { inspect } from "node:util";
import { Injectable } from "@tenon/modules";
import { toYaml } from "../quoting.js";
import { CI_FILE, CONFIG_FILE, Repository } from "../repository.js";
import { TERRAFORM_JOBS } from "./terraform.js";

const STAGES = ["build", "test", "provision", "deploy"];

/** The checksum tells a file that is as it was generated from one that somebody has since edited. */
function withHeader(body: string): string {
  const checksum = createHash("sha256").update(body).digest("hex").slice(0, 16);
  return `# Generated from ${CONFIG_FILE}. Edit that file and build again. Checksum: ${checksum}\n${body}`;
}

@Injectable()
export class GitlabCi {
  constructor(private readonly repository: Repository) {}

  throwIfHandWritten(): void {
    // Git may have checked the file out with other line ends.
    const text = this.repository
      .read(CI_FILE)
      ?.toString()
      .replace(/^\uFEFF/, "")
      .replaceAll("\r\n", "\n");
    if (text === undefined || text === withHeader(text.slice(text.indexOf("\n") + 1))) return;
    throw new Error(
      `${CI_FILE} was written or edited by hand, so nothing was changed. Delete it, or move its jobs ` +
        "to another file and return that file's path from a module as gitlabCiInclude.",
    );
  }

  /** The files that a module's result asks to include. They must exist by now. */
  includesOf(result: unknown): string[] {
    if (result === undefined || result === null) return [];
    if (typeof result !== "object" || Array.isArray(result)) {
      throw new Error(`It returned ${inspect(result)}. Return { gitlabCiInclude }, or nothing.`);
    }
    const { gitlabCiInclude } = result as { gitlabCiInclude?: unknown };
    return [gitlabCiInclude ?? []].flat().map((given) => {
      const refuse = (reason: string): never => {
        throw new Error(`Its gitlabCiInclude ${inspect(given)} ${reason}.`);
      };
      if (typeof given !== "string") return refuse("is not a path");
      const path = this.repository.locate(given) ?? refuse("is outside the repository");
      if (path === CI_FILE) refuse("would include itself");
      if (!/\.ya?ml$/.test(path)) refuse("must end in .yml or .yaml");
      if (/[*$]/.test(path)) refuse("has * or $, which GitLab would expand");
      if (!statSync(this.repository.absolute(path), { throwIfNoEntry: false })?.isFile()) {
        refuse("is not a file, from the root of the repository");
      }
      return path;
    });
  }

  render(includes: readonly string[]): string {
    const include = [...new Set(includes)].map((path) => ({ local: `/${path}` }));
    return withHeader(toYaml({ stages: STAGES, ...(include.length > 0 && { include }), ...TERRAFORM_JOBS }));
  }
}
