import { groupBy } from "@/lib/domain/collections/group-by";
import { ENDS, type Target } from "@/lib/domain/transfer/mapping";
import { reject, type Entry } from "../map/row-mapper";
import { quoted } from "../read/row-error";
import type { EndChecker } from "./end-checker";
import { endsAt } from "./store";

/** The vertex collections that a target fills from its edges' ends, as targets of their own. */
export function endTargets(target: Target): Target[] {
  return ENDS.flatMap(({ side }): Target[] => {
    const { create, collection } = target[side] ?? {};
    if (!create || !collection) return [];
    return [{ collection, type: "document", create: target.create, fields: [], onDuplicate: "ignore" }];
  });
}

/** Makes the vertices that edges name and that are not there. An edge whose vertex is refused is rejected. */
export async function createEnds(
  checker: EndChecker,
  target: Target,
  entries: Entry[],
  write: (collection: string, vertices: Entry[]) => Promise<void>,
): Promise<void> {
  const ends = ENDS.filter(({ side }) => target[side]?.create).flatMap(({ attribute }) =>
    endsAt(entries, attribute).map((end) => ({ ...end, name: end.entry.names?.[attribute] ?? end.key })),
  );
  for (const [collection, group] of groupBy(ends, (end) => end.collection)) {
    const missing = await checker.missing(
      collection,
      group.map(({ key }) => key),
    );
    const vertices = new Map<string, Entry>();
    for (const { entry, key, name } of group) {
      if (missing.delete(key))
        vertices.set(key, { row: entry.row, collection, document: { _key: key, name } });
    }
    if (vertices.size > 0) await write(collection, [...vertices.values()]);
    for (const { entry, key, name } of group) {
      const fault = vertices.get(key)?.fault;
      if (fault) reject(entry, `The vertex ${quoted(name)} cannot be made in ${collection}. ${fault.reason}`);
    }
  }
}
