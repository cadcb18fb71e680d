"use client";
import { useMutation } from "@tanstack/react-query";
import { Asterisk, ChevronDown, ChevronRight } from "lucide-react";
import { Fragment, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useDatabase } from "@/components/ui/client/database-context";
import { useAction } from "@/components/ui/client/use-action";
import { toastFailure } from "@/components/ui/toast";
import type { Rights } from "@/lib/api/admin";
import * as actions from "@/lib/api/admin-actions";
import { WILDCARD, withChanges, type GrantChange, type Place } from "@/lib/domain/admin/grants";
import { matchingPreset, type DatabaseContents } from "@/lib/domain/admin/presets";
import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import { PresetDialog } from "./preset-dialog";
import { LEVEL_COLUMNS, RightsRow } from "./rights-row";
import { ROLE_WORDS } from "./wording";

function wildcardHeading(label: string, indented: boolean): ReactNode {
  return (
    <span className={`flex items-center gap-1.5 text-muted ${indented ? "pl-5.5 font-normal" : ""}`}>
      <Asterisk /> {label}
    </span>
  );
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

  const row = (place: Place, heading: ReactNode, preset?: ReactNode): ReactNode => (
    <RightsRow key={place.collection} {...{ place, grants, heading, preset }} onChange={change.mutate} />
  );

  function databaseRows(contents: DatabaseContents): ReactNode {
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
    const dataFirst = collections.toSorted(
      (a, b) => Number(isTeamCollection(a)) - Number(isTeamCollection(b)),
    );
    return (
      <Fragment key={database}>
        {row({ database }, heading, preset)}
        {isOpen && row({ database, collection: WILDCARD }, wildcardHeading("Any collection", true))}
        {isOpen &&
          dataFirst.map((collection) =>
            row(
              { database, collection },
              <span className="block pl-5.5 font-normal wrap-anywhere">{collection}</span>,
            ),
          )}
      </Fragment>
    );
  }

  return (
    <>
      <div className="card overflow-x-auto">
        <table className="plain-table" aria-busy={change.isPending}>
          <thead>
            <tr>
              <th>Database and collection</th>
              {LEVEL_COLUMNS.map(({ title }) => (
                <th key={title} className="w-16 px-1 text-center">
                  {title}
                </th>
              ))}
              <th className="w-[26%]">In effect</th>
              <th className="text-right">Preset</th>
            </tr>
          </thead>
          <tbody>
            {rights.databases.map(databaseRows)}
            {row({ database: WILDCARD }, wildcardHeading("Any database", false))}
            {row({ database: WILDCARD, collection: WILDCARD }, wildcardHeading("Any collection", true))}
          </tbody>
        </table>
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
