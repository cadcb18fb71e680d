import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { allowedAt, edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { END_ATTRIBUTES, omit, splitId, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { groupBy } from "@/lib/domain/collections/group-by";
import type { RepairOf } from "@/lib/domain/curation/repair";
import { problemsWithSchema } from "@/lib/domain/editor/draft-problems";
import { getAttribute, setAttribute, type JsonObject } from "@/lib/domain/json/exact-json";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import { countEdgesAt } from "@/lib/server/changes/count-edges-at";
import type { Mend, Mends, RepairContext } from "./mend";
import { danglingEdges, definitionIn } from "./mend-edges";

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
  const [problem] = problemsWithSchema(rules, document);
  if (problem) return { subject, leftBecause: `in ${name}, ${problem.message.slice(0, -1)}` };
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
