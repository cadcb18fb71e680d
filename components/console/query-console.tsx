"use client";
import { Gauge, ListTree, Play, Plus, SquareTerminal, WandSparkles } from "lucide-react";
import { useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { AqlSyntaxError } from "@/aql-language/syntax-error";
import { Button, Loading, PageHeader, toast, usePageCommands } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { Workspace } from "@/components/ui/workspace";
import { formatQuery } from "@/lib/domain/console/format/format-query";
import { hasWrites, lex, parameterNames } from "@/lib/domain/console/language/lex";
import type { Mode } from "@/lib/domain/console/outcome";
import {
  parametersFor,
  readParameter,
  toBindVars,
  type TypedParameter,
} from "@/lib/domain/console/parameters";
import { NO_OPTIONS, readOptions } from "@/lib/domain/console/query-options";
import { sentence } from "@/lib/domain/text/format";
import { ConfirmWriteDialog } from "./confirm-write-dialog";
import { QueryEditor, type EditorHandle } from "./editor/query-editor";
import { Library } from "./library";
import { OptionsPopover } from "./options-popover";
import { ParameterForm } from "./parameter-form";
import { ProblemList } from "./problem-list";
import { RunPanel } from "./result/run-panel";
import { useRuns } from "./result/use-runs";
import { RunButtons } from "./run-buttons";
import { SnippetList } from "./snippet-list";
import { TabStrip } from "./tab-strip";
import { useProblems } from "./use-problems";
import { useQueryHistory } from "./use-query-history";
import { useSamples } from "./use-samples";
import { useTabs, type ConsoleTabs } from "./use-tabs";

export function QueryConsole(): ReactNode {
  const tabs = useTabs();
  return tabs.ready ? <LoadedConsole tabs={tabs} /> : <Loading />;
}

function LoadedConsole({ tabs }: { tabs: ConsoleTabs }): ReactNode {
  const { graphs, collections } = useDatabase();
  const history = useQueryHistory();
  const runIn = useRuns(history.add);
  const sample = useSamples();
  const editor = useRef<EditorHandle>(null);
  const form = useRef<HTMLElement>(null);
  const [refusedTab, setRefusedTab] = useState<number>();
  const [optionsOpen, setOptionsOpen] = useState(false);

  const { id, query: text, parameters: typed, options = NO_OPTIONS } = tabs.active;
  const run = runIn(id);
  const { unconfirmed } = run;
  const lexemes = useMemo(() => lex(text), [text]);
  const parameters = parametersFor(parameterNames(lexemes), typed);
  const query = { query: text, bindVars: toBindVars(parameters) };
  const problems = useProblems(text, run.outcome);

  function start(mode: Mode): void {
    editor.current?.closeSuggestions();
    const checked = readOptions(options).value;
    const unreadable = parameters.findIndex((parameter) => readParameter(parameter).problem);
    setRefusedTab(unreadable < 0 ? undefined : id);
    if (unreadable >= 0) form.current?.querySelectorAll<HTMLElement>("input, textarea")[unreadable]?.focus();
    else if (!checked) setOptionsOpen(true);
    else if (lexemes.length > 0) void run.start({ mode, query, options: checked });
  }
  function format(): void {
    if (lexemes.length === 0) return;
    try {
      editor.current?.reformat(formatQuery(text));
    } catch (error) {
      if (!(error instanceof AqlSyntaxError)) throw error;
      toast.error(`This cannot be formatted. Line ${error.line}: ${sentence(error.problem)}`);
      editor.current?.show({ from: error.start, to: error.end });
    }
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.code === "KeyF" && event.shiftKey && event.altKey) {
      event.preventDefault();
      format();
    }
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    start(event.shiftKey ? "explain" : "run");
  }
  function changeParameter(changed: TypedParameter): void {
    const isNew = !typed.some(({ name }) => name === changed.name);
    const kept = typed.map((parameter) => (parameter.name === changed.name ? changed : parameter));
    tabs.change(id, { parameters: isNew ? [...kept, changed] : kept });
  }
  function closeTab(closed: number): void {
    runIn(closed).forget();
    tabs.close(closed);
  }
  usePageCommands([
    { label: "Run the query", icon: <Play />, run: () => start("run") },
    { label: "Explain the query", icon: <ListTree />, run: () => start("explain") },
    { label: "Profile the query", icon: <Gauge />, run: () => start("profile") },
    { label: "New query tab", icon: <Plus />, run: () => tabs.open({}) },
  ]);

  const below = (
    <RunPanel key={id} run={run} isStale={run.outcome?.query.query !== text}>
      <SnippetList onOpen={tabs.open} />
    </RunPanel>
  );
  return (
    <>
      <PageHeader
        title="Query"
        icon={<SquareTerminal aria-hidden />}
        actions={<Library tabs={tabs} history={history} query={query} />}
      />
      <div className="flex h-11 shrink-0 items-center gap-3 border-b pr-4 pl-1">
        <TabStrip tabs={tabs} isBusy={(tab) => Boolean(runIn(tab).pending)} onClose={closeTab} />
        <div className="-mr-1.5 flex shrink-0 gap-1.5">
          <Button
            variant="ghost"
            icon={<WandSparkles />}
            tooltip="Lay the query out (Shift+Alt+F)"
            disabledReason={lexemes.length === 0 && "Write a query first."}
            onClick={format}
          >
            Format
          </Button>
          <OptionsPopover
            options={options}
            onChange={(changed) => tabs.change(id, { options: changed })}
            open={optionsOpen}
            onOpenChange={setOptionsOpen}
          />
        </div>
        <RunButtons
          isBlank={lexemes.length === 0}
          writes={hasWrites(lexemes)}
          running={Boolean(run.pending)}
          onStart={start}
        />
      </div>
      <Workspace below={below} belowHeight="62%">
        <div className="flex min-h-0 flex-1" onKeyDown={onKeyDown}>
          <div className="flex min-w-0 flex-1 flex-col">
            <QueryEditor
              ref={editor}
              tabId={id}
              value={text}
              onChange={(changed) => tabs.change(id, { query: changed })}
              problems={problems}
              source={{
                graphs,
                collections,
                bindVars: query.bindVars,
                attributesOf: async (collection) => (await sample(collection)).attributes,
              }}
            />
            <ProblemList
              text={text}
              problems={problems}
              onShow={(problem) => editor.current?.show(problem)}
              onMend={(problem) => editor.current?.mend(problem)}
            />
          </div>
          {parameters.length > 0 && (
            <section
              ref={form}
              aria-label="Bind parameters"
              className="w-72 shrink-0 overflow-y-auto border-l p-3"
            >
              <h2 className="section-title mb-2">Bind parameters</h2>
              <ParameterForm
                parameters={parameters}
                onChange={changeParameter}
                showMissing={refusedTab === id}
              />
            </section>
          )}
        </div>
      </Workspace>
      {unconfirmed && (
        <ConfirmWriteDialog
          request={unconfirmed}
          onConfirm={() => void run.start(unconfirmed, true)}
          onClose={run.dismiss}
        />
      )}
    </>
  );
}
