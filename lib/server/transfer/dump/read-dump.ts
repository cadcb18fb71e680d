import { z } from "zod";
import { isTransient } from "@/lib/domain/catalogue/collections";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { refuse } from "@/lib/domain/failure/failure";
import { parseJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { jsonObjectSchema } from "@/lib/domain/json/json-schemas";
import {
  GRAPHS_COLLECTION,
  STRUCTURE_ENDING,
  structureSchema,
  type Structure,
} from "@/lib/domain/transfer/dump-structure";
import { MAX_HELD_TEXT } from "@/lib/domain/transfer/limits";
import type { Source } from "../import/read/source";
import { readWholeText } from "../import/read/with-reading";
import { ANALYZERS_COLLECTION, DESCRIPTION_FILE, readJsonFile, VIEW_ENDING } from "./dump-files";
import { dumpedLines, readMarker, refuseLine } from "./dumped-lines";
import { graphDocumentSchema, type GraphDocument } from "./graph-documents";
import { analyzerSchema, viewSchema, type Analyzer, type View } from "./search-definitions";

export interface DumpedCollection extends Structure {
  name: string;
  data: Source[];
}

const descriptionSchema = z.object({
  database: z.string().optional(),
  createdAt: z.string().optional(),
  properties: jsonObjectSchema.optional(),
});

export interface Dump {
  description: z.output<typeof descriptionSchema>;
  /** In the order in which they can be made. */
  collections: DumpedCollection[];
  graphs: GraphDocument[];
  views: View[];
  analyzers: Analyzer[];
  notes: string[];
}

const DATA_ENDING = /^(?:\.\d+)?\.data\.json(?:\.gz)?$/;

async function readCollection(source: Source, files: Source[]): Promise<DumpedCollection> {
  const { parameters, indexes } = await readJsonFile(source, structureSchema, "a collection");
  const stem = source.name.slice(0, -STRUCTURE_ENDING.length);
  // In a cluster's dump, only the data files carry the hash of the name.
  const isOwn = (rest: string): boolean => DATA_ENDING.test(rest.replace(/^_[\da-f]{32}(?=\.)/, ""));
  const data = files.filter((file) => file.name.startsWith(stem) && isOwn(file.name.slice(stem.length)));
  // Some old dumps list the indexes among the parameters.
  const listed =
    indexes.length > 0 ? indexes : (z.array(jsonObjectSchema).safeParse(parameters.indexes).data ?? []);
  return {
    name: parameters.name,
    parameters: { type: 2, ...parameters },
    indexes: listed.filter(({ type }) => type !== "primary" && type !== "edge"),
    data: data.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true })),
  };
}

/** The documents of a system collection, which are held in memory. */
async function readDefinitions<T>(
  collection: DumpedCollection | undefined,
  schema: z.ZodType<T>,
  what: string,
): Promise<T[]> {
  const byKey = new Map<unknown, T>();
  let length = 0;
  for await (const lines of dumpedLines(collection?.data ?? [])) {
    for (const line of lines) {
      if ((length += line.text.length) > MAX_HELD_TEXT)
        refuse("limit", `${line.file} holds more than ${MAX_HELD_TEXT / 2 ** 20} MiB, which is the limit.`);
      const marker = readMarker(line, parseJson<JsonObject>);
      if ("removes" in marker) byKey.delete(marker.removes);
      else if (keyProblem(marker.document._key ?? null) || !schema.safeParse(marker.document).success)
        refuseLine(line, `It does not describe ${what}.`);
      else byKey.set(marker.document._key, schema.parse(marker.document));
    }
  }
  return [...byKey.values()];
}

/** Oldest first, as a collection's colour follows its age, but every prototype before its followers. */
function inCreationOrder(collections: DumpedCollection[]): DumpedCollection[] {
  const age = ({ parameters }: DumpedCollection): number => Number(parameters.id ?? parameters.cid ?? 0);
  const byName = new Map<unknown, DumpedCollection>(collections.map((each) => [each.name, each]));
  const ordered = collections
    .toSorted((a, b) => age(a) - age(b))
    .flatMap((each) => [byName.get(each.parameters.distributeShardsLike) ?? each, each]);
  return [...new Set(ordered)];
}

async function refuseUnreadable(files: Source[]): Promise<void> {
  const encryption = files.find(({ name }) => name === "ENCRYPTION");
  if (encryption && (await readWholeText(encryption)).trim() !== "none") {
    refuse("unsupported", "This dump is encrypted.", {
      advice: "Restore it with arangorestore, or dump without a key.",
    });
  }
  if (files.some(({ name }) => /\.data\.vpack(\.gz)?$/.test(name))) {
    refuse("unsupported", "This dump holds VelocyPack, not JSON.", {
      advice: "Dump again without --dump-vpack.",
    });
  }
}

/** Reads all of one database's folder but its collections' documents. */
export async function readDump(files: Source[]): Promise<Dump> {
  await refuseUnreadable(files);
  const all = new Map<string, DumpedCollection>();
  const views: View[] = [];
  let description: Dump["description"] = {};
  for (const file of files) {
    if (file.name === DESCRIPTION_FILE) description = await readJsonFile(file, descriptionSchema, "a dump");
    if (file.name.endsWith(VIEW_ENDING)) views.push(await readJsonFile(file, viewSchema, "a view"));
    if (!file.name.endsWith(STRUCTURE_ENDING)) continue;
    const collection = await readCollection(file, files);
    if (all.has(collection.name))
      refuse("invalid", `This dump holds ${collection.name} twice.`, {
        advice: "Keep each database in a folder of its own.",
      });
    if (collection.parameters.deleted !== true) all.set(collection.name, collection);
  }

  const notes: string[] = [];
  if (!all.has(GRAPHS_COLLECTION))
    notes.push(
      "The dump holds no graph definitions; arangodump writes them with --include-system-collections true.",
    );
  const system = [...all.keys()].filter(
    (name) => name.startsWith("_") && name !== GRAPHS_COLLECTION && name !== ANALYZERS_COLLECTION,
  );
  if (system.length > 0) notes.push(`System collections were left out: ${system.join(", ")}.`);
  const collections = [...all.values()].filter(({ name }) => !name.startsWith("_") && !isTransient(name));
  for (const { name, data } of collections)
    if (data.length === 0) notes.push(`The dump has no data file for ${name}.`);

  return {
    description,
    collections: inCreationOrder(collections),
    graphs: await readDefinitions(all.get(GRAPHS_COLLECTION), graphDocumentSchema, "a graph"),
    views,
    analyzers: await readDefinitions(all.get(ANALYZERS_COLLECTION), analyzerSchema, "an analyzer"),
    notes,
  };
}
