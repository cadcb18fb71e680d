import { CAPTION_ATTRIBUTES, captionOf, splitId } from "@/lib/domain/changes/document";
import { applyEdits } from "@/lib/domain/changes/edits";
import { textOf } from "@/lib/domain/filter/dotted-attribute";
import type { Picture, PictureEdge, PictureNode } from "@/lib/domain/graph/drawing/picture";
import { shorten } from "@/lib/domain/graph/drawing/shorten";
import type { Pending, PendingChanges } from "./pending";

const WORDS = { added: "proposed", changed: "change proposed", removed: "deletion proposed" };
const MAX_CAPTION = 40;

/** The caption as it would be: an edit of the value that is shown, or one that gives a nameless document a name. */
function captionWith(label: string, { id, document, edits }: Pending): string {
  if (document && !document._from) return captionOf(document);
  const edit = edits.findLast(({ path, from }) =>
    from === undefined
      ? label === splitId(id).key && CAPTION_ATTRIBUTES.includes(path[0] ?? "")
      : textOf(from) === label,
  );
  return edit?.to === undefined ? label : textOf(edit.to);
}

/** Shows a user's pending changes in a picture, in words as well as by colour. */
export function markPending(
  picture: Picture,
  pending: PendingChanges,
  colors: { warning: string; danger: string },
): Picture {
  if (pending.size === 0) return picture;
  const drawn = new Set(picture.nodes.map(({ id }) => id));
  function marked<Element extends PictureNode | PictureEdge>(element: Element, own: Pending): Element {
    const label =
      `${shorten(captionWith(element.label ?? "", own), MAX_CAPTION)} (${WORDS[own.kind]})`.trim();
    return { ...element, label, color: own.kind === "removed" ? colors.danger : colors.warning };
  }
  function markedEdge(edge: PictureEdge): PictureEdge {
    const own = pending.get(edge.id);
    const { _from, _to } = applyEdits({ _from: edge.source, _to: edge.target }, own?.edits ?? []);
    const isLost = [_from, _to].some((end) => pending.get(end)?.kind === "removed");
    if (isLost) return { ...edge, color: colors.danger, line: "dashed" };
    if (!own) return edge;
    return {
      ...marked(edge, own),
      line: "dashed",
      ...(drawn.has(_from) && drawn.has(_to) && { source: _from, target: _to }),
    };
  }
  return {
    ...picture,
    nodes: picture.nodes.map((node) => (pending.has(node.id) ? marked(node, pending.get(node.id)!) : node)),
    edges: picture.edges.map(markedEdge),
  };
}
