import type { Change } from "@/lib/domain/changes/change";
import { END_ATTRIBUTES, endsOf, splitId } from "@/lib/domain/changes/document";
import { applyEdits, sameValue, valueAt, type Edit } from "@/lib/domain/changes/edits";
import { changesOf, withChanged, type Proposal } from "@/lib/domain/proposals/proposal";
import { groupBy } from "@/lib/domain/collections/group-by";
import { proposedRev } from "./list-pending";

type Creation = Extract<Change, { kind: "create" }>;
type Editing = Extract<Change, { kind: "edit" }>;

export interface Folded {
  parts: Proposal["parts"];
  /** For each change that is new or amended, the place among the added ones of the change that made it so. */
  origins: Map<Change, number>;
}

const covers = (outer: Edit, inner: Edit): boolean =>
  outer.path.every((name, depth) => name === inner.path[depth]);

/** An edit that was made to a proposed value goes on from where the edit that proposed it began. */
function compose(later: Editing, earlier: Editing[]): Editing {
  let { rev } = later;
  const edits = later.edits.map((edit) => {
    let seen = applyEdits({}, [{ path: edit.path, to: edit.from }]);
    for (const change of earlier.toReversed()) {
      for (const old of change.edits) {
        if (!covers(edit, old) || !sameValue(valueAt(seen, old.path), old.to)) continue;
        seen = applyEdits(seen, [{ path: old.path, to: old.from }]);
        rev = change.rev;
      }
    }
    return { ...edit, from: valueAt(seen, edit.path) };
  });
  return { ...later, rev, edits: edits.filter(({ from, to }) => !sameValue(from, to)) };
}

/** By id, or by the revision that stands in for it. */
function nameOfCreation(creation: Creation): string {
  const key = creation.document._key;
  return typeof key === "string" ? `${creation.collection}/${key}` : proposedRev(creation);
}

/**
 * Screens show a user's pending changes, so a new change may be to one of those. It then takes that one's place, and a
 * proposal holds the net effect: one value for an attribute, and nothing of a document that was created and deleted.
 */
export function foldChanges(parts: Proposal["parts"], { label, changes }: Proposal["parts"][number]): Folded {
  const earlier = changesOf({ parts });
  const creations = groupBy(
    earlier.filter((change) => change.kind === "create"),
    nameOfCreation,
  );
  const editings = groupBy(
    earlier.filter((change) => change.kind === "edit"),
    ({ id }) => id,
  );
  const replaced = new Map<Change, Change[]>();
  const amended = new Map<string, Creation>();
  const unmade = new Set<unknown>();
  const origins: Folded["origins"] = new Map();

  for (const [index, change] of changes.entries()) {
    if (change.kind === "create") {
      origins.set(change, index);
      continue;
    }
    const { id } = change;
    const own = editings.get(id) ?? [];
    const first = amended.has(id) ? undefined : (creations.get(id) ?? creations.get(change.rev))?.pop();
    if (first) {
      // Earlier versions kept the edits of a proposed document apart from it.
      const whole = {
        ...first,
        document: applyEdits(
          first.document,
          own.flatMap(({ edits }) => edits),
        ),
      };
      amended.set(id, whole);
      replaced.set(first, [whole]);
      for (const old of own) replaced.set(old, []);
    }
    const creation = amended.get(id);
    if (creation && change.kind === "edit") {
      creation.document = applyEdits(creation.document, change.edits);
      origins.set(creation, index);
    } else if (creation) {
      origins.delete(creation);
      unmade.add(creation);
      if (splitId(id).key === creation.document._key) unmade.add(id);
    } else if (change.kind === "delete") {
      for (const old of own) replaced.set(old, []);
      origins.set(change, index);
    } else {
      const composed = compose(change, own);
      if (composed.edits.length > 0) origins.set(composed, index);
      for (const old of own) {
        const [rest = { edits: [] }] = (replaced.get(old) ?? [old]) as Editing[];
        const edits = rest.edits.filter((edit) => !change.edits.some((later) => covers(later, edit)));
        replaced.set(old, edits.length > 0 ? [{ ...old, edits }] : []);
      }
    }
  }

  /** Nothing may lead to a vertex that is no longer proposed. */
  function withoutUnmade(change: Change): Change[] {
    if (change.kind === "delete") return [change];
    if (change.kind === "create")
      return [change, ...endsOf(change.document)].some((one) => unmade.has(one)) ? [] : [change];
    const edits = change.edits.filter(
      ({ path, to }) => !(END_ATTRIBUTES.some((end) => end === path[0]) && unmade.has(to)),
    );
    return edits.length > 0 ? [{ ...change, edits }] : [];
  }
  const inPlace = new Set<Change>(amended.values());
  const last = { label, changes: [...origins.keys()].filter((change) => !inPlace.has(change)) };
  const kept = withChanged(parts, (change) => (replaced.get(change) ?? [change]).flatMap(withoutUnmade));
  return { parts: last.changes.length > 0 ? [...kept, last] : kept, origins };
}
