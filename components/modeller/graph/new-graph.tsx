"use client";
import { useMutation } from "@tanstack/react-query";
import { Waypoints } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import {
  Button,
  FailureNotice,
  Field,
  Input,
  LinkButton,
  Loading,
  Notice,
  PageBody,
  PageHeader,
  Segmented,
} from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useAction, useDatabase, useStructureDisabledReason } from "@/components/ui/client";
import * as actions from "@/lib/api/modeller-actions";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse } from "@/lib/domain/failure/failure";
import { findByName } from "@/lib/domain/model/model";
import { EMPTY_DRAFT, withRevision } from "@/lib/domain/model/model-draft";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { useUngraphedEdges } from "../dialogs/use-ungraphed-edges";
import { useStoredDraft } from "../draft/use-stored-draft";
import { AnnotationsChoice } from "../files/annotations-choice";
import { ModelFileField } from "../files/model-file-field";
import { draftOfFile, readUpload } from "../files/read-upload";
import { GENERAL_FORM, GraphTypeForm, settingsOf } from "./graph-type-form";

const STARTS = [
  { value: "blank" as const, label: "Draw it" },
  { value: "file" as const, label: "From a model file" },
];

export function NewGraph(): ReactNode {
  const { database, graphs, capabilities } = useDatabase();
  const createGraph = useAction(actions.createGraph);
  const [router, block, ungraphed] = [useRouter(), useStructureDisabledReason(), useUngraphedEdges()];
  const [start, setStart] = useState<"blank" | "file">("blank");
  const [typed, setTyped] = useState("");
  const [form, setForm] = useState(GENERAL_FORM);
  const [annotated, setAnnotated] = useState(true);
  const { change } = useAnnotations();
  const name = typed.trim();
  const [, changeDraft, ready] = useStoredDraft({ graph: name });
  const upload = useMutation({
    mutationFn: readUpload,
    onSuccess: ({ graph }) => setTyped((current) => current || graph.name),
  });
  const create = useMutation({
    async mutationFn() {
      const graph = settingsOf(name, start === "file" ? GENERAL_FORM : form, capabilities.cluster);
      if (findByName(graphs, name))
        refuse("conflict", "A graph with that name exists already.", { field: "name" });
      if (start === "blank") {
        await createGraph(graph);
        changeDraft(EMPTY_DRAFT);
      } else {
        if (!upload.data) refuse("invalid", "Choose a model file.", { field: "file" });
        const { revision, changes } = await draftOfFile(database, upload.data, name);
        if (annotated) await change(changes);
        changeDraft(withRevision(EMPTY_DRAFT, revision));
      }
      router.push(graphAddress(database, name, "model"));
    },
  });
  const failure = create.error ? describeFailure(create.error) : undefined;
  const errorAt = (field: string): string | undefined =>
    failure?.field === field ? failure.message : undefined;
  // What was typed before the page's scripts run would be lost.
  if (!ready) return <Loading />;
  const fileFailure = upload.error ? describeFailure(upload.error) : undefined;
  return (
    <>
      <PageHeader title="New graph" icon={<Waypoints />} />
      <PageBody narrow>
        <form
          noValidate
          className="flex flex-col gap-4"
          onSubmit={(event) => {
            event.preventDefault();
            if (!block && !create.isPending) create.mutate();
          }}
        >
          {block && <Notice tone="warning">{block}</Notice>}
          <BypassNotice what="Creating a graph" />
          <div>
            <Segmented label="How to start" options={STARTS} value={start} onChange={setStart} />
          </div>
          {start === "file" && (
            <ModelFileField
              error={fileFailure ? [fileFailure.message, fileFailure.advice].join(" ") : errorAt("file")}
              onChange={(file) => (file ? upload.mutate(file) : upload.reset())}
            />
          )}
          {start === "file" && (
            <AnnotationsChoice file={upload.data} checked={annotated} onChange={setAnnotated} />
          )}
          <Field label="Name" error={errorAt("name")} className="max-w-sm">
            <Input autoFocus value={typed} onChange={(event) => setTyped(event.target.value)} />
          </Field>
          {start === "blank" && <GraphTypeForm form={form} errorAt={errorAt} onChange={setForm} />}
          {start === "blank" && form.type === "general" && ungraphed.length > 0 && (
            <Notice>
              The edges in {listOf(ungraphed)} belong to no graph. On the next page, Edgewise can propose
              definitions from them.
            </Notice>
          )}
          {!failure?.field && <FailureNotice error={create.error} />}
          <div className="flex gap-2">
            <Button
              type="submit"
              variant="primary"
              busy={create.isPending || create.isSuccess}
              disabledReason={block}
            >
              {start === "file" ? "Open as draft" : "Create graph"}
            </Button>
            <LinkButton variant="ghost" href={databaseAddress(database)}>
              Cancel
            </LinkButton>
          </div>
        </form>
      </PageBody>
    </>
  );
}
