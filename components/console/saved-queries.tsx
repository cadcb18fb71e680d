import { useMutation } from "@tanstack/react-query";
import Link from "next/link";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import { SavedItemList } from "@/components/team/saved-item-list";
import { useSavedItems } from "@/components/team/use-saved-items";
import { Button, FailureNotice, Spinner, toast } from "@/components/ui";
import { useDatabase, useLongWork } from "@/components/ui/client";
import type { ResultGraph } from "@/lib/api/console";
import { SAVED_QUERY, type ConsoleQuery } from "@/lib/domain/console/console-query";
import { readParameter, toBindVars, type TypedParameter } from "@/lib/domain/console/parameters";
import { openParameters, withSelection } from "@/lib/domain/console/selection-query";
import { refuse } from "@/lib/domain/failure/failure";
import type { SavedItem } from "@/lib/domain/team/saved-item";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { ParameterForm } from "./parameter-form";
import { describeOmissions } from "./result/describe-omissions";

export interface SavedQueryRunnerProps {
  /** The ids of the selected vertices, in the order in which they were selected. */
  selection: string[];
  onResult: (graph: ResultGraph) => void;
}

interface AskedQuery {
  name: string;
  query: ConsoleQuery;
  parameters: TypedParameter[];
}

function ParameterStep({
  asked,
  onRun,
  onBack,
}: {
  asked: AskedQuery;
  onRun: (query: ConsoleQuery) => void;
  onBack: () => void;
}): ReactNode {
  const [parameters, setParameters] = useState(asked.parameters);
  const [tried, setTried] = useState(false);
  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    setTried(true);
    if (parameters.some((parameter) => readParameter(parameter).problem)) return;
    onRun({ ...asked.query, bindVars: { ...asked.query.bindVars, ...toBindVars(parameters) } });
  }
  return (
    <form aria-label={asked.name} onSubmit={submit} className="flex flex-col gap-3 px-2 pt-1 pb-2">
      <h3 className="truncate font-medium">{asked.name}</h3>
      <ParameterForm
        parameters={parameters}
        showMissing={tried}
        onChange={(changed) =>
          setParameters(parameters.map((one) => (one.name === changed.name ? changed : one)))
        }
      />
      <div className="flex justify-end gap-2">
        <Button size="sm" onClick={onBack}>
          Back
        </Button>
        <Button size="sm" type="submit" variant="primary" autoFocus>
          Run
        </Button>
      </div>
    </form>
  );
}

export function SavedQueries({ selection, onResult }: SavedQueryRunnerProps): ReactNode {
  const { database } = useDatabase();
  const saved = useSavedItems(SAVED_QUERY);
  const work = useLongWork("console/query-graph");
  const [asked, setAsked] = useState<AskedQuery>();
  async function run(query: ConsoleQuery): Promise<void> {
    const graph = await work.start(query);
    if (!graph) return;
    if (graph.vertices.length === 0) refuse("not-found", "The query found no vertex or edge.");
    const omissions = describeOmissions(graph);
    if (omissions) toast.warning(omissions);
    onResult(graph);
  }
  const runAsked = useMutation({ mutationFn: run });

  async function open(stored: ConsoleQuery, { name }: SavedItem): Promise<void> {
    const query = withSelection(stored, selection);
    const parameters = openParameters(query, selection);
    if (parameters.length === 0) return run(query);
    setAsked({ name, query, parameters });
  }

  function goBack(): void {
    setAsked(undefined);
    runAsked.reset();
    work.reset();
  }
  return (
    <>
      <FailureNotice error={work.error ?? runAsked.error} />
      {work.running && (
        <div className="flex items-center gap-2 px-2 py-1">
          <Spinner /> <span className="flex-1">Running…</span>
          <Button size="sm" onClick={work.cancel}>
            Cancel
          </Button>
        </div>
      )}
      {asked ? (
        <ParameterStep asked={asked} onRun={runAsked.mutate} onBack={goBack} />
      ) : (
        <SavedItemList saved={saved} onOpen={open} />
      )}
      <p className="mt-1 border-t px-2 pt-2 pb-1 text-xs text-muted">
        <code>@selection</code> holds the ids of the selected vertices, <code>@start</code> the first and{" "}
        <code>@target</code> the second. Any other parameter is asked for. Write and save queries in the{" "}
        <Link className="link" prefetch={false} href={databaseAddress(database, "query")}>
          console
        </Link>
        .
      </p>
    </>
  );
}
