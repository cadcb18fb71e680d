import Link from "next/link";
import type { ReactNode } from "react";
import { splitId } from "@/lib/domain/changes/document";
import { collectionAddress } from "@/lib/domain/urls/addresses";
import { useDatabase } from "../client/database-context";
import { IdIcon } from "./id-icon";

/** Opens a document in its table. */
export function DocumentLink({
  id,
  tabIndex,
  children = id,
}: {
  id: string;
  tabIndex?: number;
  children?: ReactNode;
}): ReactNode {
  const { database } = useDatabase();
  const { collection, key } = splitId(id);
  return (
    <Link
      prefetch={false}
      tabIndex={tabIndex}
      title={id}
      href={collectionAddress(database, collection, { key })}
      className="inline-flex max-w-full min-w-0 items-center gap-1.5 align-top hover:text-accent-ink hover:underline"
    >
      <IdIcon id={id} />
      <span className="truncate">{children}</span>
    </Link>
  );
}
