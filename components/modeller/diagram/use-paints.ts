import { useMemo } from "react";
import { areaLooks } from "@/lib/domain/model/diagram/area-looks";
import type { Area } from "@/lib/domain/model/diagram/diagram";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import { useDraft } from "../draft/draft-context";
import { useDraftLook } from "../draft/use-draft-look";
import { THEME } from "./theme-colours";

const RESHAPING = [
  "create-collection",
  "add-vertex-collection",
  "add-definition",
  "replace-definition",
  "rename-collection",
];

export function usePaints(areas: Area[]): Paints {
  const { steps } = useDraft();
  const lookOf = useDraftLook();
  return useMemo(() => {
    const drafted = new Set(
      steps.filter(({ kind }) => RESHAPING.includes(kind)).map(({ collection }) => collection),
    );
    return { colours: THEME, lookOf: areaLooks(areas, lookOf), isDrafted: (id) => drafted.has(id) };
  }, [steps, lookOf, areas]);
}
