import { splitId } from "@/lib/domain/changes/document";
import { isCardinality, renameInConstraints } from "@/lib/domain/constraints/constraints";
import { constraintIndexesOf } from "@/lib/domain/model/constraint-indexes";
import { enforcementOf } from "@/lib/domain/model/plan/enforcement";
import { storedAs, type LiveCollection, type LiveState } from "@/lib/domain/model/live-state";
import { findByName, type CollectionModel, type IndexModel, type Model } from "@/lib/domain/model/model";
import { spreadOf } from "@/lib/domain/model/plan/constraint-steps";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import type { Effect } from "@/lib/domain/model/plan/plan";
import { countOf } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { findViolations, type Violations } from "@/lib/server/constraints/find-violations";
import { DocumentCounter } from "./document-counter";

interface Surroundings {
  db: Connection;
  live: LiveState;
  target: Model;
  signal?: AbortSignal;
}

const EXAMPLES = 3;

function effectOf({ constraint, collection, count, fault, examples }: Violations): Effect {
  const subject = isCardinality(constraint) ? countOf(count, "vertex", "vertices") : countOf(count, "edge");
  return {
    tone: "warning",
    text: `${subject} in ${collection} ${count === 1 ? "breaks" : "break"} a rule already. ${fault} Nothing is deleted.`,
    examples: examples.map(({ id, caption }) => ({ ...splitId(id), text: caption })),
  };
}

/** Old edges keep a unique index from being built. The constraint is set all the same. */
export async function isIndexBlocked(
  { db, signal }: Surroundings,
  stored: LiveCollection | undefined,
  index: IndexModel,
): Promise<boolean> {
  if (!stored?.count || stored.constraintIndexes?.some(({ name }) => name === index.name)) return false;
  return (await new DocumentCounter(db, signal).duplicates(stored.name, index)).values > 0;
}

async function enforcementEffects(
  surroundings: Surroundings,
  wanted: CollectionModel,
  stored: LiveCollection | undefined,
): Promise<Effect[]> {
  const spreadBy = spreadOf(surroundings.live, surroundings.target, wanted, stored);
  const built: IndexModel[] = [];
  for (const index of constraintIndexesOf(wanted, spreadBy)) {
    if (!(await isIndexBlocked(surroundings, stored, index))) built.push(index);
  }
  const open = enforcementOf(wanted, built, spreadBy).filter(({ by }) => by !== "index");
  const names = open.map(({ name }) => `“${name}”`);
  const text = `Other clients, and AQL in the console, can still break ${listOf(names)}.`;
  return open.length > 0 ? [{ tone: "info", text }] : [];
}

/** What breaks a definition's wanted constraints already, and who will be held to them. */
export async function constraintEffects(
  surroundings: Surroundings,
  wanted: CollectionModel,
  stored: LiveCollection | undefined,
): Promise<Effect[]> {
  const { db, live, target, signal } = surroundings;
  // Until the renames have run, collections and edges still carry the old names.
  const ends = [...new Set([...wanted.from, ...wanted.to])].flatMap((name) => {
    const end = storedAs(
      live,
      findByName(target.collections, name) ?? { ...wanted, name, renamedFrom: name },
    );
    return end ? [[name, end] as const] : [];
  });
  const oldNames = new Map(ends.map(([name, end]) => [name, end.name]));
  const asStored = (names: string[]): string[] => names.map((name) => oldNames.get(name) ?? name);
  const { violations, unchecked } = await findViolations({
    db,
    name: stored?.name ?? wanted.name,
    isNew: !stored,
    definition: {
      from: asStored(wanted.from),
      to: asStored(wanted.to),
      constraints: renameInConstraints(wanted.constraints, oldNames),
    },
    readable: ends.filter(([, { count }]) => count !== null).map(([, { name }]) => name),
    maxExamples: EXAMPLES,
    signal,
  });
  const closed = ends.filter(([, { count }]) => count === null).map(([name]) => name);
  if (closed.length > 0)
    unchecked.push(`You have no access to ${listOf(closed)}, whose vertices were not checked.`);
  if (wanted.from.length === 0)
    unchecked.push("Outside a graph, edges per vertex and repeats are not counted.");
  const found = [
    ...violations.map(effectOf),
    ...unchecked.map((text): Effect => ({ tone: "warning", text })),
  ];
  if (found.length === 0 && stored?.count)
    found.push({ tone: "info", text: `Checked ${countOf(stored.count, "edge")}: every rule holds.` });
  return [...found, ...(await enforcementEffects(surroundings, wanted, stored))];
}
