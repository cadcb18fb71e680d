import type { z } from "zod";
import { collectionNameProblem } from "@/lib/domain/catalogue/names";
import { checkConstraints } from "@/lib/domain/constraints/check-constraints";
import { constraintsOf } from "@/lib/domain/constraints/constraints";
import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject, stringifyJson } from "@/lib/domain/json/exact-json";
import { settingsOfOp } from "@/lib/domain/migrations/migration";
import { checkListed } from "@/lib/domain/model/plan/migration-problems";
import type { ModelAnnotations } from "../annotations/model-annotations";
import { checkGraphSettings } from "../check-graph-settings";
import { checkIndex } from "../check-index";
import { checkRule, type ModelProblem } from "../fields/check-rule";
import { sortIndexes, tidyIndex } from "../indexes";
import { exclusiveCollections, type LiveState } from "../live-state";
import { byName, findByName, sortedSet, tidyKeyOptions, type CollectionModel, type Model } from "../model";
import { FORMAT, modelFileSchema, partsOfVersion2, VERSION, type ModelFile } from "./model-file";
import { parseModelJson } from "./parse-model-json";

const MAX_MODEL_FILE_BYTES = 4 * 2 ** 20;

const MAX_ALTERNATIVES = 10;

const KIND_WORDS: Record<string, string> = {
  string: "text in quotes",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

export function refuseLargeFile(bytes: number): void {
  if (bytes > MAX_MODEL_FILE_BYTES)
    refuse("limit", `A model file may hold at most ${MAX_MODEL_FILE_BYTES / 2 ** 20} MiB.`);
}

/** UTF-8, or the UTF-16 that PowerShell's `>` writes, which shows in its mark or in the zero beside the first “{”. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xff || (first && second === 0)
      ? "utf-16le"
      : first === 0xfe || first === 0
        ? "utf-16be"
        : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
    refuse("invalid", `Line ${line}: this file is not in UTF-8.`, { advice: "Save it as UTF-8." });
  }
  if (text.includes("\0"))
    refuse("invalid", "This file is not text in UTF-8 or UTF-16.", { advice: "Save it as UTF-8." });
  return text;
}

function wantsBareValue(issue: z.core.$ZodIssue): boolean {
  if (issue.code === "invalid_value") return typeof issue.values[0] === "number";
  return issue.code === "invalid_type" && ["number", "int", "boolean"].includes(issue.expected);
}

function faultOfIssue(issue: z.core.$ZodIssue): ModelProblem {
  const path = issue.path as ModelProblem["path"];
  if (issue.code === "unrecognized_keys") {
    const known = path.length === 2 && path[0] === "migrations" ? settingsOfOp(issue.input?.op) : [];
    const message = known[0]
      ? `This op has no such setting. It takes ${known.join(", ")}.`
      : "A model file has no such setting.";
    return { path: [...path, ...issue.keys.slice(0, 1)], message };
  }
  if (issue.input === undefined && issue.code !== "too_small") return { path, message: "This is missing." };
  if (typeof issue.input === "string" && /^(\d+|true|false)$/.test(issue.input) && wantsBareValue(issue))
    return { path, message: `Write ${issue.input} without quotes.` };
  if (issue.code === "invalid_type")
    return { path, message: `This must be ${KIND_WORDS[issue.expected] ?? issue.expected}.` };
  if (issue.code === "invalid_value") {
    const values = issue.values.map((value) => stringifyJson(value));
    const choices = values.length > MAX_ALTERNATIVES ? `one of ${values.join(", ")}` : values.join(" or ");
    return { path, message: `This must be ${choices}.` };
  }
  if (issue.code === "too_small" && issue.origin === "number")
    return { path, message: `This must be at least ${issue.minimum}.` };
  if (issue.code === "too_big" && issue.origin !== "string")
    return { path, message: `This must be at most ${issue.maximum}.` };
  return { path, message: issue.message.endsWith(".") ? issue.message : "This value is not allowed here." };
}

function findAreaProblems({ areas = [], vertexCollections }: ModelFile): ModelProblem[] {
  return areas.flatMap((area, at): ModelProblem[] => {
    if (findByName(areas, area.name) !== area)
      return [{ path: ["areas", at, "name"], message: "Another area has this name." }];
    return area.collections.flatMap((name, index) => {
      const first = areas.find(({ collections }) => collections.includes(name))!;
      const message = findByName(vertexCollections, name)
        ? first !== area && `“${name}” is in the area “${first.name}” already.`
        : `“${name}” is not among the vertexCollections.`;
      return message ? [{ path: ["areas", at, "collections", index], message }] : [];
    });
  });
}

function findFileProblems(file: ModelFile): ModelProblem[] {
  const within = (path: ModelProblem["path"], faults: ModelProblem[]): ModelProblem[] =>
    faults.map((fault) => ({ ...fault, path: [...path, ...fault.path] }));
  const all = [...file.vertexCollections, ...file.edgeCollections];
  const collectionProblems = (entry: (typeof all)[number]): ModelProblem[] => {
    const nameProblem =
      collectionNameProblem(entry.name, true) ??
      (findByName(all, entry.name) !== entry && "Another collection has this name.");
    return [
      ...(nameProblem ? [{ path: ["name"], message: nameProblem }] : []),
      ...within(["schema", "rule"], entry.schema ? checkRule(entry.schema.rule) : []),
      ...entry.indexes.flatMap((index, at) =>
        within(["indexes", at], checkIndex(index, entry.indexes.slice(0, at))),
      ),
    ];
  };
  const endProblems = (entry: ModelFile["edgeCollections"][number]): ModelProblem[] =>
    (["from", "to"] as const).flatMap((side) =>
      entry[side].flatMap((name, at) =>
        findByName(file.vertexCollections, name)
          ? []
          : [{ path: [side, at], message: `“${name}” is not among the vertexCollections.` }],
      ),
    );
  const tooNew = file.version === 1 ? partsOfVersion2(file) : [];
  return [
    ...tooNew.map((path) => ({ path, message: 'This setting needs "version": 2.' })),
    ...within(["graph"], checkGraphSettings(file.graph)),
    ...file.vertexCollections.flatMap((entry, at) =>
      within(["vertexCollections", at], collectionProblems(entry)),
    ),
    ...file.edgeCollections.flatMap((entry, at) =>
      within(
        ["edgeCollections", at],
        [
          ...collectionProblems(entry),
          ...endProblems(entry),
          ...within(["constraints"], checkConstraints(entry)),
        ],
      ),
    ),
    ...findAreaProblems(file),
    ...(file.migrations ?? []).flatMap((migration, at, all) =>
      checkListed(migration, all).map(({ setting, message }) => ({
        path: ["migrations", at, setting],
        message,
      })),
    ),
  ];
}

/** Refuses a faulty file with the line and place of its first fault. */
export function readModelFile(bytes: Uint8Array): ModelFile {
  refuseLargeFile(bytes.length);
  const text = decode(bytes);
  if (text.trim() === "") refuse("invalid", "This file is empty.");
  const { value, refuseAt } = parseModelJson(text);
  if (!isJsonObject(value) || value.format !== FORMAT) {
    refuse("invalid", `This is not a model file: it lacks "format": "${FORMAT}".`, {
      advice: "Download one from the modeller, or run edgewise model export.",
    });
  }
  if (typeof value.version === "number" && value.version > VERSION) {
    refuse(
      "unsupported",
      `This model file has version ${value.version}, and this Edgewise reads up to ${VERSION}.`,
      {
        advice: "Update Edgewise.",
      },
    );
  }
  const { data, error } = modelFileSchema.safeParse(value, { reportInput: true });
  // A misspelt name also leaves the right one missing, and is the better clue.
  const issues = error?.issues.toSorted(
    (a, b) => Number(b.code === "unrecognized_keys") - Number(a.code === "unrecognized_keys"),
  );
  const [fault] = data ? findFileProblems(data) : (issues ?? []).map(faultOfIssue);
  if (fault) refuseAt(fault);
  return data as ModelFile;
}

/** The file as the model to reach from `live`: what the graph has and the file lacks is to be dropped. */
export function modelOfFile(
  { graph: { description, ...graph }, vertexCollections, edgeCollections, keep, migrations }: ModelFile,
  live: LiveState,
): Model {
  const collections = [
    ...vertexCollections.map(({ icon, ...entry }) => ({
      ...entry,
      type: "document" as const,
      from: [],
      to: [],
    })),
    ...edgeCollections.map((entry) => ({
      ...entry,
      type: "edge" as const,
      constraints: constraintsOf(entry),
    })),
  ].map(({ description, color, position, ...entry }): CollectionModel => ({
    ...entry,
    from: sortedSet(entry.from),
    to: sortedSet(entry.to),
    keyOptions: tidyKeyOptions(entry.keyOptions),
    indexes: sortIndexes(entry.indexes.map(tidyIndex)),
  }));
  const staying = [...keep, ...collections.flatMap(({ name, renamedFrom }) => [name, renamedFrom])];
  const drop = exclusiveCollections(live)
    .map(({ name }) => name)
    .filter((name) => !staying.includes(name));
  return { graph, collections: collections.sort(byName), drop, ...(migrations?.[0] && { migrations }) };
}

export function annotationsOfFile({
  graph,
  vertexCollections,
  edgeCollections,
  areas,
}: ModelFile): ModelAnnotations {
  const entries = [...vertexCollections, ...edgeCollections.map((entry) => ({ ...entry, icon: undefined }))];
  return {
    description: graph.description,
    collections: entries.map(({ name, description, color, icon, position }) => ({
      name,
      description,
      color: color?.toLowerCase(),
      icon,
      position,
    })),
    areas: areas?.map(({ name, collections }) => ({ name, collections: sortedSet(collections) })),
  };
}
