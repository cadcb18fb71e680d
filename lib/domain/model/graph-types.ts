import { isAtLeast, type Capabilities } from "@/lib/domain/catalogue/capabilities";
import type { GraphType } from "./model";

export const GRAPH_TYPE_WORDS: Record<GraphType, { label: string; summary: string }> = {
  general: {
    label: "General graph",
    summary:
      "Any collections, sharded as you like. The right choice unless a cluster's traversals are too slow.",
  },
  satellite: {
    label: "SatelliteGraph",
    summary:
      "A full copy on every DB-Server, so traversals stay local. For small graphs that are mostly read.",
  },
  smart: {
    label: "SmartGraph",
    summary:
      "Vertices that share the value of one attribute stay on one shard. For large graphs with communities.",
  },
  enterprise: {
    label: "EnterpriseGraph",
    summary:
      "Vertices are spread evenly and edges stay beside them. For large graphs with no such attribute.",
  },
};

/** Why this server cannot create such a graph, or false if it can. */
export function graphTypeDisabledReason(
  type: GraphType,
  { enterprise, version }: Capabilities,
): string | false {
  const available = type === "general" || enterprise || isAtLeast(version, "3.12.5");
  return !available && `Unavailable in this edition: it needs the Enterprise Edition, or 3.12.5 or later.`;
}

export const NO_EFFECT_ON_SINGLE_SERVER =
  "This is a single server. It keeps the type and its settings, but they take effect only in a cluster.";

export const NOT_DISJOINT =
  "Edges may join vertices with different values, so a traversal may cross servers.";

/** What each setting of a graph means, and why it is fixed at creation. */
export const SETTING_WORDS = {
  smartGraphAttribute: {
    label: "Smart attribute",
    meaning: "Every vertex needs it. Those with the same value share a shard.",
    fixedBecause: "its value is part of each vertex's key",
  },
  isDisjoint: {
    label: "Disjoint",
    meaning: "No edge may join vertices with different values, so a traversal stays on one server.",
    fixedBecause: "it decides how edges are stored",
  },
  numberOfShards: {
    label: "Shards",
    meaning: "How many parts each collection is split into.",
    fixedBecause: "it decides where each document is stored",
  },
  replicationFactor: {
    label: "Replication factor",
    meaning: "How many DB-Servers hold a copy of each shard.",
    fixedBecause: "it is what the graph gives each collection that it creates",
  },
  writeConcern: {
    label: "Write concern",
    meaning: "How many copies must be in step for a write to be accepted.",
    fixedBecause: "it is what the graph gives each collection that it creates",
  },
};
