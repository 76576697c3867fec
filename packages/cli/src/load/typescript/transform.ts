// The build puts the code itself in this file's place (see bundle.mjs), so the command works without the package.
export { transform, unseenCalls } from "@tenon/compiler/transform";
export { forgetFiles } from "@tenon/compiler/project";
