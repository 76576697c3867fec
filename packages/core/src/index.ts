/**
 * Tokens, decorators and the container.
 *
 * @packageDocumentation
 */
export type { ContainerOptions, DisposeOptions, InitOptions } from "./container/arguments.js";
export { Container, type DependencyOf } from "./container/container.js";
export type { InjectableOptions } from "./declare/classes/annotations.js";
export { Assisted, Inject, Injectable, type MemberDecorator, Optional } from "./declare/decorators.js";
export {
  all,
  assisted,
  consumer,
  type Dependency,
  factory,
  forwardRef,
  type ForwardRef,
  group,
  lazy,
  oneOf,
  optional,
  type Resolved,
  type ResolvedAll,
  type Tag,
  tagged,
  type Word,
} from "./declare/dependency.js";
export type {
  Arguments,
  ClassProvider,
  ExistingProvider,
  FactoryProvider,
  FromScopeProvider,
  Provider,
  Providers,
  ValueProvider,
} from "./declare/provider.js";
export { provide } from "./declare/provider.js";
export { Scope } from "./declare/scope.js";
export {
  type AbstractClass,
  type Class,
  type Ref,
  SHUTDOWN_SIGNAL,
  type Token,
  token,
  type TypedToken,
} from "./declare/token.js";
export { type ErrorCode, type Problem, TenonError, type TenonErrorOptions } from "./errors.js";
export type { ContainerEvents, InstanceEvent } from "./registry/events.js";
export type { Graph, GraphEdge, GraphNode } from "./report/graph.js";
export type { RegistrationInfo } from "./container/registrations.js";
export { inject } from "./run/inject.js";
export { type EventStream, type Observer, Service, type Subscription } from "./service.js";
