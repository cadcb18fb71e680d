import { getAttribute, type JsonObject, setAttribute } from "@/lib/arango/exact-json";
import { type CollectionRules, readCollectionRules } from "@/lib/documents/collection-rules";
import { countEdgesAt } from "@/lib/documents/count-edges-at";
import { allowedAt, edgeCollectionsAround } from "@/lib/documents/definitions";
import { END_ATTRIBUTES, omit, splitId, SYSTEM_ATTRIBUTES } from "@/lib/documents/document";
import { schemaObjections } from "@/lib/documents/draft-problems";
import { groupBy } from "@/lib/documents/group-by";
import { keyProblem } from "@/lib/documents/key-problem";
import type { Mend, Mends, RepairContext } from "./mend";
import { danglingEdges, definitionIn } from "./mend-edges";
import type { RepairOf } from "./repair";

function creation(rules: CollectionRules, id: string, attributes: JsonObject, adopted: number): Mend {
  const { key } = splitId(id);
  const document: JsonObject = { ...omit(attributes, SYSTEM_ATTRIBUTES), _key: key };
  const subject = { ...document, _id: id };
  const { name, smartAttribute, allowsOwnKeys } = rules;
  if (!allowsOwnKeys) return { subject, leftBecause: `${name} generates its own keys` };
  if (keyProblem(key) || (smartAttribute && !key.includes(":")))
    return { subject, leftBecause: "the key is not one that a vertex may have" };
  if (smartAttribute && getAttribute(document, smartAttribute) === undefined)
    setAttribute(document, smartAttribute, key.slice(0, key.indexOf(":")));
  const [objection] = schemaObjections(rules, document);
  if (objection) return { subject, leftBecause: `in ${name}, ${objection.message.slice(0, -1)}` };
  return { subject, changes: [{ kind: "create", collection: name, document, adopted }] };
}

export async function* createVertices(context: RepairContext, repair: RepairOf<"create-vertices">): Mends {
  const { db, graphs } = context;
  const definition = definitionIn(context, repair.collection);
  const rules = new Map<string, CollectionRules>();
  const met = new Set<string>();
  for await (const { edges, missing } of danglingEdges(context, repair)) {
    const wanted = END_ATTRIBUTES.flatMap((end) =>
      edges
        .map((edge) => edge[end])
        .filter(
          (id) =>
            missing.has(id) && !met.has(id) && allowedAt(definition, end).includes(splitId(id).collection),
        ),
    );
    for (const [name, ids] of groupBy(new Set(wanted), (id) => splitId(id).collection)) {
      if (!rules.has(name)) rules.set(name, await readCollectionRules(db, name));
      for (const id of ids) met.add(id);
      const waiting = await countEdgesAt(db, edgeCollectionsAround(graphs, name), ids);
      yield [...waiting].map(([id, count]) => creation(rules.get(name)!, id, repair.attributes, count));
    }
  }
}
