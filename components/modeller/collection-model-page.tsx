"use client";
import { Table2, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { EmptyState, PageHeader } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { DraftControls } from "./draft-controls";
import { DraftProvider, useDraft } from "./draft/draft-context";
import { Missing } from "./draft/missing";
import { CollectionInspector } from "./inspector/collection-inspector";
import { UnfinishedMigration } from "./migrations/unfinished-migration";

function CollectionPage({ name }: { name: string }): ReactNode {
  const { model } = useDraft();
  const { database } = useDatabase();
  const router = useRouter();
  const collection = model.collections.find((each) => (each.renamedFrom ?? each.name) === name);
  const dropped = model.drop.includes(name);
  if (!collection && !dropped) return <Missing what={`collection “${name}”`} />;
  function follow(): void {
    if (!collection) router.replace(databaseAddress(database));
    else if (collection.name !== name)
      router.replace(databaseAddress(database, "collections", collection.name, "settings"));
  }
  return (
    <>
      <PageHeader title={name} icon={<Table2 />} actions={<DraftControls onApplied={follow} />} />
      <UnfinishedMigration />
      <div className="mx-auto flex min-h-0 w-full max-w-2xl flex-1 flex-col pt-3">
        {collection ? (
          <CollectionInspector collection={collection} />
        ) : (
          <EmptyState icon={<Trash2 />} title={`The draft drops ${name}`}>
            Review it to see the effect, or undo.
          </EmptyState>
        )}
      </div>
    </>
  );
}

/** The fields, indexes and settings of one collection, which need not belong to a graph. */
export function CollectionModelPage({ collection }: { collection: string }): ReactNode {
  return (
    <DraftProvider subject={{ graph: null, collection }}>
      <CollectionPage name={collection} />
    </DraftProvider>
  );
}
