import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { Constrained, Constraints } from "@/lib/domain/constraints/constraints";
import type { DataMigration, Migration } from "@/lib/domain/migrations/migration";
import type { CollectionModel, GraphSettings, IndexModel, Validation } from "../model";
import type { Placement } from "./prepared-collections";

export type ChangeableProperties = Partial<
  Pick<CollectionModel, "waitForSync" | "cacheEnabled" | "replicationFactor" | "writeConcern">
>;

/** `remake` marks the removal of what the plan adds again, because a setting is fixed at creation. */
type Removal = {
  drop: boolean;
  remake?: boolean;
  /** The migrations are to empty the collection first. */
  ifEmpty?: boolean;
};

interface Migrating {
  kind: "migrate";
  collection?: string;
  migration: Migration;
  /** It, on the collections' names at that point. Absent for an undo, and where it is only to be recorded. */
  run?: DataMigration;
  /** For an undo: what the other did in this database, and what to call that. */
  undoes?: DataMigration;
  undone?: Migration;
  /** Those that its edges must fit. */
  definitions: EdgeDefinition[];
}

/** One change to the database. `collection` is the name that it has when the step runs. */
export type Step =
  | { kind: "create-graph"; collection?: undefined; graph: GraphSettings }
  | Migrating
  | ({ collection: string } & (
      | { kind: "rename-collection"; oldName: string }
      | { kind: "relink-edges"; oldName: string }
      | { kind: "create-collection"; settings: CollectionModel; placement?: Placement }
      | { kind: "add-vertex-collection"; creates: boolean; satellites: string[] }
      | ({ kind: "add-definition"; creates: boolean; satellites: string[] } & EdgeDefinition)
      | ({ kind: "replace-definition"; before: EdgeDefinition; satellites: string[] } & EdgeDefinition)
      | ({ kind: "remove-definition" } & Removal)
      | ({ kind: "remove-vertex-collection" } & Removal)
      | ({ kind: "drop-collection" } & Removal)
      | { kind: "set-properties"; properties: ChangeableProperties }
      | { kind: "set-schema"; schema: Validation | null; replaces: boolean; resumes?: boolean }
      | { kind: "pause-validation"; schema: Validation }
      | ({
          kind: "set-constraints";
          previous?: Constraints;
          previousEnds?: Pick<Constrained, "from" | "to">;
        } & Constrained)
      | { kind: "drop-index"; index: IndexModel }
      | { kind: "create-index"; index: IndexModel }
    ));

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;
