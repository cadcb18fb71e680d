import { sameJson } from "@/lib/domain/json/same-json";
import { fieldName, satisfies, sortIndexes } from "./indexes";
import { mergeConstraints } from "./merge-constraints";
import { mergeRule, mergeSets, mergeValue, partOf, type Settle, type Versions } from "./merge-rule";
import { sortedSet, type CollectionModel, type IndexModel, type Validation } from "./model";
import { searchableFields, withSearchable } from "./search-index";

const MERGED_BY_PART = ["name", "type", "from", "to", "constraints", "schema", "indexes"];

function mergeSchema(schemas: Versions<Validation | null>, settle: Settle): Validation | null {
  return mergeValue(schemas, () => {
    if (!schemas.mine || !schemas.theirs) return settle("validation", schemas);
    const present = partOf(
      schemas,
      (schema): Validation => schema ?? { level: "strict", message: "", rule: {} },
    );
    const [level, message] = [
      partOf(present, ({ level }) => level),
      partOf(present, ({ message }) => message),
    ];
    return {
      level: mergeValue(level, () => settle("validation level", level)),
      message: mergeValue(message, () => settle("validation message", message)),
      rule: mergeRule(
        partOf(present, ({ rule }) => rule),
        settle,
      ),
    };
  });
}

/** Two indexes that are versions of one: a collection has one TTL index, and one of each name. */
function rivals(a: IndexModel, b: IndexModel): boolean {
  return (
    (a.name !== undefined && a.name === b.name) ||
    (a.type === b.type && (a.type === "ttl" || sameJson(a.fields, b.fields)))
  );
}

function mergeIndexes(all: Versions<IndexModel[]>, settle: Settle): IndexModel[] {
  // Searchable fields are ticked one by one, so two people's ticks never conflict.
  const searchable = mergeSets(partOf(all, searchableFields));
  const indexes = partOf(all, (side) => withSearchable(side, []));
  const added = (side: IndexModel[], other: IndexModel[]): IndexModel[] =>
    side.filter((index) => ![...indexes.base, ...other].some((old) => sameJson(old, index)));
  const theirs = added(indexes.theirs, indexes.mine);
  const losers = added(indexes.mine, indexes.theirs).flatMap((mine) => {
    // The server fills in options, so this may be the draft's own index from an apply that stopped.
    if (theirs.some((index) => satisfies(index, mine))) return [mine];
    const rival = theirs.find((index) => rivals(index, mine));
    if (!rival) return [];
    const base = indexes.base.find((index) => rivals(index, mine));
    return [
      settle(`${mine.type} index on ${mine.fields.map(fieldName).join(", ")}`, {
        base,
        mine,
        theirs: rival,
      }) === mine
        ? rival
        : mine,
    ];
  });
  return sortIndexes(
    withSearchable(
      mergeSets(indexes).filter((index) => !losers.includes(index)),
      searchable,
    ),
  );
}

function mergeEnds(ends: Versions<string[]>, part: string, settle: Settle): string[] {
  const merged = mergeSets(ends);
  // Each took away the end that the other kept, which would leave no definition.
  return sortedSet(
    merged.length === 0 && ends.mine.length > 0 && ends.theirs.length > 0 ? settle(part, ends) : merged,
  );
}

/** Merges two changes to one collection by field, rule, index, end, constraint and setting. */
export function mergeCollection(versions: Versions<CollectionModel>, settle: Settle): CollectionModel {
  const { base, mine, theirs } = versions;
  const settings = (Object.keys({ ...base, ...mine }) as (keyof CollectionModel)[])
    .filter((setting) => !MERGED_BY_PART.includes(setting) && !sameJson(base[setting], mine[setting]))
    .map((setting) => {
      const values = partOf(versions, (version) => version[setting]);
      // A setting that the base leaves to the server has that choice in `theirs`, which is nobody's change.
      return [
        setting,
        values.base === undefined
          ? values.mine
          : mergeValue(values, () => settle(`setting ${setting}`, values)),
      ];
    });
  return {
    ...theirs,
    ...Object.fromEntries(settings),
    name: mine.name,
    type: mine.type,
    from: mergeEnds(
      partOf(versions, ({ from }) => from),
      "sources",
      settle,
    ),
    to: mergeEnds(
      partOf(versions, ({ to }) => to),
      "targets",
      settle,
    ),
    constraints: mergeConstraints(
      partOf(versions, ({ constraints }) => constraints),
      settle,
    ),
    schema: mergeSchema(
      partOf(versions, ({ schema }) => schema),
      settle,
    ),
    indexes: mergeIndexes(
      partOf(versions, ({ indexes }) => indexes),
      settle,
    ),
  };
}
