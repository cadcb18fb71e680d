import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import { splitId } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import { stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import type { CopyRequest } from "@/lib/domain/model/copy-request";
import { describeIndex } from "@/lib/domain/model/indexes";
import type { LiveState } from "@/lib/domain/model/live-state";
import { smartKeyOf, smartKeyProblem } from "@/lib/domain/model/smart-key";
import { countOf } from "@/lib/domain/text/format";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { readSmartValues, type SmartSource } from "./smart-values";

const EXAMPLES = 3;
const EXAMPLE_LENGTH = 80;

const vertexCount = (count: number): string => countOf(count, "vertex has", "vertices have");
const edgeCount = (count: number): string => countOf(count, "edge has", "edges have");

const PROBLEMS = {
  noValue: (count, attribute) => `${vertexCount(count)} no text in “${attribute}”`,
  badValue: (count, attribute) =>
    `${vertexCount(count)} a “${attribute}” that cannot begin a key, which takes only a to z, digits and _-.@()+,=;$!*'%`,
  longKey: (count) => `${vertexCount(count)} a key that would grow beyond 254 characters`,
  takenKey: (count) => `${vertexCount(count)} the key that another would get`,
  outside: (count) => `${edgeCount(count)} an end outside the graph's vertex collections`,
  dangling: (count) => `${edgeCount(count)} an end that does not exist, so its new key is unknown`,
  notDisjoint: (count, attribute) =>
    `${edgeCount(count)} ends that differ in “${attribute}”, which a disjoint graph forbids`,
} satisfies Record<string, (count: number, attribute: string) => string>;

type Problem = keyof typeof PROBLEMS;
type VertexRow = [id: string, value: Json];
type EdgeRow = [id: string, from: string, to: string];
type Note = (problem: Problem, example: string) => void;

async function checkVertices(smart: SmartSource, rows: VertexRow[], note: Note): Promise<void> {
  // A key that has its prefix already stays, and may be the one that its twin without the prefix gets.
  const twins: { id: string; twin: string; value: string }[] = [];
  for (const [id, value] of rows) {
    const { collection, key } = splitId(id);
    const problem = smartKeyProblem(key, value);
    if (problem)
      note(problem, value === null || problem === "longKey" ? id : `${id} with ${stringifyJson(value)}`);
    if (problem || typeof value !== "string") continue;
    const rest = key.slice(value.length + 1);
    if (smartKeyOf(rest, value) === key) twins.push({ id, twin: `${collection}/${rest}`, value });
  }
  const values = await readSmartValues(
    smart,
    twins.map(({ twin }) => twin),
  );
  for (const { id, twin, value } of twins) if (values.get(twin) === value) note("takenKey", id);
}

async function checkEdges(
  smart: SmartSource,
  { type, isDisjoint }: CopyRequest,
  rows: EdgeRow[],
  note: Note,
): Promise<void> {
  const values =
    type === "smart" &&
    (await readSmartValues(
      smart,
      rows.flatMap(([, ...ends]) => ends),
    ));
  for (const [id, from, to] of rows) {
    if (![from, to].every((end) => smart.vertices.includes(splitId(end).collection))) note("outside", id);
    else if (!values) continue;
    else if (!values.has(from) || !values.has(to)) note("dangling", id);
    else if (isDisjoint && values.get(from) !== values.get(to)) note("notDisjoint", id);
  }
}

/** A cluster enforces uniqueness within a shard only, and these graphs are sharded by key. */
function refuseUniqueIndexes(
  { capabilities, collections }: LiveState,
  { numberOfShards }: CopyRequest,
): void {
  if (!capabilities.cluster || numberOfShards === 1) return;
  const unfit = collections.flatMap(({ name, settings }) =>
    settings.indexes
      .filter(({ unique, fields }) => unique === true && !fields.includes("_key"))
      .map((index) => `the ${describeIndex(index)} of ${name}`),
  );
  if (unfit.length === 0) return;
  refuse("invalid", `Over several shards, the copy cannot have ${unfit.join(", nor ")}.`, {
    advice: "Nothing was changed. Drop each from the original, or replace it with one that is not unique.",
  });
}

/** Reads a graph batch by batch, and refuses if a SmartGraph or EnterpriseGraph could not hold all of it. */
export async function checkShardedCopy(
  smart: SmartSource,
  source: LiveState,
  request: CopyRequest,
  onProgress: (collection: string, done: number) => void,
): Promise<void> {
  refuseUniqueIndexes(source, request);
  const { db, attribute, signal } = smart;
  const found = new Map<Problem, { count: number; examples: string[] }>();
  const note: Note = (problem, example) => {
    const { count, examples } = found.get(problem) ?? { count: 0, examples: [] };
    if (count < EXAMPLES)
      examples.push(example.length > EXAMPLE_LENGTH ? `${example.slice(0, EXAMPLE_LENGTH)}…` : example);
    found.set(problem, { count: count + 1, examples });
  };
  let done = 0;
  async function scan<Row>(name: string, row: Query, check: (rows: Row[]) => Promise<void>): Promise<void> {
    const query = aql`FOR doc IN ${collectionRef(name)} RETURN ${row}`;
    for await (const rows of streamRows<Row>(db, query, BATCH_SIZE, signal)) {
      await check(rows);
      onProgress(name, (done += rows.length));
    }
  }
  for (const { name, settings } of source.collections) {
    if (settings.type === "edge")
      await scan<EdgeRow>(name, aql`[doc._id, doc._from, doc._to]`, (rows) =>
        checkEdges(smart, request, rows, note),
      );
    else if (request.type === "smart")
      await scan<VertexRow>(name, aql`[doc._id, doc[${attribute}]]`, (rows) =>
        checkVertices(smart, rows, note),
      );
  }
  const sentences = (Object.keys(PROBLEMS) as Problem[]).flatMap((problem) => {
    const { count, examples } = found.get(problem) ?? { count: 0, examples: [] };
    const more = count > examples.length ? ", …" : "";
    return count > 0 ? `${PROBLEMS[problem](count, attribute)} (${examples.join(", ")}${more}).` : [];
  });
  if (sentences.length > 0)
    refuse("invalid", sentences.join(" "), {
      advice: "Nothing was changed. Mend these in the original first.",
    });
}
