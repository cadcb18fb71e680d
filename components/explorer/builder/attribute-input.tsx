import { useId, type ComponentProps, type ReactNode } from "react";
import { Input } from "@/components/ui/field";
import { useKnownAttributes } from "../state/use-attributes";

interface AttributeInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  collections: string[];
  /** Suggests only attributes that hold numbers. */
  type?: "number";
  value: string;
  onChange: (attribute: string) => void;
}

/** An attribute's name, with those of the collections suggested. */
export function AttributeInput({ collections, type, onChange, ...input }: AttributeInputProps): ReactNode {
  const list = useId();
  const known = useKnownAttributes(collections).filter((attribute) => !type || attribute.type === type);
  return (
    <>
      <Input
        placeholder="Attribute"
        {...input}
        list={list}
        onChange={({ target }) => onChange(target.value)}
      />
      <datalist id={list}>
        {[...known.map(({ name }) => name), ...(type ? [] : ["_key"])].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
