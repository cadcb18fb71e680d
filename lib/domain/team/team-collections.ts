import { PRESENCE_COLLECTION } from "@/lib/domain/catalogue/collections";

/** The rights presets, each of which may do all that those before it may. */
export const ROLES = ["viewer", "contributor", "editor", "administrator"] as const;
export type Role = (typeof ROLES)[number];

export interface TeamCollection {
  name: string;
  /** The lowest role that must be able to write it. Every role reads it. */
  writer: Role;
  /** The attributes of each persistent index. */
  indexes: string[][];
  /** The attribute that says when the server removes a document. */
  expiry?: string;
}

export const TEAM = {
  /** Who did what and when: one entry for each save, bulk edit, import or console write. */
  history: {
    name: "edgewise_history",
    writer: "editor",
    indexes: [["user"], ["unfinished.kind"], ["graphs[*]"]],
  },
  /** Each document of a history entry, before and after. */
  changes: { name: "edgewise_changes", writer: "editor", indexes: [["document"]] },
  comments: { name: "edgewise_comments", writer: "contributor", indexes: [["subject"]] },
  proposals: { name: "edgewise_proposals", writer: "contributor", indexes: [["status"], ["author"]] },
  /** Saved views, queries and import mappings, and the models' annotations. */
  shared: { name: "edgewise_shared", writer: "contributor", indexes: [["kind"]] },
  settings: { name: "edgewise_settings", writer: "administrator", indexes: [] },
  /** Who has which document open. */
  presence: { name: PRESENCE_COLLECTION, writer: "contributor", indexes: [], expiry: "expiresAt" },
} satisfies Record<string, TeamCollection>;

export const TEAM_COLLECTIONS: TeamCollection[] = Object.values(TEAM);

export function mayWrite(role: Role, { writer }: TeamCollection): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(writer);
}
