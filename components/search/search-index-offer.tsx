import type { ReactNode } from "react";
import { ask, Button } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import type { SearchedCollection } from "@/lib/domain/search/search-state";
import { SearchableDialog } from "./searchable-dialog";
import { SearchNote } from "./search-note";

/** Below this, an index saves no time that anyone would notice. */
const WORTH_AN_INDEX = 2000;

/** Offers an index for the largest of the collections that has none. */
export function SearchIndexOffer({
  collections,
  onOpen,
}: {
  collections: SearchedCollection[];
  onOpen?: () => void;
}): ReactNode {
  const { access, writable } = useDatabase();
  const [largest] = collections
    .filter(({ documents, searchable }) => documents >= WORTH_AN_INDEX && searchable.length === 0)
    .sort((a, b) => b.documents - a.documents);
  if (!largest) return null;
  const { name } = largest;

  function open(): void {
    onOpen?.();
    // The list that holds this button closes when the dialog takes the focus.
    void ask((close) => <SearchableDialog collection={name} onClose={close} />);
  }

  if (access !== "rw" || !writable.includes(name))
    return (
      <SearchNote>{name} has no search index. An administrator can add one, which forgives typos.</SearchNote>
    );
  return (
    <SearchNote
      action={
        <Button size="sm" onClick={open}>
          Add index…
        </Button>
      }
    >
      An index on {name} is quicker and forgives typos.
    </SearchNote>
  );
}
