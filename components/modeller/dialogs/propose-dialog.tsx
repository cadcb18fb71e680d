import { useState, type ReactNode } from "react";
import { Checkbox, FormDialog, ReadView } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import type { ProposedDefinition } from "@/lib/api/modeller";
import { define } from "@/lib/domain/model/edits";
import { describeEnds } from "@/lib/domain/model/plan/describe-step";
import { countOf } from "@/lib/domain/text/format";
import { useDraft } from "../draft/draft-context";

const PAIRS_SHOWN = 6;

function evidenceOf({ from, to, pairs, strays }: ProposedDefinition): ReactNode {
  const unused = from.length * to.length - pairs.length;
  const lines = [
    ...pairs.slice(0, PAIRS_SHOWN).map((pair) => `${pair.from} → ${pair.to}: ${countOf(pair.count, "edge")}`),
    pairs.length > PAIRS_SHOWN && `and ${countOf(pairs.length - PAIRS_SHOWN, "more pair")}`,
    unused > 0 && `The definition also allows ${countOf(unused, "pair")} that no edge uses.`,
    strays > 0 && `${countOf(strays, "edge")} with an end outside any vertex collection that you can see.`,
    pairs.length + strays === 0 && "It has no edges to learn from.",
  ];
  return lines.map(
    (line) =>
      line && (
        <span key={line} className="block">
          {line}
        </span>
      ),
  );
}

/** `collections` are the edge collections to look into. */
export function ProposeDialog({
  collections,
  onClose,
}: {
  collections: string[];
  onClose: () => void;
}): ReactNode {
  const { edit } = useDraft();
  const read = useRead("model/propose", { collections });
  const [declined, setDeclined] = useState<string[]>([]);
  const chosen =
    read.data?.filter(({ collection, from }) => from.length > 0 && !declined.includes(collection)) ?? [];
  return (
    <FormDialog
      title="Propose from existing edges"
      description="The edge collections that belong to no graph, and what their edges join."
      size="md"
      submitLabel={`Add ${countOf(chosen.length, "definition")}`}
      disabledReason={chosen.length === 0 && "Choose at least one definition."}
      onSubmit={() =>
        edit((model) =>
          chosen.reduce((next, { collection, from, to }) => define(next, collection, from, to), model),
        )
      }
      onClose={onClose}
    >
      <ReadView read={read}>
        {(proposals) =>
          proposals.map((proposal) => {
            const { collection, from } = proposal;
            return (
              <Checkbox
                key={collection}
                label={
                  <>
                    <b className="font-semibold">{collection}</b>
                    {from.length > 0 && `: ${describeEnds(proposal)}`}
                  </>
                }
                hint={evidenceOf(proposal)}
                disabled={from.length === 0}
                checked={chosen.includes(proposal)}
                onChange={(event) =>
                  setDeclined(
                    event.target.checked
                      ? declined.filter((each) => each !== collection)
                      : [...declined, collection],
                  )
                }
              />
            );
          })
        }
      </ReadView>
    </FormDialog>
  );
}
