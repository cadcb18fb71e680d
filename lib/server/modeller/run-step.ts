import { isAtLeast, type Capabilities } from "@/lib/domain/catalogue/capabilities";
import { satisfies, tidyIndex } from "@/lib/domain/model/indexes";
import { type GraphSettings, type IndexModel } from "@/lib/domain/model/model";
import type { Step } from "@/lib/domain/model/plan/step";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listEdgeCollections } from "@/lib/server/catalogue/collections";
import { createIndex } from "@/lib/server/catalogue/create-index";
import { changeSchema, renameInExcludedPairs } from "@/lib/server/constraints/store-constraints";
import { followRename, removePause, savePause } from "@/lib/server/migrations/ledger";
import { collectionBody } from "./collection-body";
import { readIndexes } from "./read-live-state";
import { relinkEdges } from "./relink-edges";

interface StepContext {
  graph: GraphSettings | null;
  capabilities: Capabilities;
  signal?: AbortSignal;
}

export function graphBody(graph: GraphSettings): object {
  const { name, type, smartGraphAttribute, isDisjoint, numberOfShards, replicationFactor, writeConcern } =
    graph;
  const empty = { name, edgeDefinitions: [] };
  if (type === "satellite") return { ...empty, options: { replicationFactor: "satellite" } };
  const sharding = { numberOfShards, replicationFactor, writeConcern };
  if (type === "general") return { ...empty, options: sharding };
  // The manual has isDisjoint beside isSmart; the server and its drivers also keep it among the options.
  const smart = type === "smart" && { smartGraphAttribute, ...(isDisjoint && { isDisjoint }) };
  return { ...empty, isSmart: true, ...(isDisjoint && { isDisjoint }), options: { ...sharding, ...smart } };
}

function indexBody(index: IndexModel, { version }: Capabilities): Record<string, unknown> {
  const dimensional = index.type.startsWith("mdi");
  return {
    ...tidyIndex(index),
    // Otherwise the collection takes no writes until the index is built.
    inBackground: true,
    ...(dimensional && { fieldValueTypes: "double" }),
    ...(dimensional && !isAtLeast(version, "3.12") && { type: "zkd" }),
  };
}

function satelliteOptions(satellites: string[]): object {
  return satellites.length > 0 ? { options: { satellites } } : {};
}

export async function runStep(db: Connection, step: Step, context: StepContext): Promise<unknown> {
  if (step.kind === "migrate") throw new Error("A migration is run with its progress, by runMigration.");
  if (step.kind === "create-graph")
    return db.request("POST", "/_api/gharial", { body: graphBody(step.graph) });
  const { collection } = step;
  const graphPath = context.graph ? apiPath`/_api/gharial/${context.graph.name}` : "";
  const collectionPath = apiPath`/_api/collection/${collection}`;
  switch (step.kind) {
    case "rename-collection":
      await db.request("PUT", apiPath`/_api/collection/${step.oldName}/rename`, {
        body: { name: collection },
      });
      return followRename(db, step.oldName, collection);
    case "relink-edges":
      // Again, for a run that stopped right after the rename.
      await followRename(db, step.oldName, collection);
      await renameInExcludedPairs(db, await listEdgeCollections(db), new Map([[step.oldName, collection]]));
      return relinkEdges(db, step.oldName, collection, context.signal);
    case "create-collection":
      return db.request("POST", "/_api/collection", {
        body: collectionBody(step, context.graph, context.capabilities),
      });
    case "add-vertex-collection":
      return db.request("POST", `${graphPath}/vertex`, {
        body: { collection, ...satelliteOptions(step.satellites) },
      });
    case "add-definition":
    case "replace-definition": {
      const body = { collection, from: step.from, to: step.to, ...satelliteOptions(step.satellites) };
      return step.kind === "add-definition"
        ? db.request("POST", `${graphPath}/edge`, { body })
        : db.request("PUT", graphPath + apiPath`/edge/${collection}`, { body });
    }
    // One request both removes and drops: between two, a stopped apply would lose sight of the collection.
    case "remove-definition":
      return db.request("DELETE", graphPath + apiPath`/edge/${collection}`, {
        search: { dropCollections: step.drop },
      });
    case "remove-vertex-collection":
      return db.request("DELETE", graphPath + apiPath`/vertex/${collection}`, {
        search: { dropCollection: step.drop },
      });
    case "drop-collection":
      return db.request("DELETE", collectionPath);
    case "set-properties":
      return db.request("PUT", `${collectionPath}/properties`, { body: step.properties });
    case "set-schema":
      await changeSchema(db, collection, { schema: step.schema });
      return removePause(db, collection);
    case "pause-validation":
      await savePause(db, collection, step.schema);
      return changeSchema(db, collection, { schema: { ...step.schema, level: "none" } });
    case "set-constraints":
      return changeSchema(db, collection, { constraints: step.constraints });
    case "drop-index": {
      const found = (await readIndexes(db, collection)).find(({ index }) => satisfies(index, step.index));
      return found && db.request("DELETE", apiPath`/_api/index/${collection}/${found.id}`);
    }
    case "create-index":
      return createIndex(db, collection, indexBody(step.index, context.capabilities));
  }
}
