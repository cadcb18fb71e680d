import { useEffect, useRef, useState, type ReactNode } from "react";
import { Field, Input, Notice, Segmented, Textarea } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { allowedAt, definitionFor } from "@/lib/domain/changes/definitions";
import { END_ATTRIBUTES, omit } from "@/lib/domain/changes/document";
import { valueAt } from "@/lib/domain/changes/edits";
import { rowsOf, withField } from "@/lib/domain/editor/document-draft";
import { VertexPicker } from "../picker/vertex-picker";
import { AddAttribute } from "./add-attribute";
import { AttributeField } from "./attribute-field";
import type { Editor } from "./use-editor";

interface FormProps {
  editor: Editor;
  readOnly?: boolean;
  /** What to say under an attribute's field. */
  noteAt?: (name: string) => ReactNode;
}

const VIEWS = [
  { value: "form", label: "Form" },
  { value: "json", label: "JSON" },
] as const;

function Fields({ editor, readOnly = false, noteAt }: FormProps): ReactNode {
  const { shape, base, draft, setDraft, template, problems } = editor;
  const { graphs, collections } = useDatabase();
  const [added, setAdded] = useState<string>();
  const definition = definitionFor(graphs, shape.name);
  const vertexCollections = collections.filter(({ type }) => type === "document").map(({ name }) => name);
  const ends = shape.type === "edge" ? END_ATTRIBUTES : [];
  const asksKey = !base && (shape.allowsOwnKeys || "_key" in draft.system);
  const offered = new Map(template.map((field) => [field.name, field]));
  const rows = rowsOf(draft, template).filter(
    ({ name, present }) => present || offered.has(name) || valueAt(base, [name]) !== undefined,
  );
  const shown = new Set<string | undefined>([
    ...rows.map(({ name }) => name),
    ...ends,
    ...(asksKey ? ["_key"] : []),
  ]);
  const errorAt = (name: string): string | undefined => problems.find(({ field }) => field === name)?.message;
  const setSystem = (name: string, text: string): void =>
    setDraft({ ...draft, system: text ? { ...draft.system, [name]: text } : omit(draft.system, [name]) });
  const unplaced = problems.find(({ field }) => !shown.has(field));
  return (
    <>
      {unplaced && <Notice tone="danger">{unplaced.message}</Notice>}
      {ends.map((end) => (
        <Field
          key={end}
          label={end}
          error={errorAt(end)}
          hint={noteAt?.(end)}
          aside={<span className="text-xs text-muted">{end === "_from" ? "Starts at" : "Ends at"}</span>}
        >
          <VertexPicker
            collections={definition ? allowedAt(definition, end) : vertexCollections}
            value={draft.system[end]?.toString()}
            readOnly={readOnly}
            onPick={({ _id }) => setSystem(end, _id)}
          />
        </Field>
      ))}
      {asksKey && (
        <Field
          label="_key"
          error={errorAt("_key")}
          aside={<span className="text-xs text-muted">Cannot be changed later</span>}
        >
          <Input
            placeholder="Generated if left empty"
            value={String(draft.system._key ?? "")}
            onChange={({ target }) => setSystem("_key", target.value)}
          />
        </Field>
      )}
      {rows.map((field) => (
        <AttributeField
          key={field.name}
          field={field}
          offered={offered.get(field.name)}
          stored={valueAt(base, [field.name])}
          isNew={!base}
          error={errorAt(field.name)}
          note={noteAt?.(field.name)}
          readOnly={readOnly}
          autoFocus={field.name === added}
          onChange={(next) => setDraft(withField(draft, next))}
        />
      ))}
      {!readOnly && (
        <AddAttribute
          taken={rows.map(({ name }) => name)}
          known={shape.attributes}
          onAdd={(field) => {
            setAdded(field.name);
            setDraft(withField(draft, field));
          }}
        />
      )}
    </>
  );
}

/** The fields of a document, or its JSON. `heading` stands beside the switch between them. */
export function DocumentForm({ heading, ...props }: FormProps & { heading?: ReactNode }): ReactNode {
  const { draft, setDraft, setView, problems, refusals, save } = props.editor;
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (refusals > 0) container.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [refusals]);
  return (
    <div
      ref={container}
      className="flex flex-col gap-3"
      onKeyDown={(event) => {
        if (props.readOnly || !(event.ctrlKey || event.metaKey) || !["s", "Enter"].includes(event.key))
          return;
        event.preventDefault();
        save();
      }}
    >
      <div className="flex items-end justify-between gap-3">
        <div className="min-w-0 flex-1 self-center">{heading}</div>
        <div className="flex">
          <Segmented
            label="View"
            options={[...VIEWS]}
            value={draft.json === undefined ? "form" : "json"}
            onChange={setView}
          />
        </div>
      </div>
      {draft.json === undefined ? (
        <Fields {...props} />
      ) : (
        <Field
          label="Document as JSON"
          error={[...new Set(problems.map(({ message }) => message))].slice(0, 3).join(" ")}
        >
          <Textarea
            rows={16}
            wrap="off"
            readOnly={props.readOnly}
            className="field-sizing-content max-h-[48vh] min-h-40 resize-none font-mono text-xs/5"
            value={draft.json}
            onChange={({ target }) => setDraft({ ...draft, json: target.value })}
          />
        </Field>
      )}
    </div>
  );
}
