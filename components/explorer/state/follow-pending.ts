import { endsOf, type StoredDocument } from "@/lib/domain/changes/document";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { hiding, isDrawn, type Scene } from "@/lib/domain/graph/scene/scene";
import type { PendingChanges } from "@/lib/domain/proposals/pending";
import type { Explorer } from "./explorer";
import { followWrites } from "./follow-writes";
import { addByIds } from "./grow";

/** Each is placed by itself, so a bulk of them is left to the proposal's page. */
const MAX_DRAWN = 200;

/** Keeps the documents that the user proposes to create in the scene, so that they can be selected and connected. */
export class PendingCreations {
  private last?: PendingChanges;
  private fitKey?: number;
  /** Those that this picture has had, with their ends. The user may have hidden them since. */
  private readonly drawn = new Map<string, string>();

  constructor(private readonly explorer: Explorer) {}

  follow(pending: PendingChanges): void {
    const { explorer, last } = this;
    const { scene, fitKey, dialog, notice } = explorer.state;
    this.last = pending;
    if (fitKey !== this.fitKey) this.drawn.clear();
    this.fitKey = fitKey;
    const decided = [...(last?.values() ?? [])].filter(
      ({ id, document }) => document && !pending.get(id)?.document,
    );
    for (const { id } of decided) this.drawn.delete(id);
    if (decided.length > 0) void this.dropUnlessStored(decided.map(({ id }) => id)).catch(() => undefined);

    const { vertexCollections, edgeCollections } = explorer.scope;
    const all = [...pending.values()].flatMap(({ id, document }) =>
      document && [...vertexCollections, ...edgeCollections].includes(collectionOf(id)) ? [document] : [],
    );
    const isThere = (id: string): boolean => scene.graph.vertices.has(id);
    const joined = new Set(
      all
        .map(endsOf)
        .filter((ends) => ends.some(isThere))
        .flat(),
    );
    const isJustMade = ({ _id }: StoredDocument): boolean => Boolean(dialog) && !last?.has(_id);
    const belongs = (document: StoredDocument): boolean =>
      document._from
        ? endsOf(document).every(isThere)
        : scene.found.starts?.length === 0 || joined.has(document._id) || isJustMade(document);
    const due = all
      .filter((document) => this.drawn.get(document._id) !== endsOf(document).join(" ") && belongs(document))
      .slice(0, Math.max(0, MAX_DRAWN - this.drawn.size));
    for (const document of due) this.drawn.set(document._id, endsOf(document).join(" "));
    if (due.length > 0) {
      const written = due.map((after) => ({
        id: after._id,
        before: isThere(after._id) ? after : null,
        after,
      }));
      followWrites(explorer, written, dialog?.kind === "vertex" ? dialog.at : undefined);
      explorer.set({ notice });
    }
    const missing = all
      .filter(isJustMade)
      .flatMap(endsOf)
      .filter((id) => !isThere(id) && !pending.get(id)?.document);
    if (missing.length > 0) addByIds(explorer, missing, []);
  }

  /** They have been approved, or else rejected or taken back. */
  private async dropUnlessStored(ids: string[]): Promise<void> {
    const { explorer } = this;
    const drawn = ids.filter((id) => isDrawn(explorer.state.scene.graph, id));
    const stored =
      drawn.length > 0 ? await explorer.call("explore/attributes", { ids: drawn, attributes: [] }) : [];
    const gone = new Set(ids.filter((id) => !stored.some(({ _id }) => _id === id) && !this.last?.has(id)));
    const without = (scene: Scene): Scene =>
      [...gone].some((id) => isDrawn(scene.graph, id)) ? hiding(scene, gone) : scene;
    const { scene, past, future } = explorer.state;
    explorer.show(without(scene), { past: past.map(without), future: future.map(without) });
  }
}
