import { useMutation } from "@tanstack/react-query";
import { Asterisk, ChevronDown, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Table, toastFailure } from "@/components/ui";
import { useAction, useDatabase } from "@/components/ui/client";
import type { Rights } from "@/lib/api/admin";
import * as actions from "@/lib/api/admin-actions";
import { WILDCARD, withChanges, type GrantChange, type Place } from "@/lib/domain/admin/grants";
import { matchingPreset, type DatabaseContents } from "@/lib/domain/admin/presets";
import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import { PresetDialog } from "./preset-dialog";
import { rightsColumns, type RightsRow } from "./rights-columns";
import { placeName, ROLE_WORDS } from "./wording";

function wildcardRow(place: Place): RightsRow {
  const heading = (
    <span className={`flex items-center gap-1.5 text-muted ${place.collection ? "pl-5.5 font-normal" : ""}`}>
      <Asterisk /> {place.collection ? "Any collection" : "Any database"}
    </span>
  );
  return { place, heading };
}

export function RightsMatrix({ user, rights }: { user: string; rights: Rights }): ReactNode {
  const changeGrant = useAction(actions.changeGrant);
  const [opened, setOpened] = useState([useDatabase().database]);
  const [presetFor, setPresetFor] = useState<DatabaseContents>();
  const change = useMutation({
    mutationFn: (grant: GrantChange) => changeGrant({ user, ...grant }),
    onError: toastFailure,
  });
  const grants = change.isPending ? withChanges(rights.grants, [change.variables]) : rights.grants;

  function databaseRows(contents: DatabaseContents): RightsRow[] {
    const { name: database, collections } = contents;
    const isOpen = opened.includes(database);
    const role = matchingPreset(grants, contents);
    const heading = (
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpened(isOpen ? opened.filter((name) => name !== database) : [...opened, database])}
        className="flex items-center gap-1.5 text-left wrap-anywhere [&>svg]:text-muted"
      >
        {isOpen ? <ChevronDown /> : <ChevronRight />} {database}
      </button>
    );
    const label = role ? ROLE_WORDS[role].label : "Choose…";
    const preset = (
      <Button
        size="sm"
        aria-label={`Preset for ${database}: ${label}`}
        onClick={() => setPresetFor(contents)}
      >
        {label}
      </Button>
    );
    const own = { place: { database }, heading, preset };
    if (!isOpen) return [own];
    const dataFirst = collections
      .toSorted((a, b) => Number(isTeamCollection(a)) - Number(isTeamCollection(b)))
      .map((collection) => ({
        place: { database, collection },
        heading: <span className="block pl-5.5 font-normal wrap-anywhere">{collection}</span>,
      }));
    return [own, wildcardRow({ database, collection: WILDCARD }), ...dataFirst];
  }

  return (
    <>
      <div className="card overflow-x-auto">
        <Table
          aria-busy={change.isPending}
          rows={[
            ...rights.databases.flatMap(databaseRows),
            wildcardRow({ database: WILDCARD }),
            wildcardRow({ database: WILDCARD, collection: WILDCARD }),
          ]}
          columns={rightsColumns(grants, change.mutate)}
          keyOf={({ place }) => JSON.stringify(place)}
          labelOf={({ place }) => placeName(place)}
          rowClassName={({ place }) => place.collection !== undefined && "bg-canvas"}
        />
      </div>
      <p className="text-xs text-muted">
        A level that is set always decides. Where none is, the highest of the wildcards, the database and
        _system applies. Write on a database means administering it, and on _system the whole server.
      </p>
      {presetFor && (
        <PresetDialog
          user={user}
          grants={grants}
          contents={presetFor}
          onClose={() => setPresetFor(undefined)}
        />
      )}
    </>
  );
}
