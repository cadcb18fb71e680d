import { endsOf, splitId } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import { getAttribute, type Json, type JsonObject } from "@/lib/domain/json/exact-json";
import { smartKeyOf, smartKeyProblem } from "@/lib/domain/model/smart-key";
import { readSmartValues, type SmartSource } from "./smart-values";

function newKey(id: string, value: Json = null): string {
  const { key } = splitId(id);
  if (typeof value !== "string" || smartKeyProblem(key, value)) {
    refuse("conflict", `${id} was changed or removed after the check, and can get no key in the copy.`, {
      advice: "Finish the copy while nobody is writing to the original.",
    });
  }
  return smartKeyOf(key, value);
}

export function withSmartKeys(vertices: JsonObject[], attribute: string): JsonObject[] {
  return vertices.map((vertex) => ({
    ...vertex,
    _key: newKey(String(vertex._id), getAttribute(vertex, attribute)),
  }));
}

/** The edges with their ends' new keys. These are looked up for each batch, so that no table of all keys is held. */
export async function withSmartEnds(smart: SmartSource, edges: JsonObject[]): Promise<JsonObject[]> {
  const values = await readSmartValues(smart, edges.flatMap(endsOf));
  const relink = (id: string): string => `${splitId(id).collection}/${newKey(id, values.get(id))}`;
  return edges.map((edge) => ({ ...edge, _from: relink(String(edge._from)), _to: relink(String(edge._to)) }));
}
