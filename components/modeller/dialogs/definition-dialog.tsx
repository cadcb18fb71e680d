import { useState, type ReactNode } from "react";
import { Field, FormDialog, Notice, Options, Select } from "@/components/ui";
import { refuse } from "@/lib/domain/failure/failure";
import { define } from "@/lib/domain/model/edits";
import { collectionsOfType, findByName, sortedSet } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";
import { CollectionNameField } from "./collection-name-field";
import { EndsPicker, type Ends } from "./ends-picker";
import { useNameCheck } from "./use-name-check";

interface DefinitionDialogProps {
  /** The ends that were drawn, if any. */
  drawn: Ends;
  onClose: () => void;
}

/** Makes an edge definition, or adds the drawn ends to one. */
export function DefinitionDialog({ drawn, onClose }: DefinitionDialogProps): ReactNode {
  const { live, model, edit } = useDraft();
  const checkName = useNameCheck();
  const [extended, setExtended] = useState("");
  const [typed, setTyped] = useState("");
  const [picked, setPicked] = useState(drawn);
  const definitions = collectionsOfType(model, "edge");
  const name = extended || typed.trim();
  const sharer = live.otherGraphs.find(
    ({ edgeDefinitions }) => !extended && edgeDefinitions.some(({ collection }) => collection === name),
  );
  const ends = sharer?.edgeDefinitions.find(({ collection }) => collection === name) ?? picked;

  function extend(chosen: string): void {
    const { from = [], to = [] } = findByName(definitions, chosen) ?? {};
    setExtended(chosen);
    setPicked({ from: sortedSet([...from, ...drawn.from]), to: sortedSet([...to, ...drawn.to]) });
  }
  function save(): void {
    if (!extended) checkName(name, "edge");
    if (ends.from.length === 0 || ends.to.length === 0)
      refuse("invalid", "Choose at least one collection on each side.");
    edit((current) => define(current, name, ends.from, ends.to));
  }
  return (
    <FormDialog
      title="Add an edge definition"
      description="An edge collection, and the vertex collections that its edges may join."
      submitLabel={extended ? "Extend" : "Add"}
      onSubmit={save}
      onClose={onClose}
    >
      {(errorAt) => (
        <>
          {definitions.length > 0 && drawn.from.length > 0 && (
            <Field label="Definition">
              <Select value={extended} onChange={(event) => extend(event.target.value)}>
                <option value="">A new one</option>
                <Options of={definitions.map((each) => [each.name, `Extend ${each.name}`])} />
              </Select>
            </Field>
          )}
          {!extended && (
            <CollectionNameField type="edge" value={typed} error={errorAt("name")} onChange={setTyped} />
          )}
          {sharer && (
            <Notice>
              The graph {sharer.name} defines {name} already, and graphs that share it must agree on its ends.
            </Notice>
          )}
          <EndsPicker ends={ends} disabled={Boolean(sharer)} onChange={setPicked} />
        </>
      )}
    </FormDialog>
  );
}
