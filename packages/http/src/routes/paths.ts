/** A parameter of a path: `:name`, `*name` or, on Express 5, `:"any name"`. */
const PARAMETER = /(?<!\\)[:*](?:"([^"]+)"|([\p{ID_Continue}$]+))/gu;

/** A segment that has no other reading: it is ASCII, has no slash, and does not start with a dot. */
const PLAIN_SEGMENT = /^(?!\.)[ -.0-~]+$/;

export function parameterNames(path: string): string[] {
  return Array.from(path.matchAll(PARAMETER), ([, quoted, bare]) => quoted ?? bare!);
}

export function joinPaths(prefix: string, path: string): string {
  const parts = [prefix, path].map((part) => part.replace(/^\/|\/$/g, "")).filter(Boolean);
  // An optional part of Express 5, such as "{/:id}", brings its own slash.
  return parts.map((part) => (part.startsWith("{/") ? part : `/${part}`)).join("") || "/";
}

/** A path as clients send it: with spaces, and what is not ASCII, percent-encoded. */
export function asSent(path: string): string {
  // Half of a surrogate pair cannot be encoded.
  return path
    .normalize()
    .replace(/\p{Surrogate}/gu, "\uFFFD")
    .replace(/[^!-~]+/g, encodeURI);
}

/** Equal for paths that match the same requests. */
export function shapeOf(path: string): string {
  return asSent(path)
    .replace(/(?<!\\)[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(/(?<!\\)([:*])[\w$]+/g, "$1")
    .replace(/\/$/, "");
}

/**
 * The paths that a request may be taken to mean, given its decoded segments: those segments themselves, and what
 * a file system would make of them, where an encoded slash divides and "", "." and ".." are resolved.
 */
export function decodedSpellings(segments: readonly string[]): string[][] {
  if (segments.every((segment) => PLAIN_SEGMENT.test(segment))) return [[...segments]];
  const resolved: string[] = [];
  for (const segment of segments.join("/").normalize().split("/")) {
    if (segment === "..") resolved.pop();
    else if (segment !== "" && segment !== ".") resolved.push(segment);
  }
  return [segments.map((segment) => segment.normalize()), resolved];
}

/** Whether a route of one method answers requests of another. */
export function takesMethod(method: string, requested: string): boolean {
  return method === requested || method === "ALL" || (method === "GET" && requested === "HEAD");
}

/** Whether some request has a method that both routes answer. */
export function shareMethod(a: { readonly method: string }, b: { readonly method: string }): boolean {
  return takesMethod(a.method, b.method) || takesMethod(b.method, a.method);
}

/** How much each segment of a path takes: 0 for plain text, 1 for any one segment, and 2 for any number of them. */
function breadthsOf(path: string): number[] {
  return path
    .split("/")
    .map((segment) => (/(?<!\\)\*/.test(segment) ? 2 : /(?<!\\)[:(?]/.test(segment) ? 1 : 0));
}

/** Whether a path is the more exact at the first segment where the two are of different kinds. */
export function isNarrower(path: string, other: string): boolean {
  const others = breadthsOf(other);
  const differences = breadthsOf(path).map((breadth, index) => breadth - (others[index] ?? breadth));
  return (differences.find(Boolean) ?? 0) < 0;
}
