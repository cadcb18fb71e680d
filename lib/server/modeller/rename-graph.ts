import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { graphNameProblem } from "@/lib/domain/catalogue/names";
import { SAVED_QUERY } from "@/lib/domain/console/console-query";
import { SAVED_VIEW } from "@/lib/domain/explorer/saved-view";
import { teamStyleOf } from "@/lib/domain/explorer/team-style";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { copyRequestSchema } from "@/lib/domain/model/copy-request";
import { graphSettingsOf, type LiveState } from "@/lib/domain/model/live-state";
import { findByName } from "@/lib/domain/model/model";
import { graphRenameDisabledReason, twinsOf, type RenameRequest } from "@/lib/domain/model/rename-graph";
import { TEAM } from "@/lib/domain/team/team-collections";
import { markedCopy } from "@/lib/domain/work/released-work";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { changeAnnotations, readAnnotations } from "@/lib/server/team/annotations";
import { renameSharedItem } from "@/lib/server/team/shared-items";
import { hasTeamFeatures, sharingDisabledReason } from "@/lib/server/team/team-features";
import { readRecords } from "@/lib/server/work/work-collection";
import { readLiveState } from "./read-live-state";
import { graphBody } from "./run-step";
import { recordModelChange, renameInHistory } from "./record-model-change";

const shared = collectionRef(TEAM.shared.name);
const history = collectionRef(TEAM.history.name);

function removeGraph(db: Connection, name: string): Promise<unknown> {
  return db.request("DELETE", apiPath`/_api/gharial/${name}`, { search: { dropCollections: false } });
}

async function refuseUnfinishedCopy(db: Connection, live: LiveState, graph: string): Promise<void> {
  const copying = (await readRecords(db)).some(({ input }) => {
    const request = copyRequestSchema.safeParse(input).data;
    return request?.source === graph || request?.name === graph;
  });
  if (copying || markedCopy(live))
    refuse("conflict", `A copy to or from ${graph} is unfinished.`, { advice: "Finish or drop it first." });
}

async function createTwin(db: Connection, { graph, capabilities }: LiveState, name: string): Promise<void> {
  const { edgeDefinitions, orphanCollections } = graph!;
  const settings = { ...graphSettingsOf(graph!, capabilities), name };
  await db.request("POST", "/_api/gharial", {
    body: { ...graphBody(settings), edgeDefinitions, orphanCollections },
  });
  // The server picks a SatelliteGraph's prototype itself, and a colleague may have changed the model meanwhile.
  if (twinsOf(await readLiveState(db, graph!.name)).includes(name)) return;
  await removeGraph(db, name);
  refuse("conflict", `${name} did not come out the same as ${graph!.name}, so nothing was changed.`);
}

async function moveTeamData(db: Connection, graph: string, name: string): Promise<void> {
  const annotation = findByName((await readAnnotations(db)).graphs, graph);
  if (annotation) await changeAnnotations(db, [{ kind: "fill-graph", annotation: { ...annotation, name } }]);
  await db.query(aql`
    FOR item IN ${shared}
      FILTER item.kind == ${SAVED_VIEW.name} AND item.value["graph"] == ${graph}
      UPDATE item WITH { value: { "graph": ${name} } } IN ${shared}`);
  await renameSharedItem(db, teamStyleOf(graph), teamStyleOf(name));
  await renameInHistory(db, graph, name);
  // Reverting a widened definition looks its graphs up by name. At worst it would leave an orphan collection.
  const entries = aql`
    FOR entry IN ${history}
      FILTER entry.kind == "definition" AND ${graph} IN entry.definition.graphs[*].name
      LET graphs = (
        FOR each IN entry.definition.graphs RETURN each.name == ${graph} ? MERGE(each, { name: ${name} }) : each)
      UPDATE entry WITH { definition: { graphs } } IN ${history}`;
  await db.query(entries).catch(undefinedOn(ERROR.collectionNotFound, ERROR.forbidden, ERROR.readOnly));
}

function findQueriesNaming(db: Connection, graph: string): Promise<string[]> {
  const quoted = ['"', "'", "`"].map((quote) => quote + graph + quote);
  return db.query<string>(aql`
    FOR item IN ${shared}
      FILTER item.kind == ${SAVED_QUERY.name}
      FILTER ${graph} IN VALUES(item.value.bindVars)
        OR LENGTH(FOR text IN ${quoted} FILTER CONTAINS(item.value.query, text) RETURN 1) > 0
      SORT item.name
      RETURN item.name`);
}

/**
 * Makes the graph anew over the same collections. The old one goes last, so a rename that stops leaves both whole.
 * Returns the names of the team's saved queries that hold the old name, as nobody's AQL is rewritten.
 */
export async function renameGraph(db: Connection, { graph, name, finish }: RenameRequest): Promise<string[]> {
  const problem = graphNameProblem(name) ?? (name === graph && "This is its name already.");
  if (problem) refuse("invalid", problem, { field: "name" });
  const [live, team] = await Promise.all([readLiveState(db, graph), hasTeamFeatures(db)]);
  if (!live.graph) refuse("not-found", `There is no graph “${graph}” in ${db.database}.`);
  const obstacle = graphRenameDisabledReason(live);
  if (obstacle) refuse(live.graph.isSmart ? "unsupported" : "forbidden", obstacle);
  const unshared = team && (await sharingDisabledReason(db));
  if (unshared) refuse("forbidden", `Its diagram and saved views could not follow. ${unshared}`);
  await refuseUnfinishedCopy(db, live, graph);
  const isTaken = Boolean(findByName(live.otherGraphs, name));
  if (isTaken && (!finish || !twinsOf(live).includes(name)))
    refuse("conflict", "A graph with that name exists already.", { field: "name" });

  const change = { label: `Renamed the graph ${graph} to ${name}`, graphs: [graph, name], collections: [] };
  const queries = await recordModelChange(db, change, async () => {
    // An abandoned draft, or a graph dropped by another client, may have left annotations under the new name.
    if (team && !isTaken) await changeAnnotations(db, [{ kind: "forget-graph", graph: name }]);
    if (!isTaken) await createTwin(db, live, name);
    if (team) await moveTeamData(db, graph, name);
    const naming = team ? await findQueriesNaming(db, graph) : [];
    await removeGraph(db, graph);
    return naming;
  });
  // The rename is done, and what is left under the old name is only clutter.
  if (team) await changeAnnotations(db, [{ kind: "forget-graph", graph }]).catch(() => undefined);
  return queries;
}
