import { ScanSearch } from "lucide-react";
import type { ReactNode } from "react";
import { PatternButtons, type NamedPattern } from "@/components/patterns/saved/pattern-buttons";
import { ask, Dialog } from "@/components/ui";
import { onSelection } from "@/lib/domain/patterns/parameters";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { runPattern } from "./run-pattern";
import { useGraphPatterns } from "./use-graph-patterns";

function choosePattern(patterns: NamedPattern[]): Promise<NamedPattern | undefined> {
  return ask((answer) => (
    <Dialog
      title="Run a pattern"
      description="It starts from the selected vertices."
      size="md"
      onClose={() => answer()}
    >
      <PatternButtons patterns={patterns} onChoose={answer} />
    </Dialog>
  ));
}

/** Runs a saved pattern from the selection. There is no such action unless one starts at a selected vertex's collection. */
export function usePatternAction():
  { group: "explore"; label: string; icon: ReactNode; run: () => void } | false {
  const explorer = useExplorer();
  const selection = useExplorerState((state) => state.selection);
  const drawn = useExplorerState(({ scene }) => scene.graph.vertices);
  const saved = useGraphPatterns(selection.size > 0);
  if (saved.length === 0) return false;
  const selected = [...selection].flatMap((id) =>
    drawn.has(id) ? { id, caption: drawn.get(id)!.caption } : [],
  );
  const patterns = saved.flatMap((one) => {
    const pattern = onSelection(one.pattern, selected);
    return pattern ? { ...one, pattern } : [];
  });
  async function run(): Promise<void> {
    const chosen = await choosePattern(patterns);
    if (chosen) await runPattern(explorer, chosen);
  }
  return (
    patterns.length > 0 && {
      group: "explore",
      label: "Run a pattern…",
      icon: <ScanSearch />,
      run: () => void run(),
    }
  );
}
