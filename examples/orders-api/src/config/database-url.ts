/**
 * The server and database that a URL names, without its password, or undefined if it is malformed. As in psql, the
 * host may be left out, or be given as a parameter: postgres://shop@/shop?host=/var/run/postgresql.
 */
export function placeOf(databaseUrl: string): string | undefined {
  // URL refuses a user with no host after it.
  const url = URL.parse(databaseUrl) ?? URL.parse(databaseUrl.replace("@/", "@localhost/"));
  if (!url) return undefined;
  const host = url.searchParams.get("host") || url.hostname || "localhost";
  const port = url.searchParams.get("port") || url.port;
  return `${host}${port && `:${port}`}${url.pathname}`;
}
