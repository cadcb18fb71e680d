import { DocumentRefusal } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { getAttribute, isObject, type Value, type ValueObject } from "@/engine/core/value";
import { type Ordering, SEPARATOR } from "@/engine/storage/rows";
import { type AnalyzerDefinition, parseAnalyzer } from "./analyzer";
import { termOf } from "./terms";
import type { Tokenizer } from "./tokenizers";

interface IndexedField {
  name: string;
  /** Whether an object may stand there, as the index also names attributes inside it. */
  takesObjects: boolean;
  tokenize: Tokenizer;
}

/** Leaves out the fields that only a View can search. */
function indexedFields(
  definition: ValueObject,
  analyzers: Record<string, AnalyzerDefinition>,
): IndexedField[] {
  const all = (definition.fields as ValueObject[]).map((own): ValueObject => ({ ...definition, ...own }));
  return all
    .filter(({ searchField, trackListPositions }) => !searchField && !trackListPositions)
    .map(({ name, analyzer, includeAllFields, nested }) => ({
      name: name as string,
      takesObjects:
        Boolean(includeAllFields || nested) || all.some((other) => String(other.name).startsWith(`${name}.`)),
      tokenize: parseAnalyzer(analyzers[analyzer as string]).tokenize,
    }));
}

function unindexable(name: string, kind: string): DocumentRefusal {
  const message = `an inverted index takes single values, and the field '${name}' holds ${kind}`;
  return new DocumentRefusal(ERRORS.notImplemented, message);
}

/** As in ArangoDB, what is missing counts as null, and a list or object in a value's place is refused. */
function valueReader({ name, takesObjects }: IndexedField): (document: ValueObject) => Value[] {
  const [path = [], inner] = name.split("[*]").map((part) => part.split(".").filter(Boolean));
  function follow(start: Value, names: string[], endsInList: boolean): Value {
    let value = start;
    for (const [at, attribute] of names.entries()) {
      value = isObject(value) ? (getAttribute(value, attribute) ?? null) : null;
      if (endsInList && at === names.length - 1) break;
      if (Array.isArray(value) && !takesObjects) throw unindexable(name, "a list");
      if (isObject(value) && at === names.length - 1 && !takesObjects) throw unindexable(name, "an object");
    }
    return value;
  }
  return (document) => {
    const value = follow(document, path, inner !== undefined);
    if (!inner || value === null) return [value];
    return Array.isArray(value) ? value.map((item) => follow(item, inner, false)) : [];
  };
}

export function invertedOrdering(
  id: number,
  definition: ValueObject,
  analyzers: Record<string, AnalyzerDefinition>,
): Ordering {
  const fields = indexedFields(definition, analyzers).map((field) => ({
    ...field,
    read: valueReader(field),
  }));
  return {
    id,
    searchableFields: fields.map(({ name }) => name),
    check: (document) => fields.forEach(({ read }) => read(document)),
    positions(document) {
      const positions = new Set<string>();
      for (const [number, { read, tokenize }] of fields.entries()) {
        for (const value of read(document)) {
          if (typeof value === "object" && value !== null) continue;
          for (const token of typeof value === "string" ? tokenize(value) : [value])
            positions.add(termOf(number, token) + SEPARATOR + document._key);
        }
      }
      return [...positions];
    },
  };
}
