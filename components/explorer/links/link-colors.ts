// A link holds no document's value. It gives a value's colour to one of the documents that have the value instead.
import { rootsOf, textOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import { collectionOf, type Graph } from "@/lib/domain/graph/scene/graph";
import type { ColorScale } from "@/lib/domain/graph/style/graph-style";
import type { Explorer } from "../state/explorer";

async function readValues(
  explorer: Explorer,
  ids: string[],
  attribute: string,
  signal?: AbortSignal,
): Promise<[id: string, value: string][]> {
  const documents = await explorer.documents.read(ids, rootsOf(attribute), signal);
  return [...documents].map(([id, document]) => [id, textOf(valueAt(document, attribute))]);
}

function renamed(scale: ColorScale, names: Map<string, string>): ColorScale {
  const colors = scale.colors?.flatMap(([name, color]): [string, string][] =>
    names.has(name) ? [[names.get(name)!, color]] : [],
  );
  return { ...scale, colors };
}

export function colorsByDocument(
  explorer: Explorer,
  graph: Graph,
  scales: ColorScale[],
): Promise<ColorScale[]> {
  return Promise.all(
    scales.map(async (scale) => {
      const ids = [...graph[scale.on].keys()].filter(explorer.canExpand);
      const values = await readValues(explorer, ids, scale.attribute);
      return renamed(scale, new Map(values.map(([id, value]) => [value, id])));
    }),
  );
}

export function colorsByValue(
  explorer: Explorer,
  scales: ColorScale[],
  readable: string[],
  signal: AbortSignal,
): Promise<ColorScale[]> {
  return Promise.all(
    scales.map(async (scale) => {
      const ids = (scale.colors ?? []).map(([id]) => id).filter((id) => readable.includes(collectionOf(id)));
      return renamed(scale, new Map(await readValues(explorer, ids, scale.attribute, signal)));
    }),
  );
}
