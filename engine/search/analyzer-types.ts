import { z } from "zod";
import { EngineError, unsupported } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseInput } from "@/engine/core/parse-input";
import type { ValueObject } from "@/engine/core/value";
import { splitSegments, splitWords } from "./split-words";
import { stemmerFor } from "./stemmer";
import { edgeNgrams, ngrams, normalizer, splitDelimited, type Tokenizer } from "./tokenizers";

/** The properties with their defaults filled in, and what they do to a text. */
interface Configured {
  properties: ValueObject;
  tokenize: Tokenizer;
}

const OTHER_TYPES =
  "aql classification collation geo_s2 geojson geopoint minhash nearest_neighbors wildcard".split(" ");

function analyzerType<Schema extends z.ZodType>(
  schema: Schema,
  create: (properties: z.output<Schema>) => Tokenizer,
): (input: unknown) => Configured {
  return (input) => {
    const properties = parseInput(schema, input);
    return { properties: properties as ValueObject, tokenize: create(properties) };
  };
}

const locale = z.string().transform((name) => name.split(".")[0]!);
const letterCase = z.enum(["lower", "upper", "none"]);
const size = z.int().min(0);

const text = analyzerType(
  z.object({
    locale,
    case: letterCase.default("lower"),
    stopwords: z.array(z.string()).optional(),
    stopwordsPath: z.string().optional(),
    accent: z.boolean().default(false),
    stemming: z.boolean().default(true),
    edgeNgram: z
      .object({ min: size.optional(), max: size.optional(), preserveOriginal: z.boolean().optional() })
      .refine(({ min = 0, max = Infinity }) => min <= max, "min must not be above max")
      .optional(),
  }),
  ({ stopwords, stopwordsPath, edgeNgram, ...settings }) => {
    if (stopwordsPath !== undefined) throw unsupported("Reading stop words from files");
    const normalize = normalizer(settings.locale, settings.case, settings.accent);
    const stem = settings.stemming ? stemmerFor(settings.locale) : (word: string) => word;
    const omitted = new Set(stopwords);
    return (input) =>
      splitWords(input)
        .map(normalize)
        .filter((word) => !omitted.has(word))
        .flatMap((word) => (edgeNgram ? edgeNgrams(stem(word), edgeNgram) : stem(word)));
  },
);

const TYPES: Record<string, (input: unknown) => Configured> = {
  text,
  identity: analyzerType(z.object({}), () => (input) => [input]),
  delimiter: analyzerType(
    z.object({ delimiter: z.string() }),
    ({ delimiter }) =>
      (input) =>
        splitDelimited(input, delimiter),
  ),
  multi_delimiter: analyzerType(
    z.object({
      delimiters: z
        .array(z.string().min(1))
        .refine(
          (all) =>
            all.every((one, at) => all.every((other, place) => at === place || !other.startsWith(one))),
          "no delimiter may be the start of another",
        ),
    }),
    ({ delimiters }) =>
      (input) =>
        delimiters
          .reduce((parts, delimiter) => parts.flatMap((part) => part.split(delimiter)), [input])
          .filter(Boolean),
  ),
  stem: analyzerType(z.object({ locale }), (settings) => {
    const stem = stemmerFor(settings.locale);
    return (input) => [stem(input)];
  }),
  norm: analyzerType(
    z.object({ locale, case: letterCase.default("none"), accent: z.boolean().default(true) }),
    (settings) => {
      const normalize = normalizer(settings.locale, settings.case, settings.accent);
      return (input) => [normalize(input)];
    },
  ),
  ngram: analyzerType(
    z
      .object({
        min: size,
        max: size,
        preserveOriginal: z.boolean(),
        streamType: z.enum(["binary", "utf8"]).default("binary"),
        startMarker: z.string().default(""),
        endMarker: z.string().default(""),
      })
      .transform((given) => ({
        ...given,
        min: Math.max(given.min, 1),
        max: Math.max(given.max, given.min, 1),
      })),
    (settings) => (input) => ngrams(input, settings),
  ),
  segmentation: analyzerType(
    z.object({
      case: letterCase.default("lower"),
      break: z.enum(["all", "alpha", "graphic"]).default("alpha"),
    }),
    (settings) => {
      const kept = { all: /./s, alpha: /[\p{L}\p{N}]/u, graphic: /\S/ }[settings.break];
      const normalize = normalizer("en", settings.case, true);
      return (input) =>
        splitSegments(input)
          .filter((segment) => kept.test(segment))
          .map(normalize);
    },
  ),
  stopwords: analyzerType(
    z
      .object({ stopwords: z.array(z.string()), hex: z.boolean().default(false) })
      .refine(
        ({ stopwords, hex }) => !hex || stopwords.every((word) => /^([\da-f]{2})*$/i.test(word)),
        "with hex, each stop word must be hexadecimal",
      ),
    ({ stopwords, hex }) => {
      const omitted = new Set(stopwords.map((word) => (hex ? Buffer.from(word, "hex").toString() : word)));
      return (input) => (omitted.has(input) ? [] : [input]);
    },
  ),
  pipeline(input) {
    const step = z.object({ type: z.string(), properties: z.looseObject({}) });
    const steps = parseInput(z.object({ pipeline: z.array(step).min(1) }), input).pipeline.map(
      ({ type, properties }) => ({ type, ...configureAnalyzer(type, properties) }),
    );
    return {
      properties: { pipeline: steps.map(({ type, properties }) => ({ type, properties })) },
      tokenize: (whole) => steps.reduce((tokens, { tokenize }) => tokens.flatMap(tokenize), [whole]),
    };
  },
};

export function configureAnalyzer(type: string, properties: unknown): Configured {
  if (OTHER_TYPES.includes(type)) throw unsupported(`An analyzer of type ${type}`);
  if (!Object.hasOwn(TYPES, type))
    throw new EngineError(ERRORS.notImplemented, `Not implemented analyzer type '${type}'.`);
  return TYPES[type]!(properties);
}
