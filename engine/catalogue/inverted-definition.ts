import { z } from "zod";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseInput } from "@/engine/core/parse-input";
import type { ValueObject } from "@/engine/core/value";
import { type AnalyzerDefinition, featuresSchema } from "@/engine/search/analyzer";
import type { Analyzers } from "./analyzers";

const DEFAULTS: ValueObject = {
  includeAllFields: false,
  trackListPositions: false,
  searchField: false,
  primarySort: { fields: [], compression: "lz4" },
  storedValues: [],
  optimizeTopK: [],
  cleanupIntervalStep: 2,
  commitIntervalMsec: 1000,
  consolidationIntervalMsec: 5000,
  consolidationPolicy: {
    type: "tier",
    segmentsBytesMax: 2 ** 33,
    maxSkewThreshold: 0.4,
    minDeletionRatio: 0.5,
  },
  writebufferActive: 0,
  writebufferIdle: 64,
  writebufferSizeMax: 2 ** 25,
  version: 1,
};

const processing = {
  analyzer: z.string().optional(),
  features: featuresSchema.optional(),
  includeAllFields: z.boolean().optional(),
  trackListPositions: z.boolean().optional(),
  searchField: z.boolean().optional(),
};
const path = z
  .string()
  .regex(/^[^.[]+(\[\*\])?(\.[^.[]+(\[\*\])?)*$/, "it is not an attribute path")
  .refine((name) => name.split("[*]").length <= 2, "only one level of arrays can be expanded");
const field = z.preprocess(
  (given) => (typeof given === "string" ? { name: given } : given),
  z.looseObject({ name: path, ...processing }),
);
const schema = z
  .object({ fields: z.array(field).default([]), ...processing })
  .refine(({ fields, includeAllFields }) => fields.length > 0 || includeAllFields, "it has no fields")
  .refine(
    ({ fields }) => new Set(fields.map(({ name }) => name.replace("[*]", ""))).size === fields.length,
    "a field cannot be indexed twice",
  )
  .refine(
    ({ fields, searchField }) =>
      !fields.some((own) => (own.searchField ?? searchField) && own.name.includes("[*]")),
    "a searchField cannot expand an array",
  );

/** The index as the API reports it, and a copy of each analyzer that it names. */
export function parseInvertedIndex(
  input: ValueObject,
  catalogue: Analyzers,
): { definition: object; analyzers: Record<string, AnalyzerDefinition> } {
  const { fields, analyzer = "identity", features } = parseInput(schema, input);
  const analyzers: Record<string, AnalyzerDefinition> = {};
  function resolve(given: string, own: string[] | undefined): ValueObject {
    const definition = catalogue.find(given)?.definition;
    if (!definition)
      throw new EngineError(
        ERRORS.badParameter,
        `bad parameter in attribute 'analyzer': there is no '${given}'`,
      );
    const name = catalogue.shortName(given);
    analyzers[name] = definition;
    return { analyzer: name, features: own ?? definition.features };
  }
  const definition = {
    ...resolve(analyzer, features),
    ...Object.fromEntries(Object.entries(DEFAULTS).map(([name, value]) => [name, input[name] ?? value])),
    fields: fields.map((own) =>
      own.analyzer === undefined ? own : { ...own, ...resolve(own.analyzer, own.features) },
    ),
    unique: false,
    sparse: true,
  };
  return { definition, analyzers };
}
