import { useState, type ReactNode } from "react";
import { Checkbox, Field, FormDialog, Input, Select } from "@/components/ui";
import { useAction, useDatabase } from "@/components/ui/client";
import * as actions from "@/lib/api/admin-actions";
import type { NewDatabase } from "@/lib/domain/admin/database-input";
import { FirstUsers } from "./first-users";

type Defaults = NewDatabase["defaults"];

const COUNTS = [
  ["replicationFactor", "Copies of each shard"],
  ["writeConcern", "Copies needed to write"],
] as const;

export function NewDatabaseDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { cluster } = useDatabase().capabilities;
  const createDatabase = useAction(actions.createDatabase);
  const [draft, setDraft] = useState<NewDatabase>({ name: "", teamFeatures: true, users: [], defaults: {} });
  const set = (change: Partial<NewDatabase>): void => setDraft({ ...draft, ...change });
  const setDefault = (change: Defaults): void => set({ defaults: { ...draft.defaults, ...change } });
  return (
    <FormDialog
      title="New database"
      size="md"
      submitLabel="Create database"
      onClose={onClose}
      onSubmit={() => createDatabase(draft)}
    >
      {(errorAt) => (
        <>
          <Field label="Name" error={errorAt("name")}>
            <Input value={draft.name} onChange={(event) => set({ name: event.target.value })} />
          </Field>
          <Checkbox
            label="Turn team features on"
            hint="History, comments, proposals and shared views."
            checked={draft.teamFeatures}
            onChange={(event) => set({ teamFeatures: event.target.checked })}
          />
          <FirstUsers
            users={draft.users}
            errors={draft.users.map((_, index) => ({
              user: errorAt(`users.${index}.user`),
              password: errorAt(`users.${index}.password`),
              role: errorAt(`users.${index}.role`),
            }))}
            onChange={(users) => set({ users })}
          />
          <details open={cluster}>
            <summary className="section-title">Cluster defaults for new collections</summary>
            {!cluster && (
              <p className="mt-2 text-xs text-muted">This is a single server, where they have no effect.</p>
            )}
            <div className="mt-2 grid grid-cols-3 gap-2">
              <Field label="Sharding">
                <Select
                  value={draft.defaults.sharding ?? ""}
                  onChange={(event) =>
                    setDefault({ sharding: (event.target.value || undefined) as Defaults["sharding"] })
                  }
                >
                  <option value="">The server’s default</option>
                  <option value="flexible">Flexible</option>
                  <option value="single">OneShard</option>
                </Select>
              </Field>
              {COUNTS.map(([name, label]) => (
                <Field key={name} label={label} error={errorAt(`defaults.${name}`)}>
                  <Input
                    type="number"
                    min={1}
                    placeholder="Default"
                    value={draft.defaults[name] ?? ""}
                    onChange={({ target }) =>
                      setDefault({ [name]: target.value ? target.valueAsNumber : undefined })
                    }
                  />
                </Field>
              ))}
            </div>
          </details>
        </>
      )}
    </FormDialog>
  );
}
