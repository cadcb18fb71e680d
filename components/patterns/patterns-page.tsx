"use client";

import { Bookmark, FilePlus2, Save, Undo2 } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { useSavedItems } from "@/components/team/use-saved-items";
import { Button, FailureState, IconButton, Loading, Popover, toastFailure } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import { newPattern } from "@/lib/domain/patterns/edit-pattern";
import { SAVED_PATTERN, type PatternName, type SavedPattern } from "@/lib/domain/patterns/saved-pattern";
import { FirstChoice } from "./first-choice";
import { PatternWorkspace } from "./pattern-workspace";
import { SavePatternDialog } from "./saved/save-pattern-dialog";
import { SavedPatternList } from "./saved/saved-pattern-list";
import { usePatternDraft } from "./use-pattern-draft";

/** Opens the saved pattern that the address names. The address then goes, as the pattern may be changed. */
function useAddressedPattern(
  isReady: boolean,
  onOpen: (saved: SavedPattern, name: PatternName) => void,
): boolean {
  const search = useSearchParams();
  const saved = useSavedItems(SAVED_PATTERN);
  const scope = search.has("team") ? "team" : "mine";
  const name = search.get(scope);
  const open = useEffectEvent(async (item: PatternName) => {
    await saved.open(item).then((value) => onOpen(value, item), toastFailure);
    history.replaceState(null, "", location.pathname);
  });
  useEffect(() => {
    if (isReady && name !== null) void open({ name, scope });
  }, [isReady, name, scope]);
  return name !== null;
}

export function PatternsPage({ name }: { name: string }): ReactNode {
  const { database, graphs, collections } = useDatabase();
  const { draft, isReady, edit, adjust, undo } = usePatternDraft(name);
  const [shown, setShown] = useState<"saved" | "save">();
  function open({ pattern, isHealthRule }: SavedPattern, item: PatternName): void {
    setShown(undefined);
    edit({ pattern, saved: { name: item.name, scope: item.scope, isHealthRule } });
  }
  const isOpening = useAddressedPattern(isReady, open);

  const graph = graphs.find((candidate) => candidate.name === name);
  if (!graph)
    return (
      <FailureState failure={{ kind: "not-found", message: `There is no graph “${name}” in ${database}.` }} />
    );
  const access = { graph, readable: collections.map((collection) => collection.name) };
  const list = <SavedPatternList graph={name} onOpen={open} />;

  const actions = (
    <>
      <IconButton label="Undo" icon={<Undo2 />} disabled={!undo} onClick={undo} />
      {draft && (
        <>
          <Button variant="ghost" icon={<FilePlus2 />} aria-label="New pattern" onClick={() => edit(null)}>
            New
          </Button>
          <Popover
            label="Saved"
            align="end"
            className="w-80 p-1"
            open={shown === "saved"}
            onOpenChange={(isOpen) =>
              setShown((current) => (isOpen ? "saved" : current === "save" ? current : undefined))
            }
            trigger={
              <Button variant="ghost" icon={<Bookmark />}>
                Saved
              </Button>
            }
          >
            {list}
          </Popover>
          <Button icon={<Save />} onClick={() => setShown("save")}>
            Save…
          </Button>
        </>
      )}
    </>
  );
  return (
    <>
      <GraphHeader graph={name} page="patterns" actions={actions} />
      {!isReady || isOpening ? (
        <Loading />
      ) : draft ? (
        <PatternWorkspace
          access={access}
          pattern={draft.pattern}
          name={draft.saved?.name}
          onEdit={(pattern) => edit({ ...draft, pattern })}
          onAdjust={(pattern) => adjust({ ...draft, pattern })}
        />
      ) : (
        <FirstChoice access={access} onChoose={(collection) => edit({ pattern: newPattern(collection) })}>
          {list}
        </FirstChoice>
      )}
      {shown === "save" && draft && (
        <SavePatternDialog
          graph={name}
          pattern={draft.pattern}
          initial={draft.saved}
          onSaved={(saved) => adjust({ ...draft, saved })}
          onClose={() => setShown(undefined)}
        />
      )}
    </>
  );
}
