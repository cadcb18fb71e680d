import { z } from "zod";
import { parseInput } from "@/engine/core/parse-input";
import type { ValueObject } from "@/engine/core/value";
import { configureAnalyzer } from "./analyzer-types";
import type { Tokenizer } from "./tokenizers";

/** In the order in which ArangoDB lists them. */
const FEATURES = ["frequency", "position", "offset", "norm"] as const;

export const featuresSchema = z
  .array(z.enum(FEATURES))
  .refine((given) => !given.includes("position") || given.includes("frequency"), "position needs frequency")
  .refine((given) => !given.includes("offset") || given.includes("position"), "offset needs position")
  .transform((given) => FEATURES.filter((feature) => given.includes(feature)));

export interface AnalyzerDefinition extends ValueObject {
  type: string;
  properties: ValueObject;
  features: string[];
}

export interface Analyzer {
  definition: AnalyzerDefinition;
  tokenize: Tokenizer;
}

const definitionSchema = z.object({
  type: z.string(),
  properties: z.looseObject({}).default({}),
  features: featuresSchema.default([]),
});

/** Refuses a definition that ArangoDB refuses, or that the engine cannot run. */
export function parseAnalyzer(input: unknown): Analyzer {
  const { type, features, ...given } = parseInput(definitionSchema, input);
  const { properties, tokenize } = configureAnalyzer(type, given.properties);
  return { definition: { type, properties, features }, tokenize };
}

export const BUILT_IN_ANALYZERS: ReadonlyMap<string, AnalyzerDefinition> = new Map<
  string,
  AnalyzerDefinition
>([
  ["identity", { type: "identity", properties: {}, features: ["frequency", "norm"] }],
  ...Array.from("de en es fi fr it nl no pt ru sv zh".split(" "), (locale): [string, AnalyzerDefinition] => [
    `text_${locale}`,
    {
      type: "text",
      properties: { locale, case: "lower", stopwords: [], accent: false, stemming: true },
      features: ["frequency", "position", "norm"],
    },
  ]),
]);
