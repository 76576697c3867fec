import type { Registration } from "../registry/registration.js";

// A request-scoped provider gets a slot when it first runs, so providers that are used together are on the
// same page of slots. A scope holds only the pages that it touches, in a short linked list. Its size and
// speed thus depend on what the request uses, not on how much is registered.

const SLOT_NAMES = ["s0", "s1", "s2", "s3", "s4", "s5", "s6", "s7"];

/** Named fields take one allocation and no bounds checks, where an array would take two and a check each. */
export interface Page {
  readonly number: number;
  readonly next: Page | undefined;
  [slot: string]: unknown;
}

interface Scope {
  pages: Page | undefined;
}

let lastPage = 0;
let slotsOnLastPage = 0;

/** The slot of a provider. `scope` is the one that is about to use it. */
export function slotOf(provider: Registration, scope?: Scope): { page: number; name: string } {
  return provider.slot ?? newSlot(provider, scope);
}

function newSlot(provider: Registration, scope: Scope | undefined): { page: number; name: string } {
  // A request that has not touched the last page starts a new one, unless there is room for several slots.
  const room = SLOT_NAMES.length - slotsOnLastPage;
  if (room === 0 || (room <= SLOT_NAMES.length / 2 && scope && !findPage(scope, lastPage))) {
    lastPage++;
    slotsOnLastPage = 0;
  }
  return (provider.slot = { page: lastPage, name: SLOT_NAMES[slotsOnLastPage++]! });
}

export function findPage(scope: Scope, number: number): Page | undefined {
  let page = scope.pages;
  while (page !== undefined && page.number !== number) page = page.next;
  return page;
}

/** Notes what a scope's slots hold. The function that it gives empties those that have since got what `isChosen`. */
export function watchSlots(scope: Scope): (isChosen: (kept: unknown) => boolean) => void {
  const before = new Map<Page, Page>();
  for (let page = scope.pages; page; page = page.next) before.set(page, { ...page });
  return (isChosen) => {
    for (let page = scope.pages; page; page = page.next) {
      for (const name of SLOT_NAMES)
        if (!Object.is(page[name], before.get(page)?.[name]) && isChosen(page[name])) page[name] = undefined;
    }
  };
}

export function openPage(scope: Scope, number: number): Page {
  const _ = undefined;
  return (
    findPage(scope, number) ??
    (scope.pages = { number, next: scope.pages, s0: _, s1: _, s2: _, s3: _, s4: _, s5: _, s6: _, s7: _ })
  );
}

/** A store under a computed name takes several times as long as these comparisons do. */
export function writeSlot(page: Page, name: string, value: unknown): void {
  if (name === "s0") page.s0 = value;
  else if (name === "s1") page.s1 = value;
  else if (name === "s2") page.s2 = value;
  else if (name === "s3") page.s3 = value;
  else if (name === "s4") page.s4 = value;
  else if (name === "s5") page.s5 = value;
  else if (name === "s6") page.s6 = value;
  else page.s7 = value;
}
