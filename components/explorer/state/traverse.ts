import { confirmLeave } from "@/components/ui";
import { runLayout } from "@/components/ui/canvas/run-layout";
import { leftOutNote } from "@/lib/domain/explorer/left-out";
import { hasPathFilters } from "@/lib/domain/explorer/path-queries";
import { findsPaths, traversalSchema, type Traversal } from "@/lib/domain/explorer/traversal";
import { searchOf, traversalIn } from "@/lib/domain/explorer/traversal-address";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { EMPTY_GRAPH, withRows, type Finding } from "@/lib/domain/graph/scene/graph";
import type { Scene } from "@/lib/domain/graph/scene/scene";
import type { Explorer } from "./explorer";
import { select } from "./select";

/** Puts another scene in place of all that is drawn. */
export function replaceScene(explorer: Explorer, scene: Scene): void {
  explorer.forget();
  explorer.commit(scene, { fitKey: explorer.state.fitKey + 1, chosenPath: undefined });
}

/** Lays out what was found, afresh apart from pinned vertices, and shows it. */
export async function drawFinding(
  explorer: Explorer,
  { vertices, edges, ...found }: Finding,
  starts: string[],
  signal: AbortSignal,
): Promise<void> {
  const graph = withRows(EMPTY_GRAPH, { vertices, edges });
  const before = explorer.state.scene;
  const fixed = new Map(
    [...before.positions].filter(([id]) => before.pinned.has(id) && graph.vertices.has(id)),
  );
  const positions = await runLayout(
    graph,
    found.paths ? { kind: "left-to-right", fixed, roots: starts.slice(0, 1) } : { fixed },
    signal,
  );
  replaceScene(explorer, { graph, positions, pinned: new Set(fixed.keys()), found: { ...found, starts } });
}

function nothingFound(traversal: Traversal, { paths, matches, cut }: Finding): string | undefined {
  const { mode, starts, target, direction, depth, minDepth } = traversal;
  const advice =
    (hasPathFilters(traversal) ? " The filters may rule it out." : "") +
    (direction === "any" ? "" : " Try any direction.");
  if (cut) return undefined;
  if (findsPaths(traversal) && paths?.length === 0) {
    const bound = mode === "all-paths" ? ` with a length from ${minDepth} to ${depth}` : "";
    return `There is no ${direction === "any" ? "" : `${direction} `}path from ${starts[0]} to ${target}${bound}.${advice}`;
  }
  if (matches?.length !== 0) return undefined;
  return mode === "common"
    ? `These vertices have no neighbour in common.${advice}`
    : `Nothing lies at a depth of ${minDepth} or more.${advice}`;
}

function run(explorer: Explorer, read: () => Traversal): void {
  explorer.cancel();
  void explorer.work("Traversing…", async (signal) => {
    const traversal = traversalSchema.parse(read());
    const finding = await explorer.call("explore/traverse", { traversal }, signal);
    const { mode, starts, target } = traversal;
    await drawFinding(explorer, finding, mode === "reach" ? starts : [...starts, target], signal);
    explorer.set({
      notice:
        [nothingFound(traversal, finding), leftOutNote(explorer.scope, finding)].filter(Boolean).join(" ") ||
        undefined,
      chosenPath: finding.paths?.length === 1 ? 0 : undefined,
    });
    if (finding.matches) select(explorer, finding.matches, true);
  });
}

/** Makes the address say `search`, without acting on it. */
export function setAddress(explorer: Explorer, search: string): void {
  if (explorer.takeAddress(search)) history.pushState(null, "", search ? `?${search}` : location.pathname);
}

export function followAddress(explorer: Explorer, search: URLSearchParams): void {
  run(explorer, () => {
    explorer.set({ draft: traversalIn(search) });
    return explorer.state.draft;
  });
}

export function editDraft(explorer: Explorer, changes: Partial<Traversal>): void {
  const { draft, failure } = explorer.state;
  explorer.set({ draft: { ...draft, ...changes }, failure: failure?.field ? undefined : failure });
}

/** Runs what the form holds, with these changes, and puts it in the address. */
export function traverse(explorer: Explorer, changes: Partial<Traversal> = {}): void {
  editDraft(explorer, changes);
  const { draft } = explorer.state;
  const { error } = traversalSchema.safeParse(draft);
  if (error) return explorer.set({ failure: describeFailure(error) });
  confirmLeave(() => {
    setAddress(explorer, searchOf(draft).toString());
    run(explorer, () => draft);
  });
}
