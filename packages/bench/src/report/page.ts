function markersOf(name: string): [open: string, close: string] {
  return [`<!-- figures: ${name} -->`, `<!-- end: ${name} -->`];
}

function hasSection(page: string, name: string): boolean {
  const [open, close] = markersOf(name);
  return page.includes(open) && page.includes(close, page.indexOf(open));
}

/** Replaces what stands between a section's markers, and leaves the rest of the page as it is. */
export function replaceSection(page: string, name: string, content: string): string {
  const [open, close] = markersOf(name);
  if (!hasSection(page, name))
    throw new Error(`The page has no place for the figures. Add ${open} and ${close}.`);
  const start = page.indexOf(open);
  return `${page.slice(0, start)}${open}\n\n${content.trim()}\n\n${page.slice(page.indexOf(close, start))}`;
}
