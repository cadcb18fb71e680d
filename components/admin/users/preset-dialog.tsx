import { useState, type ReactNode } from "react";
import { Field, FormDialog, Notice, Options, Radio, Select } from "@/components/ui";
import { useAction, useRead } from "@/components/ui/client";
import * as actions from "@/lib/api/admin-actions";
import { SYSTEM_DATABASE, type Grant } from "@/lib/domain/admin/grants";
import { matchingPreset, type DatabaseContents } from "@/lib/domain/admin/presets";
import { showsTeamFeatures } from "@/lib/domain/catalogue/collections";
import { ROLES, type Role } from "@/lib/domain/team/team-collections";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { ROLE_WORDS } from "./wording";

interface PresetDialogProps {
  user: string;
  grants: Grant[];
  contents: DatabaseContents;
  onClose: () => void;
}

export function PresetDialog({ user, grants, contents, onClose }: PresetDialogProps): ReactNode {
  const database = contents.name;
  const applyPreset = useAction(actions.applyPreset);
  const graphs = useRead("users/graphs", { database }).data ?? [];
  const [role, setRole] = useState<Role>(() => matchingPreset(grants, contents) ?? "viewer");
  const [graph, setGraph] = useState("");
  const hasTeam = contents.collections.some(showsTeamFeatures);
  const smartGraphs = graphs
    .filter(({ name, isSmart }) => isSmart && [name, ""].includes(graph))
    .map(({ name }) => name);
  return (
    <FormDialog
      title={`Give ${user} a role in ${database}`}
      submitLabel="Apply preset"
      onClose={onClose}
      onSubmit={() => applyPreset({ user, database, role, graph: graph || undefined })}
    >
      <Field label="Applies to">
        <Select value={graph} onChange={(event) => setGraph(event.target.value)}>
          <option value="">The whole database</option>
          <Options of={graphs.map(({ name }) => [name, `The graph ${name}`])} />
        </Select>
      </Field>
      <div role="radiogroup" aria-label="Role" className="flex flex-col gap-2">
        {ROLES.map((option) => {
          const needsTeam = option === "contributor" && !hasTeam;
          return (
            <Radio
              key={option}
              name="role"
              label={ROLE_WORDS[option].label}
              hint={
                needsTeam
                  ? `This needs team features, which are off in ${database}.`
                  : ROLE_WORDS[option].hint
              }
              disabled={needsTeam}
              checked={role === option}
              onChange={() => setRole(option)}
            />
          );
        })}
      </div>
      {graph && (
        <Notice>
          Other collections keep the level that {user} has now. Collections made later follow the database, so{" "}
          {user} can at least read them{hasTeam && ", and the history of the whole database too"}.
        </Notice>
      )}
      {role === "editor" && smartGraphs.length > 0 && (
        <Notice tone="warning">
          In a cluster, an Editor cannot change the edges of {listOf(smartGraphs)}, nor delete a vertex along
          with them. ArangoDB keeps the edges of a SmartGraph or EnterpriseGraph in system collections, which
          only an Administrator may write to.
        </Notice>
      )}
      {database === SYSTEM_DATABASE && (
        <Notice tone="warning">
          A level on _system also holds in every database that has none set, and its administrators manage all
          users.
        </Notice>
      )}
    </FormDialog>
  );
}
