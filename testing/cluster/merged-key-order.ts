import { createHash } from "node:crypto";
import { compareStrings } from "@/engine/core/collation";
import type { Call } from "./call";
import type { SentQuery } from "./sent-query";
import type { Shardings } from "./shardings";

/** Each shard keeps the order that it was given. The coordinator takes the least of their heads, by collation. */
function merged(keys: string[], shardCount: number, sign: number): string[] {
  const shards = Array.from({ length: shardCount }, (): string[] => []);
  for (const key of keys.toReversed())
    shards[createHash("md5").update(key).digest()[0]! % shardCount]!.push(key);
  return keys.map(() =>
    shards
      .filter((shard) => shard.length > 0)
      .reduce((best, shard) => (sign * compareStrings(shard.at(-1)!, best.at(-1)!) < 0 ? shard : best))
      .pop()!,
  );
}

/**
 * Gives `FOR doc IN collection … SORT doc._key`, at the start of a query, the order of a cluster. Shards that read
 * the primary index send their keys in byte order, which is not the order that the coordinator merges them in.
 */
export async function mergeKeyOrder(call: Call, query: SentQuery, shardings: Shardings): Promise<SentQuery> {
  const { statements } = query.tree;
  const at = statements.findIndex(({ kind }) => kind !== "let");
  const [loop, ...rest] = statements.slice(at);
  const sort = rest.find(({ kind }) => kind !== "let" && kind !== "filter");
  if (loop?.kind !== "for" || sort?.kind !== "sort") return query;
  const { source } = loop;
  const [doc, { value, direction }] = [query.textOf(loop.target), sort.keys[0]!];
  const isCollection = source.kind === "parameter" ? source.name[0] === "@" : source.kind === "name" && !at;
  if (!isCollection || query.textOf(value) !== `${doc}._key`) return query;

  const { numberOfShards } = shardings.of(call, query.nameOf(source as typeof source & { kind: "name" }));
  const keysOnly = query.edited([{ start: sort.end, end: query.text.length, text: ` RETURN ${doc}._key` }]);
  const { result } = await call.ask("/_api/cursor", { ...keysOnly.request, batchSize: 1e7 });
  const sign = direction && /DESC/i.test(query.textOf(direction)) ? -1 : 1;
  const inOrder = `FOR mergedKey IN @mergedKeys FOR ${doc} IN ${query.textOf(source)} FILTER ${doc}._key == mergedKey`;
  const done = rest.filter((next) => next === sort || (next.kind === "filter" && next.start < sort.start));
  return query.edited([{ ...loop, text: inOrder }, ...done.map((next) => ({ ...next, text: "" }))], {
    mergedKeys: merged(result, numberOfShards, sign),
  });
}
