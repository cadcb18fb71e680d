import { rowsQuery } from "@/lib/domain/explorer/documents-query";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import type { GraphRows } from "@/lib/domain/graph/scene/graph";
import {
  FIRST_LIMITS,
  FIRST_SECONDS,
  type Answer,
  type PatternSearch,
  type SearchProgress,
} from "@/lib/domain/patterns/answer";
import { joinsFrom } from "@/lib/domain/patterns/legs";
import { misfitOf, stopsAlong, type GraphAccess } from "@/lib/domain/patterns/model-steps";
import type { Pattern } from "@/lib/domain/patterns/pattern";
import { PatternWriter } from "@/lib/domain/patterns/pattern-writer";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { OutOfRoomError, Pacer, Room } from "./budget";
import { chooseStart } from "./choose-start";
import { collectGroups } from "./collect-groups";
import { collectPicture } from "./collect-picture";
import { collectMatches, collectVertices, type Collector, type RowReader } from "./collectors";
import { eachMatch } from "./each-match";
import { firstVertices } from "./first-vertices";
import { Matcher, type Hit, type Search } from "./matcher";
import { PatternReader } from "./pattern-reader";
import { Tally } from "./tally";

interface FindOptions {
  signal?: AbortSignal;
  report?: (progress: SearchProgress) => void;
  /** How many edges and vertices may be held at once. */
  roomSize?: number;
}

const ROOM_SIZE = 750_000;
/** A counted id takes far less than an edge that has been read. */
const COUNTED_IDS = 3_000_000;
/** Small, so that the first matches come soon. */
const FIRST_BATCH = 250;
const LARGEST_BATCH = 5000;
const FIRST_REPORT_MS = 1000;

function collectorFor({ pattern, start }: Search, limit: number, room: Room): Collector {
  const { view } = pattern;
  if (view.kind === "vertices") return collectVertices(pattern, view.node, limit);
  if (view.kind === "groups") return collectGroups(view, start.node, limit, room);
  return (view.kind === "matches" ? collectMatches : collectPicture)(pattern, limit);
}

function closedStops(access: GraphAccess, pattern: Pattern): string[] {
  const names = pattern.nodes.flatMap(({ step }) =>
    step && step.maxHops > 1 ? stopsAlong(access, pattern, step).closed : [],
  );
  return [...new Set(names)];
}

/** The start vertices that match, batch by batch, in bounded memory. A batch that does not fit is tried in parts. */
async function* hitsInBatches(search: Search, progress: SearchProgress): AsyncGenerator<Hit[]> {
  const { total, batches } = await firstVertices(search);
  progress.total = total;
  let matcher = new Matcher(search);
  let [size, largest] = [FIRST_BATCH, LARGEST_BATCH];
  for await (const rows of batches) {
    for (let at = 0; at < rows.length;) {
      if (matcher.room.isHalfFull) matcher = new Matcher(search);
      const some = rows.slice(at, at + size);
      const isFresh = matcher.room.isEmpty;
      const hits = await matcher.hitsAmong(search.start.node, some).catch((error: unknown) => {
        if (!(error instanceof OutOfRoomError) || (some.length === 1 && isFresh)) throw error;
      });
      if (!hits) {
        size = largest = Math.ceil(some.length / 4);
        continue;
      }
      yield hits;
      at += some.length;
      progress.done += some.length;
      size = Math.min(largest, size * 4);
    }
  }
}

/** Looks for a pattern, from its most selective end. At a limit it ends with what it has found, and says so. */
export async function findMatches(
  db: Connection,
  { graph, pattern, limit = FIRST_LIMITS[pattern.view.kind], seconds = FIRST_SECONDS }: PatternSearch,
  { signal, report, roomSize = ROOM_SIZE }: FindOptions = {},
): Promise<Answer> {
  const [named, collections] = await Promise.all([readGraph(db, graph), listCollections(db)]);
  const access = { graph: named, readable: collections.map(({ name }) => name) };
  const misfit = misfitOf(access, pattern);
  if (misfit) throw new FailureError(misfit);

  const deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
  const ended = signal ? AbortSignal.any([signal, deadline]) : deadline;
  const isLate = (): boolean => deadline.aborted && !signal?.aborted;
  const start = await chooseStart(db, pattern, ended).catch((error: unknown) => {
    if (!isLate()) throw error;
    return refuse(
      "limit",
      `The vertices that meet the conditions were not found within ${seconds} seconds.`,
      {
        advice: "An index on a condition's attribute makes that quick.",
      },
    );
  });

  const progress = { done: 0, total: 1 };
  const began = performance.now();
  let nextReport = FIRST_REPORT_MS;
  let soFar: Answer | undefined;
  async function reportIfDue(): Promise<void> {
    if (!report || performance.now() - began < nextReport) return;
    nextReport += Math.max(FIRST_REPORT_MS, nextReport / 4);
    if (tally.matches > (soFar?.matches ?? 0)) soFar = await answer();
    report({ ...progress, answer: soFar });
  }
  const pacer = new Pacer(ended, reportIfDue);
  const search = { access, pattern, start, pacer, roomSize, reader: new PatternReader(db, pattern, ended) };
  const room = new Room(COUNTED_IDS);
  const tally = new Tally(pattern, room);
  const collector = collectorFor(search, limit, room);

  const readRows: RowReader = async (vertexIds, edgeIds) =>
    (await db.query<GraphRows>(rowsQuery(new PatternWriter(), vertexIds, edgeIds), { signal }))[0]!;
  const answer = async (cut?: Answer["cut"]): Promise<Answer> => ({
    matches: tally.matches,
    found: tally.found,
    shown: await collector.finish(readRows),
    start: { narrowest: start.narrowest, node: start.node },
    closed: closedStops(access, pattern),
    cut,
  });

  const joins = joinsFrom(pattern, start.node);
  try {
    for await (const hits of hitsInBatches(search, progress)) {
      await eachMatch(hits, start.node, joins, pacer, (match) => {
        collector.add(match);
        tally.add(match);
      });
      await reportIfDue();
    }
  } catch (error) {
    if (error instanceof OutOfRoomError) return answer("memory");
    if (isLate()) return answer("time");
    throw error;
  }
  return answer();
}
