import { Search } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Checkbox, Field, Input, Options, ReadView, Select } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import type { LikenessSearch } from "@/lib/domain/curation/duplicates";
import { parsePath } from "@/lib/domain/filter/parse-path";

interface SearchFormProps {
  collections: string[];
  busy: boolean;
  onSearch: (search: LikenessSearch) => void;
}

export function SearchForm({ collections, busy, onSearch }: SearchFormProps): ReactNode {
  const [collection, setCollection] = useState(collections[0] ?? "");
  const [ticked, setTicked] = useState<string[]>();
  const [other, setOther] = useState("");
  const shape = useRead("documents/shape", { collection });
  const { attributes } = useAttributes([collection]);
  const names = attributes.map(({ name }) => name);
  const chosen = ticked ?? CAPTION_ATTRIBUTES.filter((name) => names.includes(name)).slice(0, 1);
  const paths = [
    ...attributes.filter(({ name }) => chosen.includes(name)).map(({ path }) => path),
    ...(other ? [parsePath(other, names)] : []),
  ];
  return (
    <form
      className="card flex flex-col gap-3 p-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (paths.length > 0) onSearch({ collection, paths });
      }}
    >
      <Field label="Collection" className="w-64">
        <Select
          value={collection}
          onChange={({ target }) => {
            setCollection(target.value);
            setTicked(undefined);
          }}
        >
          <Options of={collections} />
        </Select>
      </Field>
      <fieldset>
        <legend className="mb-1 text-xs font-medium">
          Attributes to compare; several tell more than one
        </legend>
        <ReadView read={shape}>
          {() => (
            <div className="grid max-h-40 grid-cols-4 gap-x-3 gap-y-1 overflow-y-auto wrap-anywhere">
              {names.map((name) => (
                <Checkbox
                  key={name}
                  label={name}
                  checked={chosen.includes(name)}
                  onChange={({ target }) =>
                    setTicked(target.checked ? [...chosen, name] : chosen.filter((one) => one !== name))
                  }
                />
              ))}
            </div>
          )}
        </ReadView>
      </fieldset>
      <div className="flex items-end justify-between gap-3">
        <Field label="Another attribute" className="w-64">
          <Input
            placeholder="Its name, or outer.inner"
            value={other}
            onChange={({ target }) => setOther(target.value)}
          />
        </Field>
        <Button
          type="submit"
          variant="primary"
          icon={<Search />}
          busy={busy}
          disabledReason={paths.length === 0 && "Choose at least one attribute."}
        >
          Find duplicates
        </Button>
      </div>
    </form>
  );
}
