import { isJsonObject, parseJson, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import type { Answer } from "../proxy";
import { withBody, type Call } from "./call";
import type { SentQuery } from "./sent-query";
import type { Shardings } from "./shardings";

// With custom shard keys a new document must not bring its key. The stand-in swaps each such key for an illegal one,
// so that the engine refuses that document alone, in the way of its route, and then renames the error.

const ILLEGAL_KEY = " ";

function spoiled(value: Json): Json {
  if (Array.isArray(value)) return value.map(spoiled);
  return isJsonObject(value) && "_key" in value ? { ...value, _key: ILLEGAL_KEY } : value;
}

/** For a body of JSON or JSON Lines. */
export function spoilKeysInBody({ body, search }: Call): string {
  const texts = search.get("type") === "documents" ? String(body).split("\n") : [String(body)];
  return texts.map((text) => text.trim() && stringifyJson(spoiled(parseJson(text)))).join("\n");
}

export function spoilKeysInQuery(call: Call, query: SentQuery, shardings: Shardings): SentQuery {
  const edits = query.nodes.flatMap((node) => {
    if (node.kind !== "insert" && node.kind !== "upsert") return [];
    if (!shardings.hasCustomKeys(call, query.nameOf(node.collection))) return [];
    const document = node.kind === "upsert" ? node.insert : node.document;
    const spoil = `MERGE(CURRENT, HAS(CURRENT, "_key") ? { _key: "${ILLEGAL_KEY}" } : {})`;
    return { ...document, text: `FIRST([${query.textOf(document)}][* RETURN ${spoil}])` };
  });
  return query.edited(edits);
}

export function withKeysRefused(answer: Answer): Answer {
  const body = String(answer.body)
    .replaceAll('"errorNum":1221', '"errorNum":1466')
    .replace(/illegal document key/g, "must not specify _key for this collection");
  return withBody(answer, body);
}
