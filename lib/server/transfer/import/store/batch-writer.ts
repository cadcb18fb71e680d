import { groupBy } from "@/lib/domain/collections/group-by";
import type { Entry } from "../map/row-mapper";
import { createEnds } from "./create-ends";
import type { EndChecker } from "./end-checker";
import type { EndFinder } from "./end-finder";
import { lookUpEnds } from "./resolve-ends";
import { buildSmartKeys, resolveSmartEnds } from "./smart-keys";
import { writeMatching } from "./write-matching";
import type { BatchContext } from "./batch-context";

export interface BatchSteps extends BatchContext {
  endFinder: EndFinder;
  endChecker: EndChecker;
  beforeWrite: (collection: string) => Promise<void>;
  /** Told of the vertices that were made from edges' ends. */
  onMade: (vertices: Entry[]) => Promise<void>;
}

const isOpen = ({ outcome }: Entry): boolean => !outcome;

async function prepareEnds(steps: BatchSteps, edges: Entry[]): Promise<void> {
  const { store, target, endFinder, endChecker } = steps;
  await endFinder.findEnds(target, edges);
  await lookUpEnds(store, target, edges);
  await resolveSmartEnds(steps, edges);
  await createEnds(endChecker, target, edges, async (collection, vertices) => {
    await steps.beforeWrite(collection);
    try {
      await store.write(collection, vertices, "ignore");
    } finally {
      await steps.onMade(vertices.filter(({ outcome }) => outcome === "created"));
    }
  });
  await endChecker.check(steps, edges);
}

async function writeGroup(steps: BatchSteps, collection: string, entries: Entry[]): Promise<void> {
  const { store, target } = steps;
  await buildSmartKeys(steps, collection, entries);
  const open = entries.filter(isOpen);
  if (open.length === 0) return;
  await steps.beforeWrite(collection);
  if (target.matchOn?.length)
    await writeMatching(store, collection, open, target.matchOn, target.onDuplicate);
  else await store.write(collection, open, target.onDuplicate);
}

/** Gives each entry its outcome. The run and the dry run share these steps, and differ only in the store. */
export async function writeBatch(steps: BatchSteps, entries: Entry[]): Promise<void> {
  const groups = [...groupBy(entries.filter(isOpen), (entry) => entry.collection)];
  const holdsEdges = (collection: string): boolean => steps.destinations.holdsEdges(collection, false);
  for (const [collection, group] of groups)
    if (!holdsEdges(collection)) await writeGroup(steps, collection, group);
  const edgeGroups = groups.filter(([collection]) => holdsEdges(collection));
  if (edgeGroups.length > 0)
    await prepareEnds(
      steps,
      edgeGroups.flatMap(([, group]) => group),
    );
  for (const [collection, group] of edgeGroups) await writeGroup(steps, collection, group.filter(isOpen));
}
