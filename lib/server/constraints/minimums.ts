import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { SIDES, type Constraints } from "@/lib/domain/constraints/constraints";
import { describeMinimum, type Minimum, type Shortfall } from "@/lib/domain/constraints/shortfalls";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import type { Connection } from "@/lib/server/arango/connection";
import { readSplitSchema } from "./store-constraints";

/** A minimum with the vertex collections that it holds for. */
export type PlacedMinimum = Minimum & { vertexCollections: string[] };

const ifReadable = undefinedOn(ERROR.collectionNotFound, ERROR.forbidden);

/** Leaves out the definitions that this user may not read. `known` spares reading some again. */
export async function readMinimums(
  db: Connection,
  definitions: EdgeDefinition[],
  known?: ReadonlyMap<string, { constraints?: Constraints }>,
): Promise<PlacedMinimum[]> {
  const lists = definitions.map(async (definition) => {
    const { collection } = definition;
    const stored = known?.get(collection) ?? (await readSplitSchema(db, collection).catch(ifReadable));
    return SIDES.flatMap(({ cardinality, direction, own }) => {
      const min = stored?.constraints?.[cardinality]?.min;
      return min ? { collection, direction, min, vertexCollections: definition[own] } : [];
    });
  });
  return (await Promise.all(lists)).flat();
}

/** Those of `suspects` whose vertex exists and has too few edges now. */
export async function confirmShortfalls(db: Connection, suspects: Shortfall[]): Promise<Shortfall[]> {
  const groups = groupBy(suspects, (one) => `${splitId(one.vertex).collection}/${describeMinimum(one)}`);
  const lists = [...groups.values()].map(async (group) => {
    const { vertex, collection, direction, min } = group[0]!;
    const { attribute } = SIDES.find((side) => side.direction === direction)!;
    const keys = [...new Set(group.map((one) => splitId(one.vertex).key))];
    const query = aql`
      FOR vertex IN ${collectionRef(splitId(vertex).collection)}
        FILTER vertex._key IN ${keys}
        FILTER LENGTH(
          FOR edge IN ${collectionRef(collection)} FILTER edge.${attribute} == vertex._id LIMIT ${min} RETURN 1
        ) < ${min}
        RETURN vertex._id`;
    const ids = (await db.query<string>(query).catch(ifReadable)) ?? [];
    return ids.map((id) => ({ vertex: id, collection, direction, min }));
  });
  return (await Promise.all(lists)).flat();
}
