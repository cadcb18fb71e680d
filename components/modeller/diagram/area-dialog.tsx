import { useState, type ReactNode } from "react";
import { Checkbox, Checklist, Field, FormDialog, Input } from "@/components/ui";
import { refuse } from "@/lib/domain/failure/failure";
import { MAX_AREA_NAME } from "@/lib/domain/model/diagram/arrangement";
import type { Area, Diagram } from "@/lib/domain/model/diagram/diagram";

interface AreaDialogProps {
  diagram: Diagram;
  /** The area to edit; a new one if absent. */
  area?: Area;
  /** With `tidy`, the diagram is to be laid out afresh, so that each area's collections lie together. */
  onSave: (areas: Area[], tidy: boolean) => unknown;
  onClose: () => void;
}

export function AreaDialog({ diagram: { cards, areas }, area, onSave, onClose }: AreaDialogProps): ReactNode {
  const [typed, setTyped] = useState(area?.name ?? "");
  const [collections, setCollections] = useState(area?.collections ?? []);
  const [tidy, setTidy] = useState(!area);
  const others = areas.filter(({ name }) => name !== area?.name);

  function save(): unknown {
    const name = typed.trim();
    if (name === "") refuse("invalid", "Enter a name.", { field: "name" });
    if (name.length > MAX_AREA_NAME)
      refuse("invalid", `A name has at most ${MAX_AREA_NAME} characters.`, { field: "name" });
    if (others.some((other) => other.name === name))
      refuse("conflict", "Another area has this name.", { field: "name" });
    if (collections.length === 0) refuse("invalid", "Tick at least one collection.");
    const saved = { name, collections: collections.toSorted() };
    const kept = areas.map((each) =>
      others.includes(each)
        ? { ...each, collections: each.collections.filter((id) => !collections.includes(id)) }
        : saved,
    );
    return onSave(
      [...kept, ...(area ? [] : [saved])].filter((each) => each.collections.length > 0),
      tidy,
    );
  }

  const noteOf = (id: string): string | undefined => {
    const home = others.find((other) => other.collections.includes(id));
    return home && `${collections.includes(id) ? "Moves here from" : "In"} ${home.name}`;
  };
  return (
    <FormDialog
      title={area ? `Edit the area ${area.name}` : "New area"}
      description="An area groups the collections of one subject on the diagram. It changes nothing in the database."
      submitLabel="Save"
      onSubmit={save}
      onClose={onClose}
    >
      {(errorAt) => (
        <>
          <Field label="Name" error={errorAt("name")}>
            <Input value={typed} onChange={({ target }) => setTyped(target.value)} />
          </Field>
          <Checklist
            label="Collections"
            names={cards.map(({ id }) => id)}
            ticked={collections}
            noteOf={noteOf}
            onChange={setCollections}
          />
          <Checkbox
            label="Lay the whole diagram out afresh, so that they lie together"
            hint="Other cards move too, also for the team. You can undo this."
            checked={tidy}
            onChange={({ target }) => setTidy(target.checked)}
          />
        </>
      )}
    </FormDialog>
  );
}
