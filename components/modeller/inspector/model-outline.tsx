import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import { collectionsOfType } from "@/lib/domain/model/model";
import { GraphSummary } from "../annotations/graph-summary";
import { useDraft } from "../draft/draft-context";
import { MigrationList } from "../migrations/migration-list";
import { CollectionRows } from "./collection-rows";
import { PanelSection } from "./panel-section";

/** The diagram as a list, which is also the keyboard's way to each part of it. */
export function ModelOutline({
  graph,
  ...rows
}: {
  graph: string;
  focused?: string;
  onSelect: (name: string) => void;
}): ReactNode {
  const { model, steps } = useDraft();
  const migrations = steps.filter((step) => step.kind === "migrate");
  const leaving = steps.flatMap((step) => ("drop" in step && !step.remake ? [step] : []));
  return (
    <div className="min-h-0 flex-1 overflow-y-auto">
      <GraphSummary graph={graph} />
      {migrations.length > 0 && (
        <PanelSection title="Migrations">
          <MigrationList steps={migrations} />
        </PanelSection>
      )}
      <PanelSection title="Vertex collections">
        <CollectionRows collections={collectionsOfType(model, "document")} empty="None yet." {...rows} />
      </PanelSection>
      <PanelSection title="Edge definitions">
        <CollectionRows collections={collectionsOfType(model, "edge")} empty="None yet." {...rows} />
      </PanelSection>
      {leaving.length > 0 && (
        <PanelSection title="Leaving the graph">
          <ul className="flex flex-col gap-1.5">
            {leaving.map(({ collection, drop }) => (
              <li key={collection} className="flex justify-between gap-2">
                <span className="truncate text-muted line-through">{collection}</span>{" "}
                <Badge tone={drop ? "danger" : "neutral"}>
                  {drop ? "To be dropped" : "Kept in the database"}
                </Badge>
              </li>
            ))}
          </ul>
        </PanelSection>
      )}
    </div>
  );
}
