import { WHOLE_VERTEX, type DataMigration } from "./migration";

/** The migration that turns the results back, where they still hold all that it takes. */
export function oppositeOf(
  migration: DataMigration,
  { hadLists: list }: { hadLists?: boolean },
): DataMigration | undefined {
  const { id, collection } = migration;
  switch (migration.op) {
    case "rename-field":
      return { ...migration, from: migration.to, to: migration.from };
    case "extract": {
      const { field, into: from, edges, attribute } = migration;
      return { id, op: "inline", collection, field, from, edges, attribute, list };
    }
    case "link": {
      const { field, to: from, edges } = migration;
      return { id, op: "inline", collection, field, from, edges, attribute: "_key", list };
    }
    case "inline": {
      const { field, from, edges, attribute } = migration;
      if (attribute === "_key") return { id, op: "link", collection, field, to: from, edges };
      const named = attribute === WHOLE_VERTEX ? undefined : attribute;
      return { id, op: "extract", collection, field, into: from, edges, attribute: named };
    }
    case "reverse-edges":
      return migration;
    case "move":
      return { id, op: "move", collection: migration.into, into: collection };
    default:
      return undefined;
  }
}
