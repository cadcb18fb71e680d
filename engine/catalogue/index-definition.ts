import { z } from "zod";
import { EngineError, unsupported } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { stringifyJson } from "@/engine/core/json";
import { isObject, type Value, type ValueObject } from "@/engine/core/value";
import type { AnalyzerDefinition } from "@/engine/search/analyzer";
import type { Analyzers } from "./analyzers";
import { parseInvertedIndex } from "./inverted-definition";
import { checkIndexName } from "./names";
import { parseInput } from "@/engine/core/parse-input";

/** What the API reports of an index, apart from its id and name. */
export interface IndexDefinition extends ValueObject {
  type: string;
  fields: Value[];
  unique: boolean;
  sparse: boolean;
}

const flag = (fallback: boolean): z.ZodType<boolean> =>
  z
    .boolean()
    .nullish()
    .transform((value) => value ?? fallback);
const paths = z.array(z.string().min(1));
const fields = paths.min(1);

const persistent = z.object({
  fields,
  unique: flag(false),
  sparse: flag(false),
  deduplicate: flag(true),
  estimates: flag(true),
  cacheEnabled: flag(false),
  storedValues: paths.optional(),
});

const mdi = z.object({
  fields,
  fieldValueTypes: z.literal("double"),
  unique: flag(false),
  sparse: flag(false),
  storedValues: paths.optional(),
});

const ALWAYS_SPARSE = { unique: false, sparse: true };

const PARSERS: Record<string, (input: ValueObject) => object> = {
  persistent: (input) => parseInput(persistent, input),
  hash: (input) => parseInput(persistent, input),
  skiplist: (input) => parseInput(persistent, input),
  ttl: (input) => ({
    ...parseInput(z.object({ fields: fields.max(1), expireAfter: z.number().min(0) }), input),
    ...ALWAYS_SPARSE,
    estimates: false,
  }),
  geo: (input) => ({
    ...parseInput(
      z.object({ fields: fields.max(2), geoJson: flag(false), legacyPolygons: flag(false) }),
      input,
    ),
    ...ALWAYS_SPARSE,
    bestIndexedLevel: 17,
    worstIndexedLevel: 4,
    maxNumCoverCells: 8,
  }),
  mdi: (input) => ({ ...parseInput(mdi, input), estimates: false }),
  zkd: (input) => ({ ...parseInput(mdi, input), estimates: false }),
  "mdi-prefixed": (input) => parseInput(mdi.extend({ prefixFields: fields, estimates: flag(true) }), input),
};

export const INDEX_TYPES = ["primary", "edge", ...Object.keys(PARSERS), "inverted"];

export interface IndexRequest {
  name?: string;
  definition: IndexDefinition;
  /** Of an inverted index, by name. Before format 3 such an index was only recorded, and has none. */
  analyzers?: Record<string, AnalyzerDefinition>;
}

export function parseIndexDefinition(input: ValueObject, analyzers: Analyzers): IndexRequest {
  const { type, name } = parseInput(z.object({ type: z.string(), name: z.string().nullish() }), input);
  if (type === "fulltext" || type === "vector") throw unsupported(`An index of type ${type}`);
  if (type === "primary" || type === "edge")
    throw new EngineError(ERRORS.forbidden, `cannot create a ${type} index`);
  if (name) checkIndexName(name);
  if (type === "inverted") {
    const parsed = parseInvertedIndex(input, analyzers);
    return {
      ...parsed,
      name: name || undefined,
      definition: { type, ...parsed.definition } as IndexDefinition,
    };
  }
  if (!Object.hasOwn(PARSERS, type))
    throw new EngineError(ERRORS.badParameter, `invalid index type '${type}'`);
  const definition = { type, ...PARSERS[type]!(input) } as IndexDefinition;
  if (definition.unique && !isPersistent(definition)) throw unsupported(`A unique index of type ${type}`);
  checkFields(definition);
  return { name: name || undefined, definition };
}

export function isPersistent({ type }: IndexDefinition): boolean {
  return type === "persistent" || type === "hash" || type === "skiplist";
}

export function fieldNames(definition: IndexDefinition): string[] {
  return definition.fields.map((field) => (isObject(field) ? field.name : field) as string);
}

/** Equal for two definitions if asking for one finds the other already there. */
export function indexIdentity(definition: IndexDefinition): string {
  if (definition.type === "inverted") return stringifyJson(definition);
  const {
    type,
    fields,
    unique,
    sparse,
    expireAfter = null,
    geoJson = null,
    prefixFields = null,
  } = definition;
  return stringifyJson([
    isPersistent(definition) || type,
    fields,
    unique,
    sparse,
    expireAfter,
    geoJson,
    prefixFields,
  ]);
}

function checkFields(definition: IndexDefinition): void {
  const names = fieldNames(definition);
  const refuse = (reason: string): never => {
    throw new EngineError(ERRORS.badParameter, reason);
  };
  if (new Set(names).size < names.length) refuse("duplicate attribute name in index fields");
  if (names.includes("_id")) refuse("_id cannot be indexed");
  const expanded = names.filter((name) => name.includes("[*]"));
  if (expanded.length > 0 && !isPersistent(definition))
    refuse(`cannot use [*] in a ${definition.type} index`);
  if (
    new Set(expanded.map((name) => name.split("[*]")[0])).size > 1 ||
    expanded.some((name) => name.split("[*]").length > 2)
  ) {
    refuse("cannot use multiple [*] expansions for a single index");
  }
  const malformed = names.find((name) => !/^[^.[]+(\[\*\])?(\.[^.[]+(\[\*\])?)*$/.test(name));
  if (malformed)
    throw new EngineError(ERRORS.attributeParserFailed, `cannot parse the index field '${malformed}'`);
}
