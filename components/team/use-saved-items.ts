import { z } from "zod";
import { callRoute, useAction, useDatabase, useRead, useStored } from "@/components/ui/client";
import * as actions from "@/lib/api/team-actions";
import { refuse } from "@/lib/domain/failure/failure";
import type { Json } from "@/lib/domain/json/exact-json";
import { encodeStored } from "@/lib/domain/json/stored-json";
import { refuseNewer } from "@/lib/domain/team/format";
import {
  itemNameSchema,
  savedContentSchema,
  type SavedItem,
  type SavedKind,
} from "@/lib/domain/team/saved-item";
import { TEAM } from "@/lib/domain/team/team-collections";
import { useTeamDisabledReason } from "./use-team-disabled-reason";

export interface SavedItems<Value> {
  /** What one is called, such as "view". */
  noun: string;
  /** One's own, then the team's, each by name. */
  items: SavedItem[];
  /** Why this user cannot save for the team, or false if they can. */
  teamBlock: string | false;
  /** Why the team's items could not be listed. */
  error: Error | null;
  open: (item: Pick<SavedItem, "name" | "scope"> & Partial<SavedItem>) => Promise<Value>;
  /** Replaces the listed item of that name and scope, if there is one. */
  save: (name: string, scope: SavedItem["scope"], value: Value) => Promise<void>;
  remove: (item: SavedItem) => Promise<void>;
}

const ownSchema = z.array(savedContentSchema.extend({ name: z.string(), savedAt: z.string() }));

type OwnItems = z.output<typeof ownSchema>;

/** One's own items of a kind, as they are stored. */
export function useOwnItems(kind: string): ReturnType<typeof useStored<OwnItems>> {
  return useStored(`saved ${kind}`, 1, ownSchema, []);
}

/** Named items: one's own in this browser, the team's in the database. Its functions throw a FailureError. */
export function useSavedItems<Value>({ name: kind, version, schema }: SavedKind<Value>): SavedItems<Value> {
  const { database, user } = useDatabase();
  const saveSharedItem = useAction(actions.saveSharedItem);
  const removeSharedItem = useAction(actions.removeSharedItem);
  const [own, setOwn] = useOwnItems(kind);
  const enabled = !useTeamDisabledReason(TEAM.shared, "read");
  const shared = useRead("saved-items", { kind }, { enabled });
  const ownItems = own.map(({ name, savedAt }): SavedItem => ({
    name,
    savedAt,
    savedBy: user,
    scope: "mine",
  }));
  return {
    noun: kind,
    items: [...ownItems.sort((a, b) => a.name.localeCompare(b.name)), ...(shared.data ?? [])],
    teamBlock: useTeamDisabledReason(TEAM.shared, "write"),
    error: shared.error,
    async open({ name, scope }) {
      const content =
        scope === "team"
          ? await callRoute(database, "saved-items/open", { kind, name })
          : (own.find((item) => item.name === name) ?? refuse("not-found", `“${name}” has been deleted.`));
      refuseNewer(`“${name}”`, content.version, version);
      const parsed = schema.safeParse(content.value);
      return parsed.success ? parsed.data : refuse("invalid", `“${name}” is damaged and cannot be opened.`);
    },
    async save(typed, scope, value) {
      const { name } = itemNameSchema.parse({ kind, name: typed });
      // Refuses what `open` would call damaged.
      encodeStored(value, schema);
      const content = { name, version, value: value as Json };
      if (scope === "mine") {
        const savedAt = new Date().toISOString();
        return setOwn((items) => [...items.filter((item) => item.name !== name), { ...content, savedAt }]);
      }
      const rev = shared.data?.find((item) => item.name === name)?.rev;
      await saveSharedItem({ ...content, kind, rev });
    },
    async remove({ name, rev }) {
      if (rev === undefined) return setOwn((items) => items.filter((item) => item.name !== name));
      await removeSharedItem({ kind, name, rev });
    },
  };
}
