import type { Context } from "./context.js";
import type { ProviderState } from "./state.js";

// A request-scoped provider gets a slot number when it first runs, so providers that are used together have
// neighbouring numbers. A scope holds only the pages of slots that it touches, in a short linked list.
// Its size and speed thus depend on what the request uses, not on how much is registered.

/** Its number, the next page, and then the slots. */
export type Page = [number, Page | undefined, ...unknown[]];

const HEADER = 2;
const SLOTS_PER_PAGE = 8;

let slotsGiven = 0;

export function slotOf(provider: ProviderState): NonNullable<ProviderState["slot"]> {
  return (provider.slot ??= {
    page: Math.floor(slotsGiven / SLOTS_PER_PAGE),
    index: HEADER + (slotsGiven++ % SLOTS_PER_PAGE),
  });
}

export function findPage(scope: Context, number: number): Page | undefined {
  let page = scope.pages;
  while (page !== undefined && page[0] !== number) page = page[1];
  return page;
}

export function openPage(scope: Context, number: number): Page {
  const _ = undefined;
  // A literal is allocated in one step, which `new Array` and `fill` are not.
  return findPage(scope, number) ?? (scope.pages = [number, scope.pages, _, _, _, _, _, _, _, _]);
}
