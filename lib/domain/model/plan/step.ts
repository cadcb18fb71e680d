import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { Constrained, Constraints } from "@/lib/domain/constraints/constraints";
import type { CollectionModel, GraphSettings, IndexModel, Validation } from "../model";

export type ChangeableProperties = Partial<
  Pick<CollectionModel, "waitForSync" | "cacheEnabled" | "replicationFactor" | "writeConcern">
>;

/** `remake` marks the removal of what the plan adds again, because a setting is fixed at creation. */
type Removal = { drop: boolean; remake?: boolean };

/** One change to the database. `collection` is the name that it has when the step runs. */
export type Step =
  | { kind: "create-graph"; collection?: undefined; graph: GraphSettings }
  | ({ collection: string } & (
      | { kind: "rename-collection"; oldName: string }
      | { kind: "relink-edges"; oldName: string }
      | { kind: "create-collection"; settings: CollectionModel }
      | { kind: "add-vertex-collection"; creates: boolean; satellites: string[] }
      | ({ kind: "add-definition"; creates: boolean; satellites: string[] } & EdgeDefinition)
      | ({ kind: "replace-definition"; before: EdgeDefinition; satellites: string[] } & EdgeDefinition)
      | ({ kind: "remove-definition" } & Removal)
      | ({ kind: "remove-vertex-collection" } & Removal)
      | ({ kind: "drop-collection" } & Removal)
      | { kind: "set-properties"; properties: ChangeableProperties }
      | { kind: "set-schema"; schema: Validation | null; replaces: boolean }
      | ({ kind: "set-constraints"; previous?: Constraints } & Constrained)
      | { kind: "drop-index"; index: IndexModel }
      | { kind: "create-index"; index: IndexModel }
    ));

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;
