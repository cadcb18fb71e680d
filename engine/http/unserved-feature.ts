/** ArangoDB's routes that the engine leaves out, by the start of their path. */
const FEATURES: [RegExp, string][] = [
  [/^\/_api\/(view|replication\/restore-view)\b/, "An ArangoSearch View"],
  [/^\/_api\/foxx\b/, "Foxx"],
  [/^\/_api\/(aqlfunction|tasks)\b|^\/_admin\/execute\b/, "Server-side JavaScript"],
  [/^\/_api\/(replication|wal|dump)\b/, "Replication"],
  [
    /^\/_(api|admin)\/cluster\b|^\/_api\/collection\/[^/]+\/(shards|responsibleShard)$/,
    "Running as a cluster",
  ],
  [/^\/_api\/job\b/, "Asynchronous execution"],
  [/^\/_api\/batch\b/, "The batch API"],
  [/^\/_api\/token\b/, "The access token API"],
  [/^\/_api\/query-(plan-)?cache\b/, "Query caching"],
  [/^\/_api\/query\/rules$/, "The list of optimizer rules"],
  [/^\/_admin\/backup\b/, "Hot backup"],
  [/^\/_admin\/aardvark\b/, "ArangoDB's web interface"],
];

export function unservedFeature(method: string, path: string): string | undefined {
  if (method === "POST" && /^\/_api\/transaction\/?$/.test(path)) return "A JavaScript transaction";
  const feature = FEATURES.find(([pattern]) => pattern.test(path))?.[1];
  return (
    feature ??
    (/^\/_admin\/|^\/_api\/(simple|engine|endpoint)\b/.test(path) ? `The route ${path}` : undefined)
  );
}
