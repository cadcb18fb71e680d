import { ARRAY_DECLARATIONS } from "./array-declarations";
import { BIT_DECLARATIONS } from "./bit-declarations";
import { DATE_DECLARATIONS } from "./date-declarations";
import type { Declaration } from "./declaration";
import { DOCUMENT_DECLARATIONS } from "./document-declarations";
import { GEO_DECLARATIONS } from "./geo-declarations";
import { MISCELLANEOUS_DECLARATIONS } from "./miscellaneous-declarations";
import { NUMERIC_DECLARATIONS } from "./numeric-declarations";
import { STRING_DECLARATIONS } from "./string-declarations";
import { TYPE_DECLARATIONS } from "./type-declarations";

export interface FunctionSignature {
  name: string;
  /** The name itself, unless it is an alias. */
  canonicalName: string;
  category: string;
  /** As shown to people: `limit?` is optional and `...more` repeats. */
  parameters: string[];
  summary: string;
  minArguments: number;
  maxArguments: number;
  deterministic: boolean;
  readsDocuments: boolean;
  /** Positions at which a bare collection name stands for that name as a string. */
  collectionArguments: number[];
}

function toSignatures(category: string, [call, summary, traits = {}]: Declaration): FunctionSignature[] {
  const [head = "", list = ""] = call.split(/[()]/);
  const names = head.split("|");
  const parameters = list ? list.split(", ") : [];
  return names.map((name) => ({
    name,
    canonicalName: names[0]!,
    category,
    parameters,
    summary,
    minArguments: parameters.filter((parameter) => /^\w+$/.test(parameter)).length,
    maxArguments: list.includes("...") ? Infinity : parameters.length,
    deterministic: !traits.volatile,
    readsDocuments: traits.readsDocuments ?? false,
    collectionArguments: parameters.flatMap((parameter, index) =>
      parameter === "collection" ? [index] : [],
    ),
  }));
}

export const FUNCTION_SIGNATURES: readonly FunctionSignature[] = Object.entries({
  string: STRING_DECLARATIONS,
  array: ARRAY_DECLARATIONS,
  numeric: NUMERIC_DECLARATIONS,
  bit: BIT_DECLARATIONS,
  date: DATE_DECLARATIONS,
  document: DOCUMENT_DECLARATIONS,
  type: TYPE_DECLARATIONS,
  geo: GEO_DECLARATIONS,
  miscellaneous: MISCELLANEOUS_DECLARATIONS,
}).flatMap(([category, declarations]) => declarations.flatMap((entry) => toSignatures(category, entry)));

const SIGNATURES_BY_NAME = new Map(FUNCTION_SIGNATURES.map((signature) => [signature.name, signature]));

export function findSignature(name: string): FunctionSignature | undefined {
  return SIGNATURES_BY_NAME.get(name.toUpperCase());
}

/** Functions that ArangoDB has and the embedded engine refuses, each with the feature that it needs. */
export const UNSUPPORTED_FUNCTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ArangoSearch: "ANALYZER BM25 BOOST EXISTS MINHASH_MATCH NGRAM_MATCH OFFSET_INFO PHRASE TFIDF",
    "Vector search": "APPROX_NEAR_COSINE APPROX_NEAR_INNER_PRODUCT APPROX_NEAR_L2",
    "Fulltext search": "FULLTEXT",
    "Search by geo index": "NEAR WITHIN WITHIN_RECTANGLE",
    "Server-side JavaScript": "V8",
  }).flatMap(([feature, names]) => names.split(" ").map((name): [string, string] => [name, feature])),
);
