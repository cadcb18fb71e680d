"use client";
import { useMutation } from "@tanstack/react-query";
import { Archive, Copy, Database, Plus, Trash2 } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { AdministratorsOnly } from "@/components/shell/administrators-only";
import { BackUpAllDialog } from "@/components/transfer/backup/back-up-all-dialog";
import { CopyDatabaseDialog } from "@/components/transfer/backup/copy-database-dialog";
import {
  Badge,
  Button,
  FormDialog,
  PageBody,
  PageHeader,
  ReadView,
  Table,
  toastFailure,
  type Column,
} from "@/components/ui";
import { useAction, useDatabase, useRead } from "@/components/ui/client";
import type { DatabaseSummary } from "@/lib/api/admin";
import * as actions from "@/lib/api/admin-actions";
import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { NewDatabaseDialog } from "./new-database-dialog";

function TeamFeatures({ name, teamFeatures }: DatabaseSummary): ReactNode {
  const turnOnTeamFeatures = useAction(actions.turnOnTeamFeatures);
  const turnOn = useMutation({ mutationFn: () => turnOnTeamFeatures({ name }), onError: toastFailure });
  if (teamFeatures) return <Badge tone="success">On</Badge>;
  return (
    <Button size="sm" busy={turnOn.isPending} onClick={() => turnOn.mutate()}>
      Turn on
    </Button>
  );
}

function CopyButton({ name }: DatabaseSummary): ReactNode {
  const [copying, setCopying] = useState(false);
  return (
    <>
      <Button size="sm" variant="ghost" icon={<Copy />} onClick={() => setCopying(true)}>
        Copy
      </Button>
      {copying && <CopyDatabaseDialog source={name} onClose={() => setCopying(false)} />}
    </>
  );
}

function DropButton({ name, collections }: DatabaseSummary): ReactNode {
  const { database } = useDatabase();
  const dropDatabase = useAction(actions.dropDatabase);
  const router = useRouter();
  const [dropping, setDropping] = useState(false);

  async function drop(): Promise<void> {
    await dropDatabase({ name });
    if (name === database) router.replace(databaseAddress(SYSTEM_DATABASE, "databases"));
  }

  return (
    <>
      <Button
        size="sm"
        variant="danger-quiet"
        icon={<Trash2 />}
        disabledReason={name === SYSTEM_DATABASE && "The server cannot do without _system."}
        onClick={() => setDropping(true)}
      >
        Drop
      </Button>
      {dropping && (
        <FormDialog
          title={`Drop ${name}?`}
          description={`Its ${countOf(collections, "collection")}, with all documents, graphs and history, cannot be brought back.`}
          submitLabel="Drop database"
          destructive
          typeToConfirm={name}
          onSubmit={drop}
          onClose={() => setDropping(false)}
        />
      )}
    </>
  );
}

const COLUMNS: Column<DatabaseSummary>[] = [
  {
    heading: "Name",
    rowHeader: true,
    cell: ({ name }) => (
      <Link href={databaseAddress(name)} prefetch={false} className="link wrap-anywhere">
        {name}
      </Link>
    ),
  },
  { heading: "Collections", className: "tabular-nums", cell: (row) => formatNumber(row.collections) },
  { heading: "Team features", className: "py-0", cell: (row) => <TeamFeatures {...row} /> },
  {
    heading: <span className="sr-only">Actions</span>,
    align: "right",
    cell: (row) => (
      <>
        <CopyButton {...row} />
        <DropButton {...row} />
      </>
    ),
  },
];

function DatabaseManager(): ReactNode {
  const read = useRead("databases", {});
  const [creating, setCreating] = useState(false);
  const [backingUp, setBackingUp] = useState(false);
  const buttons = (
    <>
      <Button icon={<Archive />} onClick={() => setBackingUp(true)}>
        Back up all
      </Button>
      <Button variant="primary" icon={<Plus />} onClick={() => setCreating(true)}>
        New database
      </Button>
    </>
  );
  return (
    <>
      <PageHeader title="Databases" icon={<Database />} actions={buttons} />
      <ReadView read={read}>
        {(databases) => (
          <PageBody narrow>
            <div className="flex flex-col gap-3">
              <div className="card overflow-hidden">
                <Table
                  rows={databases}
                  columns={COLUMNS}
                  keyOf={({ name }) => name}
                  labelOf={({ name }) => name}
                />
              </div>
              <p className="text-xs text-muted">
                Team features are history, comments, proposals and shared views. They are kept in collections
                named edgewise_* in the database itself.
              </p>
            </div>
          </PageBody>
        )}
      </ReadView>
      {backingUp && <BackUpAllDialog onClose={() => setBackingUp(false)} />}
      {creating && <NewDatabaseDialog onClose={() => setCreating(false)} />}
    </>
  );
}

export function DatabasesPage(): ReactNode {
  return (
    <AdministratorsOnly>
      <DatabaseManager />
    </AdministratorsOnly>
  );
}
