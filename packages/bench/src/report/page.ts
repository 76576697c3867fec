/** Replaces what stands between a suite's markers, and leaves the rest of the page as it is. */
export function replaceSection(page: string, suite: string, content: string): string {
  const [open, close] = [`<!-- figures: ${suite} -->`, `<!-- end: ${suite} -->`];
  const start = page.indexOf(open);
  const end = page.indexOf(close, start);
  if (start < 0 || end < 0)
    throw new Error(`The page has no place for the figures. Add ${open} and ${close}.`);
  return `${page.slice(0, start)}${open}\n\n${content.trim()}\n\n${page.slice(end)}`;
}
