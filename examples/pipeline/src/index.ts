// What a module written in TypeScript may import. A module in JavaScript needs none of it.
export { BUILDER, type Builder, type BuildResult, type Paths, RESOURCE, type Resource } from "./resource.js";
export { hclString, shellWord, toYaml } from "./quoting.js";
