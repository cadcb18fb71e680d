import type { Change } from "./change";
import { splitId } from "./document";

const MAX_SAVES = 20;

export interface RecentSave {
  /** Names the user and the database. */
  owner: string;
  changes: Change[];
  /** Missing where the changes were only proposed. */
  undo?: () => Promise<void>;
}

/** The saves that can still be undone with a key. */
export class RecentSaves {
  private saves: RecentSave[] = [];

  add(save: RecentSave): void {
    this.saves = [...this.saves, save].slice(-MAX_SAVES);
  }

  remove(save: RecentSave): void {
    this.saves = this.saves.filter((one) => one !== save);
  }

  clear(): void {
    this.saves = [];
  }

  lastIn(owner: string, collection: string): RecentSave | undefined {
    const isHere = (change: Change): boolean =>
      (change.kind === "create" ? change : splitId(change.id)).collection === collection;
    return this.saves.findLast((save) => save.owner === owner && save.changes.some(isHere));
  }
}
