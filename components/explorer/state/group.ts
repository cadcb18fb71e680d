import { refuse } from "@/lib/domain/failure/failure";
import { withGroupOpen } from "@/lib/domain/graph/groups/group-positions";
import type { Group, GroupBy } from "@/lib/domain/graph/scene/grouping";
import { UNPLACED } from "@/lib/domain/graph/scene/grouping";
import { arranged, composed, fromLatest, recomposed } from "./compose";
import type { Explorer } from "./explorer";

export function groupVertices(explorer: Explorer, by: GroupBy): void {
  void explorer.work("Grouping…", async (signal) => {
    const scene = await fromLatest(explorer, (before) =>
      composed(explorer, { ...before, grouping: { by, groups: [] } }, {}, signal),
    );
    if (by.kind === "attribute" && scene.grouping.groups.every(({ id }) => id === UNPLACED))
      refuse("invalid", `No drawn vertex, apart from the start, has a value in “${by.attribute}”.`);
    explorer.commit(scene, { fitKey: explorer.state.fitKey + Number(!scene.map) });
  });
}

/** Each group moves all the rest, so more than this at once are laid out afresh. */
const MAX_IN_PLACE = 20;

function setManyOpen(explorer: Explorer, changed: readonly Group[], isOpen: boolean): void {
  const ids = new Set(changed.map(({ id }) => id));
  void explorer.work("Laying out…", async (signal) => {
    const scene = await fromLatest(explorer, async (before) => {
      const groups = before.grouping.groups.map((group) =>
        ids.has(group.id) ? { ...group, isOpen } : group,
      );
      const flipped = { ...before, grouping: { ...before.grouping, groups } };
      return before.map ? flipped : arranged(flipped, {}, signal);
    });
    explorer.commit(scene, { fitKey: explorer.state.fitKey + Number(!scene.map) });
  });
}

/** Opens or closes these groups where they stand. */
export function setGroupsOpen(explorer: Explorer, groups: readonly Group[], isOpen: boolean): void {
  if (groups.length > MAX_IN_PLACE) return setManyOpen(explorer, groups, isOpen);
  const scene = groups.reduce((before, { id }) => withGroupOpen(before, id, isOpen), explorer.state.scene);
  explorer.commit(scene);
  if (isOpen)
    explorer.canvas?.reveal(
      groups.flatMap(({ members }) => members.flatMap((id) => scene.positions.get(id) ?? [])),
    );
}

/** After a change to documents, which may now belong to another group or place. It is no step to undo. */
export function regroup(explorer: Explorer): void {
  const { grouping, map } = explorer.state.scene;
  if (!map && grouping.by.kind !== "attribute" && grouping.groups.length === 0) return;
  void explorer.work("Grouping…", async (signal) =>
    explorer.show(await fromLatest(explorer, (scene) => recomposed(explorer, scene, scene.graph, signal))),
  );
}
