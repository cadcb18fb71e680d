import { useMemo, useState } from "react";
import { z } from "zod";
import { useStored } from "@/components/ui/client";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { tableColumns, withNewColumns } from "@/lib/domain/table/table-columns";
import type { TableRow } from "@/lib/domain/table/table-row";

export interface Columns {
  collection: string;
  /** Every attribute met so far, apart from the key, which is always shown. */
  known: string[];
  shown: string[];
  setShown: (names: string[], shown: boolean) => void;
}

const SHOWN_AT_FIRST = 24;
const MAX_KNOWN = 300;
/** Only the user's own choices are kept, so an attribute that appears later gets a column. */
const choicesSchema = z.array(z.tuple([z.string(), z.boolean()]));

export function useColumns(shape: CollectionShape, rows: TableRow[] | undefined): Columns {
  const [stored, store] = useStored(`columns ${shape.name}`, 1, choicesSchema, []);
  const current = useMemo(() => {
    const met = new Set<string>();
    for (const { document, previews } of rows ?? []) {
      if (met.size < MAX_KNOWN) for (const name of Object.keys({ ...document, ...previews })) met.add(name);
    }
    return tableColumns(shape, met);
  }, [shape, rows]);
  // A rare attribute that the user has chosen keeps its column, although no loaded row has it.
  const chosen = stored.flatMap(([name, isShown]) => (isShown ? [name] : []));
  // The order comes from a sample, which any save may change. Places are fixed from the first rows on.
  const [placed, setPlaced] = useState<string[]>([]);
  const known = withNewColumns(withNewColumns(placed, current, MAX_KNOWN), chosen, Infinity);
  if (rows && known !== placed) setPlaced(known);
  const choices = new Map(stored);
  return {
    collection: shape.name,
    known,
    shown: known.filter((name, place) => choices.get(name) ?? place < SHOWN_AT_FIRST),
    setShown: (names, shown) =>
      store([...new Map([...stored, ...names.map((name) => [name, shown] as const)])]),
  };
}
