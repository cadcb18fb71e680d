import type { DataMigration } from "@/lib/domain/migrations/migration";
import { findByName, type CollectionModel, type Model } from "@/lib/domain/model/model";

type Op = DataMigration["op"];

/** `only` is the type of collection that it is for; all but a field's own need a graph. */
export const OPS: Record<Op, { label: string; hint: string; only?: CollectionModel["type"] | "graph" }> = {
  "rename-field": {
    label: "Rename a field",
    hint: "Its values, its rule and its indexes take the new name.",
  },
  "remove-field": { label: "Remove a field", hint: "Its values go, with its rule and the indexes on it." },
  "convert-field": {
    label: "Convert a field to another type",
    hint: "A value that is unclear stays as it is, and is listed.",
  },
  "fill-field": { label: "Fill a field where it is empty", hint: "Only where it is missing or null." },
  extract: {
    label: "Extract a field into vertices",
    hint: "Each different value, or each item of a list, becomes a vertex with an edge to it. The field goes.",
    only: "document",
  },
  link: {
    label: "Turn a field of keys into edges",
    hint: "Each key, or each in a list, becomes an edge to that vertex. The field goes.",
    only: "document",
  },
  inline: {
    label: "Turn edges into a field",
    hint: "The reverse of extracting. The edges go, and so does each vertex that held only the value.",
    only: "document",
  },
  "reverse-edges": {
    label: "Reverse the edges",
    hint: "Each edge, the definition and its rules are turned round.",
    only: "edge",
  },
  move: {
    label: "Move to another collection",
    hint: "They keep their keys, and the edges of a vertex follow it.",
    only: "graph",
  },
};

export function opsFor({ graph }: Model, { type }: CollectionModel): Op[] {
  return (Object.keys(OPS) as Op[]).filter((op) => {
    const { only } = OPS[op];
    return !only || (graph && (only === "graph" || only === type));
  });
}

/** The form of a migration before anything is entered, with the field that was chosen already. */
export function blankMigration(model: Model, collection: string, op: Op, field = ""): DataMigration {
  const common = { id: "", collection };
  const outgoing = model.collections.find(({ from }) => from.includes(collection));
  switch (op) {
    case "rename-field":
      return { ...common, op, from: field, to: "" };
    case "convert-field":
      return { ...common, op, field, to: "number" };
    case "fill-field":
      return { ...common, op, field, value: "" };
    case "extract":
      return { ...common, op, field, into: "", edges: "" };
    case "link":
      return { ...common, op, field, to: collection, edges: "" };
    case "inline":
      return { ...common, op, field: "", edges: outgoing?.name ?? "", from: outgoing?.to[0] ?? "" };
    case "move":
      return { ...common, op, into: "", where: [] };
    case "remove-field":
      return { ...common, op, field };
    case "reverse-edges":
      return { ...common, op };
  }
}

export function targetsOf(model: Model, edges: string): string[] {
  return findByName(model.collections, edges)?.to ?? [];
}
