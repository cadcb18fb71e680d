import { Pencil } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { Button, Field, FormDialog, Input, Notice, Section, toast } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useAction, useDatabase, useStructureDisabledReason } from "@/components/ui/client";
import * as actions from "@/lib/api/modeller-actions";
import { refuse } from "@/lib/domain/failure/failure";
import { findByName } from "@/lib/domain/model/model";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { graphRenameDisabledReason, twinsOf } from "@/lib/domain/model/rename-graph";
import { TEAM } from "@/lib/domain/team/team-collections";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { useGraphEntries } from "../annotations/use-graph-entries";
import { useDraft } from "../draft/draft-context";

function RenameGraphDialog({ graph, onClose }: { graph: string; onClose: () => void }): ReactNode {
  const { live } = useDraft();
  const { database } = useDatabase();
  const [router, entries] = [useRouter(), useGraphEntries()];
  const renameGraph = useAction(actions.renameGraph, { background: true });
  const [typed, setTyped] = useState(graph);
  const name = typed.trim();
  const finish = twinsOf(live).includes(name);

  async function rename(): Promise<void> {
    if (name === graph) return;
    // The server refuses this too, but by then the other graph's entries in this browser would be overwritten.
    if (!finish && findByName(live.otherGraphs, name))
      refuse("conflict", "A graph with that name exists already.", { field: "name" });
    const request = { graph, name, finish };
    const queries = await entries.follow(request, () => renameGraph(request));
    toast.success(`Renamed ${graph} to ${name}.`);
    if (queries.length > 0) {
      const names = listOf(queries.map((query) => `“${query}”`));
      toast.warning(`The team's saved queries still name ${graph}: ${names}.`, { duration: 20_000 });
    }
    router.replace(graphAddress(database, name, "settings"));
  }

  return (
    <FormDialog
      title={`Rename the graph ${graph}`}
      description="Its diagram, descriptions and saved views follow, as do your draft and style rules. Queries, programs, links and colleagues' drafts that use the old name do not."
      submitLabel={finish ? "Finish the rename" : "Rename"}
      onSubmit={rename}
      onClose={onClose}
    >
      {(errorAt) => (
        <>
          <BypassNotice what="Renaming a graph" />
          <Field label="New name" error={errorAt("name")}>
            <Input
              autoFocus
              value={typed}
              onFocus={(event) => event.target.select()}
              onChange={(event) => setTyped(event.target.value)}
            />
          </Field>
          {finish && (
            <Notice tone="warning">
              {name} exists already, with the same definitions. It will take over, and {graph} will be
              removed.
            </Notice>
          )}
        </>
      )}
    </FormDialog>
  );
}

export function RenameGraphSection({ graph }: { graph: string }): ReactNode {
  const { live } = useDraft();
  const lacksRight = useStructureDisabledReason();
  const { access } = useAnnotations();
  const [renaming, setRenaming] = useState(false);
  const unshared =
    access === "read" &&
    `Its diagram and saved views can follow only with the right to write ${TEAM.shared.name}.`;
  const twins = twinsOf(live);
  return (
    <Section
      title="Name"
      description="Renaming makes the graph anew over the same collections, then removes the old one. No document changes."
    >
      {twins.length > 0 && live.collections.length > 0 && (
        <Notice>
          The same definitions are also in {listOf(twins)}. If a rename stopped half way, repeat it to finish.
        </Notice>
      )}
      <Button
        icon={<Pencil />}
        className="self-start"
        disabledReason={lacksRight || graphRenameDisabledReason(live) || unshared}
        onClick={() => setRenaming(true)}
      >
        Rename graph…
      </Button>
      {renaming && <RenameGraphDialog graph={graph} onClose={() => setRenaming(false)} />}
    </Section>
  );
}
