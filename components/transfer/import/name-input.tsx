"use client";
import { useId, type ReactNode } from "react";
import { Input } from "@/components/ui/field";

interface NameInputProps {
  value: string;
  /** Offered while typing; any other name may be given. */
  names: string[];
  placeholder?: string;
  id?: string;
  onChange: (value: string) => void;
}

export function NameInput({ names, onChange, ...input }: NameInputProps): ReactNode {
  const list = useId();
  return (
    <>
      <Input {...input} list={list} onChange={(event) => onChange(event.target.value)} />
      <datalist id={list}>
        {[...new Set(names)].map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
