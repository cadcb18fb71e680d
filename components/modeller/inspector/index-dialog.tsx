import { useState, type ReactNode } from "react";
import { Checkbox, Field, FormDialog, Input, Options, Select } from "@/components/ui";
import { refuse } from "@/lib/domain/failure/failure";
import { checkIndex } from "@/lib/domain/model/check-index";
import { tidyIndex } from "@/lib/domain/model/indexes";
import type { IndexModel } from "@/lib/domain/model/model";
import { IndexFieldsPicker } from "./index-fields-picker";
import { splitNames } from "./split-names";
import type { TabProps } from "./tab-props";

const TYPES = {
  persistent: {
    label: "Persistent",
    hint: "Finds and sorts by value.",
    fields: "Pick them in order, or type them with commas between. tags[*] means a list's items.",
  },
  ttl: {
    label: "TTL",
    hint: "Deletes each document some time after the date in a field.",
    fields: "One field, with a date or with seconds since 1970.",
  },
  geo: {
    label: "Geo",
    hint: "Finds places by distance and area.",
    fields: "One field with a point, or a latitude and a longitude separated by a comma.",
  },
  mdi: {
    label: "Multi-dimensional (mdi)",
    hint: "Finds by ranges of several numbers at once.",
    fields: "Fields with numbers, separated by commas.",
  },
  inverted: {
    label: "Inverted",
    hint: "Searches text, and any mix of its fields.",
    fields: "Separate them by commas.",
  },
};

interface IndexDialogProps extends Pick<TabProps, "collection" | "stored"> {
  onAdd: (index: IndexModel) => void;
  onClose: () => void;
}

export function IndexDialog({ collection, stored, onAdd, onClose }: IndexDialogProps): ReactNode {
  const [type, setType] = useState<keyof typeof TYPES>("persistent");
  const [texts, setTexts] = useState({ fields: "", name: "", expireAfter: "", analyzer: "", end: "" });
  const [flags, setFlags] = useState({ unique: false, sparse: false, geoJson: false });
  const text = (name: keyof typeof texts): object => ({
    value: texts[name],
    onChange: ({ target }: { target: { value: string } }) => setTexts({ ...texts, [name]: target.value }),
  });
  const flag = (name: keyof typeof flags): object => ({
    checked: flags[name],
    onChange: () => setFlags({ ...flags, [name]: !flags[name] }),
  });
  const offersEnd = type === "persistent" && collection.type === "edge";

  function add(): void {
    const fields = splitNames(texts.fields);
    // Tidying keeps only the options that this type has.
    const index = tidyIndex({
      ...flags,
      type,
      name: texts.name.trim() || undefined,
      fields: offersEnd && texts.end && fields.length > 0 ? [texts.end, ...fields] : fields,
      expireAfter: /^\d+$/.test(texts.expireAfter.trim()) ? Number(texts.expireAfter) : undefined,
      analyzer: texts.analyzer.trim() || undefined,
    });
    const [fault] = checkIndex(index, collection.indexes);
    if (fault) refuse("invalid", fault.message, { field: String(fault.path[0]) });
    onAdd(index);
  }
  return (
    <FormDialog
      title={`Add an index to ${collection.name}`}
      submitLabel="Add"
      onSubmit={add}
      onClose={onClose}
    >
      {(errorAt) => (
        <>
          <Field label="Type" hint={TYPES[type].hint} error={errorAt("type")}>
            <Select value={type} onChange={(event) => setType(event.target.value as keyof typeof TYPES)}>
              <Options of={Object.entries(TYPES).map(([value, { label }]) => [value, label])} />
            </Select>
          </Field>
          <IndexFieldsPicker
            collection={collection}
            stored={stored}
            value={texts.fields}
            hint={TYPES[type].fields}
            error={errorAt("fields")}
            single={type === "ttl"}
            onChange={(fields) => setTexts({ ...texts, fields })}
          />
          {offersEnd && (
            <Field
              label="Vertex-centric"
              hint="Speeds up traversals that filter a vertex's edges by these fields."
            >
              <Select {...text("end")}>
                <option value="">No</option>
                <option value="_from">For outbound edges (_from)</option>
                <option value="_to">For inbound edges (_to)</option>
              </Select>
            </Field>
          )}
          {type === "ttl" && (
            <Field label="Expire after (seconds)" hint="A day is 86400." error={errorAt("expireAfter")}>
              <Input inputMode="numeric" {...text("expireAfter")} />
            </Field>
          )}
          {type === "inverted" && (
            <Field label="Analyzer" hint="How text is split into words, such as text_en.">
              <Input placeholder="identity" {...text("analyzer")} />
            </Field>
          )}
          {type === "geo" && (
            <Checkbox
              label="GeoJSON order"
              hint="A point is [longitude, latitude], or a GeoJSON object."
              {...flag("geoJson")}
            />
          )}
          {(type === "persistent" || type === "mdi") && (
            <>
              <Checkbox
                label="Unique"
                hint="No two documents may have the same values."
                {...flag("unique")}
              />
              <Checkbox
                label="Sparse"
                hint="Leaves out documents in which a field is missing or null."
                {...flag("sparse")}
              />
            </>
          )}
          <Field label="Name (optional)" error={errorAt("name")}>
            <Input {...text("name")} />
          </Field>
        </>
      )}
    </FormDialog>
  );
}
