import { aql, collectionRef, join, type Query } from "@/lib/domain/aql/aql";
import { keyProblem } from "@/lib/domain/changes/key-problem";
import { attributeOf } from "@/lib/domain/filter/condition-aql";
import { SEARCH_ANALYZER, SEARCH_INDEX } from "@/lib/domain/model/search-index";
import { foldLetters, spellingsOf } from "@/lib/domain/search/fold-letters";
import { RANK, RANK_STEP, scoreOf, textsOf } from "@/lib/domain/search/match-aql";
import { MAX_CANDIDATES, type SearchedCollection } from "@/lib/domain/search/search-state";
import type { Connection } from "@/lib/server/arango/connection";
import { MAX_MATCHES, type Match } from "./best-matches";

const MAX_WORDS = 8;
/** ArangoDB multiplies out a filter's ANDs and ORs before it chooses an index. */
const MAX_COMBINATIONS = 500;
const MAX_SECONDS = 20;
/** In bytes and by language alike. */
const HIGHEST_KEY = "z".repeat(254);

/** In a short word or a number, one other sign makes another word. */
function allowsTypo(word: string): boolean {
  return /^\D{4,}$/u.test(word) || /\p{L}{5}/u.test(word);
}

function fieldOf(name: string): Query {
  const [list = [], inner] = name.split("[*]").map((part) => part.split(".").filter(Boolean));
  const field = attributeOf(aql`doc`, list);
  return inner ? attributeOf(aql`${field}[*]`, inner) : field;
}

/**
 * Each word must be in some field. Only functions are used: ArangoDB may take `a == 1 AND a == 2` for impossible,
 * which it is not among a field's words.
 */
function conditionFor(fields: string[], words: string[], starts: boolean, typos: boolean): Query {
  function testsOf(word: string, field: Query): Query[] {
    const distance = typos && allowsTypo(word) ? 1 : 0;
    return [
      ...(starts ? [aql`STARTS_WITH(${field}, ${spellingsOf(word)})`] : []),
      ...(distance || !starts ? [aql`LEVENSHTEIN_MATCH(${field}, ${word}, ${distance}, true)`] : []),
    ];
  }
  const everyWordIn = (some: Query[]): Query =>
    join(
      words.map(
        (word) =>
          aql`(${join(
            some.flatMap((field) => testsOf(word, field)),
            " OR ",
          )})`,
      ),
      " AND ",
    );
  const all = fields.map(fieldOf);
  const combinations = words.reduce((count, word) => count * all.length * testsOf(word, all[0]!).length, 1);
  if (combinations <= MAX_COMBINATIONS) return everyWordIn(all);
  return join(
    all.map((field) => aql`(${everyWordIn([field])})`),
    " OR ",
  );
}

/** The text's words as the index has them. The longest narrow a search most. */
export async function wordsOf(db: Connection, text: string): Promise<string[]> {
  const [words = []] = await db.query<string[]>(aql`RETURN TOKENS(${text}, ${SEARCH_ANALYZER})`);
  return [...new Set(words)].sort((a, b) => b.length - a.length).slice(0, MAX_WORDS);
}

/**
 * Whole words are asked for apart from their starts, so that the many which start alike cannot crowd them out.
 * `hasUnranked` tells that a query stopped at its limit.
 */
export async function searchIndex(
  db: Connection,
  { name, searchable }: SearchedCollection,
  { text, words, typos }: { text: string; words: string[]; typos: boolean },
  signal?: AbortSignal,
): Promise<{ matches: Match[]; hasUnranked: boolean }> {
  if (words.length === 0 || (typos && !words.some(allowsTypo))) return { matches: [], hasUnranked: false };
  const wanted = foldLetters(text);
  const query = (starts: boolean): Query => aql`
    FOR doc IN ${collectionRef(name)} OPTIONS { indexHint: ${SEARCH_INDEX}, forceIndexHint: true }
      FILTER ${conditionFor(searchable, words, starts, typos)}
      LIMIT ${MAX_CANDIDATES}
      LET texts = ${textsOf(aql`doc`, wanted)}
      RETURN [${scoreOf(aql`doc`, aql`texts`, wanted, typos ? RANK.typo : RANK.words)}, doc._key]`;
  const found = await Promise.all(
    [false, true].map((starts) => db.query<Match>(query(starts), { signal, maxRuntime: MAX_SECONDS })),
  );
  return { matches: found.flat(), hasUnranked: found.some(({ length }) => length === MAX_CANDIDATES) };
}

/** The first keys that start with the text, from the primary index. */
export async function searchKeys(
  db: Connection,
  collection: string,
  text: string,
  signal?: AbortSignal,
): Promise<Match[]> {
  if (keyProblem(text)) return [];
  // Without the upper bound, a cluster may merge other shards' later keys in before those that match.
  const keys = await db.query<string>(
    aql`
      FOR doc IN ${collectionRef(collection)}
        FILTER doc._key >= ${text} AND doc._key <= ${text + HIGHEST_KEY}
        SORT doc._key
        LIMIT ${MAX_MATCHES}
        RETURN doc._key`,
    { signal, maxRuntime: MAX_SECONDS },
  );
  return keys
    .filter((key) => key.startsWith(text))
    .map((key) => [RANK.valueStart * RANK_STEP + key.length, key]);
}
