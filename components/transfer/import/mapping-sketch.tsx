import type { ReactNode } from "react";
import { ModelSketch } from "@/components/modeller/diagram/model-sketch";
import { useRead } from "@/components/ui/client";
import type { Target } from "@/lib/domain/transfer/mapping";
import { mappingDiagram, placeInStrip } from "@/lib/domain/transfer/wizard/mapping-diagram";
import type { Preview } from "@/lib/domain/transfer/wizard/preview";

/** The model that a file's targets give. */
export function MappingSketch({ targets, preview }: { targets: Target[]; preview: Preview }): ReactNode {
  const counts = new Map(useRead("counts", {}).data);
  const diagram = mappingDiagram(targets, preview, counts);
  const links = diagram.links.map(({ id, from, to }) => `${id} from ${from.join(", ")} to ${to.join(", ")}`);
  return (
    <ModelSketch label={`Model: ${links.join("; ")}`} diagram={diagram} positions={placeInStrip(diagram)} />
  );
}
