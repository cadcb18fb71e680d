import { Link2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Dialog, Field, Input, toast, toastFailure } from "@/components/ui";
import { fragmentOf } from "@/lib/domain/explorer/picture-link";
import { formatNumber } from "@/lib/domain/text/format";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { colorsByDocument } from "./link-colors";
import { useCurrentView } from "./use-current-view";

/** Chat and mail programs begin to cut messages at about this length. */
const LONG_LINK = 4000;

function noteOn(link: string, allEdges: boolean): string {
  return [
    allEdges
      ? "Its edges are too many to list, so it opens with all edges between these vertices, hidden ones too."
      : "It opens this picture with the reader’s own rights.",
    link.length > LONG_LINK &&
      `It has ${formatNumber(link.length)} characters, which some chat and mail programs cut. A view saved for the team has a short address.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function CopyLink(): ReactNode {
  const explorer = useExplorer();
  const currentView = useCurrentView();
  const isEmpty = useExplorerState(({ scene }) => scene.graph.vertices.size === 0);
  const [uncopied, setUncopied] = useState<{ link: string; note: string }>();

  async function copy(): Promise<void> {
    const view = currentView();
    const scales = await colorsByDocument(explorer, explorer.state.scene.graph, view.style.scales ?? []);
    const { fragment, allEdges } = await fragmentOf({ ...view, style: { ...view.style, scales } });
    // With the traversal too, so that a link which was cut still draws something.
    const link = `${location.origin}${location.pathname}${view.search && `?${view.search}`}${fragment}`;
    const note = noteOn(link, allEdges);
    try {
      await navigator.clipboard.writeText(link);
      toast.success("Link copied", {
        description: note,
        duration: link.length > LONG_LINK ? 12_000 : undefined,
      });
    } catch {
      // A page that is served over plain HTTP has no clipboard.
      setUncopied({ link, note });
    }
  }

  return (
    <>
      <Button
        variant="ghost"
        icon={<Link2 />}
        disabledReason={isEmpty && "Nothing is drawn."}
        onClick={() => void copy().catch(toastFailure)}
      >
        Copy link
      </Button>
      {uncopied && (
        <Dialog title="Copy this link" description={uncopied.note} onClose={() => setUncopied(undefined)}>
          <Field label="Link" hint="This browser does not let the page copy it for you.">
            <Input readOnly autoFocus value={uncopied.link} onFocus={({ target }) => target.select()} />
          </Field>
        </Dialog>
      )}
    </>
  );
}
