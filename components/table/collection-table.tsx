"use client";
import { FilterX, History, Plus, Settings } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { useUnsavedDraft } from "@/components/editor/form/use-unsaved-draft";
import { NewDocumentDialog, unsavedNameOf } from "@/components/editor/new-document-dialog";
import { DocumentPanel } from "@/components/editor/panel/document-panel";
import { TableFacets, useFacetsShown } from "@/components/facets/table-facets";
import { ExportMenu } from "@/components/transfer/export/export-menu";
import { Button, EmptyState, LinkButton, PageHeader, ReadView } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { CollectionIcon } from "@/components/ui/collections/collection-icon";
import { Workspace } from "@/components/ui/workspace";
import { aql } from "@/lib/domain/aql/aql";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { forView, type TableView } from "@/lib/domain/table/table-view";
import type { ExportSource } from "@/lib/domain/transfer/export-request";
import { databaseAddress, withSearch } from "@/lib/domain/urls/addresses";
import { TableStage } from "./table-stage";
import { useTableAddress } from "./use-table-address";

function exportSourceOf(view: TableView): ExportSource {
  if (view.filter.length === 0 && view.sort === "_key") return { kind: "collection", name: view.collection };
  const { query, bindVars } = aql`${forView(view)} RETURN doc`;
  return {
    kind: "query",
    name: view.collection,
    query,
    bindVars: bindVars as JsonObject,
    collection: view.collection,
  };
}

export function CollectionTable({ collection }: { collection: string }): ReactNode {
  const { database } = useDatabase();
  const address = useTableAddress(collection);
  const { view, key, problem, open, setView } = address;
  const shape = useRead("documents/shape", { collection });
  const [facetsShown] = useFacetsShown(collection);
  const blocked = useEditDisabledReason()(collection);
  const [creating, setCreating] = useState<boolean>();
  const title = shape.data?.type === "edge" ? "New edge" : "New document";
  const [unsaved] = useUnsavedDraft(unsavedNameOf({ title, collections: [collection] }));
  // Decided once, or typing in another tab would open the dialog here.
  if (creating === undefined && shape.data) setCreating(Boolean(unsaved));
  const create = (label: string): ReactNode => (
    <Button variant="primary" icon={<Plus />} disabledReason={blocked} onClick={() => setCreating(true)}>
      {label}
    </Button>
  );
  return (
    <>
      <PageHeader
        title={collection}
        icon={<CollectionIcon name={collection} />}
        actions={
          shape.data && (
            <>
              <LinkButton
                variant="ghost"
                icon={<History />}
                href={withSearch(databaseAddress(database, "activity"), { collection })}
              >
                Changes
              </LinkButton>
              <LinkButton
                variant="ghost"
                icon={<Settings />}
                href={databaseAddress(database, "collections", collection, "settings")}
              >
                Settings
              </LinkButton>
              <ExportMenu
                variant="ghost"
                source={exportSourceOf(view)}
                heading={view.filter.length > 0 ? "All that match the filter" : "All documents"}
                disabledReason={problem}
              />
              {create(title)}
            </>
          )
        }
      />
      <ReadView read={shape}>
        {(loaded) => (
          <Workspace
            inspectorWidth={380}
            inspector={
              key ? (
                <DocumentPanel id={`${collection}/${key}`} onClose={() => open()} />
              ) : (
                facetsShown &&
                !problem && (
                  <TableFacets
                    collection={collection}
                    filter={view.filter}
                    onChange={(filter) => setView({ filter })}
                  />
                )
              )
            }
          >
            {problem ? (
              <EmptyState
                icon={<FilterX />}
                title={problem}
                actions={<Button onClick={() => setView({ filter: [] })}>Show all documents</Button>}
              />
            ) : (
              <TableStage shape={loaded} address={address} create={create("Create one")} />
            )}
          </Workspace>
        )}
      </ReadView>
      {creating && (
        <NewDocumentDialog
          title={title}
          collections={[collection]}
          onChanged={([written]) => written?.after && open(written.after._key)}
          onClose={() => setCreating(false)}
        />
      )}
    </>
  );
}
