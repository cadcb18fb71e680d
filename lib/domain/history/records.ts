import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import { contentOf, endsOf, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { editsBetween, type Edit } from "@/lib/domain/changes/edits";
import {
  MAX_RECORD_NUMBER,
  recordKey,
  type ChangeRecord,
  type Counts,
} from "@/lib/domain/changes/history-entry";
import { nameOf } from "@/lib/domain/changes/name-of";
import { readable } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";

/** A record as lists show it. */
export interface Difference {
  _key: string;
  id: string;
  caption: string;
  kind: keyof Counts;
  edits: Edit[];
}

/** The start of a query in which `record` is each record of an entry, from just past `after`. */
export function forRecordsOf(entry: string, after?: string, order: "oldest" | "newest" = "oldest"): Query {
  const [first, last] = [recordKey(entry, 0), recordKey(entry, MAX_RECORD_NUMBER)];
  const [low, high] = order === "oldest" ? [after ?? first, last] : [first, after ?? last];
  return aql`
    FOR record IN ${collectionRef(TEAM.changes.name)}
      FILTER record._key > ${low} AND record._key < ${high}
      SORT record._key ${order === "oldest" ? aql`ASC` : aql`DESC`}`;
}

export function differenceOf(record: ChangeRecord): Difference {
  const { _key, document: id, before, after } = readable(record);
  const caption = nameOf(after ?? before ?? {});
  const edits = editsBetween(contentOf(before ?? {}), contentOf(after ?? {}));
  const namedByEnds = !(before && after) && caption === endsOf(after ?? before).join(" → ");
  return {
    _key,
    id,
    caption,
    kind: before ? (after ? "edited" : "deleted") : "created",
    edits: namedByEnds ? edits.filter(({ path }) => !SYSTEM_ATTRIBUTES.includes(path[0] ?? "")) : edits,
  };
}
