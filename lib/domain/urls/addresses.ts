export const LAST_DATABASE_COOKIE = "edgewise.database";

type Search = Record<string, string | number | undefined>;

export function withSearch(path: string, search: Search = {}): string {
  const entries = Object.entries(search).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, `${value}`]],
  );
  return entries.length === 0 ? path : `${path}?${new URLSearchParams(entries)}`;
}

/** `databaseAddress("shop", "graphs", "orders", "model")` is /db/shop/graphs/orders/model. */
export function databaseAddress(database: string, ...segments: string[]): string {
  return `/db/${[database, ...segments].map(encodeURIComponent).join("/")}`;
}

export function graphAddress(database: string, graph: string, page: string, search?: Search): string {
  return withSearch(databaseAddress(database, "graphs", graph, page), search);
}

export function collectionAddress(database: string, collection: string, search?: Search): string {
  return withSearch(databaseAddress(database, "collections", collection), search);
}

/** `address` if it stays on this site, else the start page. */
export function localAddress(address: unknown): string {
  const site = "http://edgewise.invalid";
  if (typeof address !== "string" || !address.startsWith("/") || !URL.canParse(address, site)) return "/";
  const { origin, pathname, search } = new URL(address, site);
  return origin === site && !pathname.startsWith("//") ? pathname + search : "/";
}
