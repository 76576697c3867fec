import { type Container, TenonError } from "@tenon/core";
import { createElement, type ReactElement, type ReactNode, useMemo } from "react";
import { useIsServer } from "./renderer.js";
import { Subtree, SubtreeContext } from "./subtree.js";

/** The props of `TenonProvider`. */
export interface TenonProviderProps {
  /** What `useService` asks. In server rendering, the request's scope. React does not dispose of it. */
  container: Container;
  children?: ReactNode;
}

/** Kept outside React's state, which is lost if the application suspends before it has mounted. */
const clientRoots = new WeakMap<Container, Subtree>();

function rootFor(container: Container, onServer: boolean): Subtree {
  if (onServer) return new Subtree(container, true);
  if (!clientRoots.has(container)) clientRoots.set(container, new Subtree(container, false));
  return clientRoots.get(container)!;
}

/**
 * Gives the components below it their container.
 *
 * @example
 * createRoot(element).render(<TenonProvider container={container}><App /></TenonProvider>);
 */
export function TenonProvider({ container, children }: TenonProviderProps): ReactElement {
  // Not instanceof: the container may come from another copy of Tenon.
  if (typeof container?.createScope !== "function") {
    throw new TenonError(
      "INVALID_ARGUMENT",
      "<TenonProvider> was given no Container. Write container={container} or, for an application of modules, " +
        "container={application.container}.",
    );
  }
  const onServer = useIsServer();
  const root = useMemo(() => rootFor(container, onServer), [container]);
  return createElement(SubtreeContext.Provider, { value: root }, children);
}
