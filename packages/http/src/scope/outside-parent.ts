import type { Container } from "@tenon/core";
import { displayName, registrationOf, warnOnce } from "@tenon/core/extension";
import { invalidArgument } from "../options.js";

const WHAT =
  "The parent option of requestScope() gave a container that does not descend from the one it is mounted with";
const FIX = "Make it with createChild() of that one.";

/**
 * Such a container serves requests without the mounted one's providers. That is refused if it would build, unasked,
 * a class that the mounted one replaces, as a default policy may be.
 */
export function checkOutsideParent(outsider: Container, mounted: Container): void {
  const own = new Set(outsider.registrations().map(({ token }) => token));
  const lost = mounted
    .registrations()
    .find(
      ({ token, class: built }) =>
        typeof token === "function" &&
        built !== token &&
        !own.has(token) &&
        registrationOf(outsider, token)?.class === token,
    );
  if (lost) throw invalidArgument(`${WHAT}, so it lacks that one's ${displayName(lost.token)}. ${FIX}`);
  warnOnce("OUTSIDE_PARENT", "requestScope", "parent", {
    what: `${WHAT}. Its requests get none of that one's providers, and shutdown does not wait for them.`,
    fix: FIX,
  });
}
