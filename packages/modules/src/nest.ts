/**
 * What NestJS's decorators write and what NestJS makes of it, for tools that run or check its applications.
 * It imports nothing of NestJS's.
 *
 * @packageDocumentation
 */
export { type EnhancerKind, enhancersOf, GLOBAL_ENHANCERS } from "./nest/enhancers.js";
export {
  hasHandlers,
  hasRoutePath,
  isGlobalModule,
  isNestController,
  isNestProvider,
  listOf,
  type NestDependency,
  parametersOf,
  propertiesOf,
  scopeOf,
} from "./nest/metadata.js";
export { BUILT_IN_CLASSES, NEST_HOOKS, NEST_RULES } from "./nest/rules.js";
