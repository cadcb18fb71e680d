import { Documents } from "@/engine/catalogue/documents";
import { GRAPHS_COLLECTION } from "@/engine/catalogue/names";
import { parseInput } from "@/engine/core/parse-input";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { DIRECT_SCOPE } from "@/engine/storage/scope";
import { type Graph, graphSchema } from "./graph";

export function graphDocuments(session: Session, mode: "read" | "write"): Documents {
  return new Documents(session.collection(GRAPHS_COLLECTION, mode), DIRECT_SCOPE, mode === "write");
}

/** Leaves out documents that are no graph, so that one of them does not block work on the others. */
export function allGraphs(session: Session): Graph[] {
  return [...graphDocuments(session, "read").scan()].flatMap(
    (document) => graphSchema.safeParse(document).data ?? [],
  );
}

export function findGraph(session: Session, name: string): Graph | undefined {
  const document = graphDocuments(session, "read").get(name);
  return document && parseInput(graphSchema, document, ERRORS.graphInvalid);
}

export function getGraph(session: Session, name: string): Graph {
  const graph = findGraph(session, name);
  if (!graph) throw new EngineError(ERRORS.graphNotFound, `graph '${name}' not found`);
  return graph;
}
