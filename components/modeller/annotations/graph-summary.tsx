import type { ReactNode } from "react";
import { Button, FailureNotice } from "@/components/ui";
import { useAnnotations, type AnnotationsState } from "@/components/ui/annotations/annotations-context";
import { useOwnGraph } from "@/components/ui/annotations/own-annotations";
import { useGraphAnnotation } from "@/components/ui/annotations/use-graph-annotation";
import { DescriptionField } from "./description-field";

const WHERE_KEPT: Record<AnnotationsState["access"], string> = {
  write: "Descriptions, colours and positions are shared with the team as you change them.",
  read: "You see the team's diagram. Your own moves and colours stay in this browser.",
  none: "Without team features, descriptions, colours and positions stay in this browser.",
};

/** The graph's description, and who sees it. */
export function GraphSummary({ graph }: { graph: string }): ReactNode {
  const { access, error, change, changeOwn } = useAnnotations();
  const own = useOwnGraph(graph);
  return (
    <div className="flex flex-col gap-1.5 border-b p-3">
      <DescriptionField
        label="Graph description"
        placeholder="Describe what this graph is for"
        value={useGraphAnnotation(graph).description}
        onSave={(description) => change([{ kind: "edit-graph", graph, description }])}
      />
      <p className="text-xs text-muted">{WHERE_KEPT[access]}</p>
      {access === "read" && (own.arranged || own.areas) && (
        <Button size="sm" className="self-start" onClick={() => changeOwn([{ kind: "forget-graph", graph }])}>
          Back to the team’s arrangement
        </Button>
      )}
      <FailureNotice error={error} />
    </div>
  );
}
