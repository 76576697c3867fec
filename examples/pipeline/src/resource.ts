// The contract between the tool and its modules. The tokens are strings, so a module need not import them.

/** The token of the resource that a scope builds. */
export const RESOURCE = "resource";

/** The token under which a Tenon module exports its `Builder`. */
export const BUILDER = "builder";

/** `repo` is absolute. The others are relative to it, with forward slashes, so they also hold in CI. */
export interface Paths {
  readonly repo: string;
  /** The resource's source. */
  readonly src: string;
  /** `.pipeline`, which is also the root of the shared Terraform. */
  readonly build: string;
  /** The resource's own folder in `build`. */
  readonly res: string;
  /** The way back to the repository from `src`, such as `../..`. */
  readonly _src: string;
  readonly _build: string;
  readonly _res: string;
}

export interface Identity {
  /** `shop__website_static__demo`: a name in Terraform, in a shell or for a job. */
  readonly id: string;
  /** `demo.website-static.shop`: a host name. */
  readonly domain: string;
  /** `demo-website-static-shop`: a single DNS label, or the name of a bucket. */
  readonly slug: string;
}

export interface Resource<Options = Record<string, unknown>> extends Identity {
  readonly version: string;
  readonly namespace: string;
  readonly module: string;
  readonly name: string;
  readonly options: Options;
  readonly paths: Paths;
}

export interface BuildResult {
  /** Files for `.gitlab-ci.yml` to include, by their paths in the repository. */
  readonly gitlabCiInclude?: string | readonly string[];
}

export interface Builder {
  build(): BuildResult | void | Promise<BuildResult | void>;
}
