import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import { graphAnnotation } from "@/lib/domain/model/annotations/annotations";
import { looksOf } from "@/lib/domain/model/annotations/looks";
import { annotationsOfModel } from "@/lib/domain/model/annotations/model-annotations";
import { areaLooks } from "@/lib/domain/model/diagram/area-looks";
import { diagramOf } from "@/lib/domain/model/diagram/diagram";
import { diagramSvg } from "@/lib/domain/model/diagram/diagram-svg";
import { drawDiagram } from "@/lib/domain/model/diagram/draw-diagram";
import { placeNodes } from "@/lib/domain/model/diagram/place-nodes";
import { extentOf, spreadToExport } from "@/lib/domain/model/diagram/spread";
import type { DictionarySource } from "@/lib/domain/model/dictionary/data-dictionary";
import { fieldsOf } from "@/lib/domain/model/fields/rule-tree";
import { liveModel, type LiveState } from "@/lib/domain/model/live-state";
import { findByName } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readAnnotations } from "@/lib/server/team/annotations";
import { glanceAtFields } from "./suggest-fields";

/** A graph's diagram as the modeller exports it, with all else that its data dictionary shows. */
export async function drawModel(
  db: Connection,
  live: LiveState,
  signal: AbortSignal,
  spreadOf = spreadToExport,
): Promise<DictionarySource> {
  const [graph, model] = [live.graph!, liveModel(live)];
  const unruled = live.collections
    .filter(({ count, settings }) => count && fieldsOf(settings.schema?.rule ?? {}).length === 0)
    .map(({ name }) => name);
  const [seen, collections, annotations] = await Promise.all([
    glanceAtFields(db, unruled, signal),
    listCollections(db),
    readAnnotations(db),
  ]);
  const { places, areas } = graphAnnotation(annotations, graph.name);
  const diagram = diagramOf(model, areas, ({ name }) => ({
    count: findByName(live.collections, name)?.count,
    fields: seen.find(([collection]) => collection === name)?.[1],
  }));
  const { lookOf } = looksOf(
    annotations.collections,
    collections.filter(({ name }) => !isTeamCollection(name)),
    [graph, ...live.otherGraphs].flatMap(({ edgeDefinitions }) => edgeDefinitions),
  );
  const positions = placeNodes(diagram, new Map(places));
  const drawing = drawDiagram(diagram, positions, spreadOf(extentOf(diagram, positions), diagram));
  const { svg } = diagramSvg(drawing, areaLooks(diagram.areas, lookOf));
  return { model, annotations: annotationsOfModel(annotations, model, live), diagram, svg, lookOf };
}
