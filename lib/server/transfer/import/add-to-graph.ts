import { edgeCollectionsOf, vertexCollectionsOf, type EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { endsOf, splitId } from "@/lib/domain/changes/document";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { recordModelChange } from "@/lib/server/modeller/record-model-change";
import type { Entry } from "./map/row-mapper";
import type { Note } from "./read/row";

/** The collections that an import's rows went to, and for edges the collections at their ends. */
export class Shape {
  readonly vertices = new Set<string>();
  private readonly edges = new Map<string, [Set<string>, Set<string>]>();

  add({ collection, document }: Entry, isEdge: boolean): void {
    if (!isEdge) return void this.vertices.add(collection);
    const ends = endsOf(document);
    // An update may name one end or none.
    if (ends.length < 2) return;
    if (!this.edges.has(collection)) this.edges.set(collection, [new Set(), new Set()]);
    ends.forEach((id, side) => this.edges.get(collection)![side]!.add(splitId(id).collection));
  }

  get definitions(): EdgeDefinition[] {
    return [...this.edges].map(([collection, [from, to]]) => ({ collection, from: [...from], to: [...to] }));
  }
}

/** Creates the graph, or adds what it lacks. A definition that exists stays as it is: other graphs may share it. */
export async function addToGraph(db: Connection, name: string, shape: Shape, note: Note): Promise<void> {
  const graphs = await listGraphs(db);
  const graph = graphs.find((each) => each.name === name);
  const known = graphs.flatMap(({ edgeDefinitions }) => edgeDefinitions);
  const definitions = shape.definitions.map((wanted) => {
    const { collection, from, to } = known.find((each) => each.collection === wanted.collection) ?? wanted;
    if (!wanted.from.every((end) => from.includes(end)) || !wanted.to.every((end) => to.includes(end))) {
      note(
        `${collection} is defined from ${from.join(", ")} to ${to.join(", ")}, but some of the new edges run otherwise. Extend it in the modeller.`,
      );
    }
    return { collection, from, to };
  });
  const edgeDefinitions = definitions.filter(
    ({ collection }) => !graph || !edgeCollectionsOf(graph).includes(collection),
  );
  const used = vertexCollectionsOf({
    edgeDefinitions,
    orphanCollections: graph ? vertexCollectionsOf(graph) : [],
  });
  const orphanCollections = [...shape.vertices].filter((collection) => !used.includes(collection));
  if (graph && edgeDefinitions.length + orphanCollections.length === 0) return;
  const label = `${graph ? "Extended" : "Created"} the graph ${name} for an import`;
  await recordModelChange(db, { label, graphs: [name], collections: [] }, async () => {
    if (!graph)
      return db.request("POST", "/_api/gharial", { body: { name, edgeDefinitions, orphanCollections } });
    for (const body of edgeDefinitions)
      await db.request("POST", apiPath`/_api/gharial/${name}/edge`, { body });
    for (const collection of orphanCollections) {
      await db.request("POST", apiPath`/_api/gharial/${name}/vertex`, { body: { collection } });
    }
  });
}
