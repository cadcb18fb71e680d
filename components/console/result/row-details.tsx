import { X } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { splitId } from "@/lib/domain/changes/document";
import { idsInRows } from "@/lib/domain/console/ids-in-rows";
import { isJsonObject, stringifyJson, type Json } from "@/lib/domain/json/exact-json";
import { collectionAddress } from "@/lib/domain/urls/addresses";
import { AqlText } from "../editor/aql-text";
import { ExploreButton } from "./explore-button";

interface RowDetailsProps {
  title: string;
  row: Json;
  onClose: () => void;
}

export function RowDetails({ title, row, onClose }: RowDetailsProps): ReactNode {
  const { database, collections } = useDatabase();
  const ids = idsInRows([row], collections);
  const ownId = ids.find((id) => id === (isJsonObject(row) ? row._id : row));
  const { collection, key } = splitId(ownId ?? "");
  return (
    <aside aria-label="Details" className="flex w-80 shrink-0 flex-col border-l">
      <div className="flex h-10 shrink-0 items-center gap-1 pr-2 pl-3">
        <h3 className="min-w-0 flex-1 truncate font-semibold">{title}</h3>
        {ids.length > 0 && <ExploreButton ids={ids}>Explore</ExploreButton>}
        <IconButton size="sm" label="Close the details" icon={<X />} onClick={onClose} />
      </div>
      <div tabIndex={0} className="min-h-0 flex-1 overflow-y-auto px-3 pb-3 -outline-offset-2">
        {ownId && (
          <Link
            className="link mb-2 block truncate"
            prefetch={false}
            href={collectionAddress(database, collection, { key })}
          >
            Open {ownId}
          </Link>
        )}
        <AqlText text={stringifyJson(row, 2)} className="block" />
      </div>
    </aside>
  );
}
