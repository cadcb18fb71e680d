import clsx from "clsx";
import { Tabs as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { registerControl } from "./page-controls";

interface TabsProps<Value extends string> {
  label: string;
  tabs: { value: Value; label: ReactNode }[];
  value: Value;
  onChange: (value: Value) => void;
  /** Shown at the end of the row of tabs. */
  aside?: ReactNode;
  className?: string;
  /** The chosen tab's content. */
  children: ReactNode;
}

export function Tabs<Value extends string>({
  label,
  tabs,
  value,
  onChange,
  aside,
  className,
  children,
}: TabsProps<Value>): ReactNode {
  return (
    <Radix.Root
      value={value}
      onValueChange={(next) => onChange(next as Value)}
      className={clsx("flex min-h-0 flex-1 flex-col", className)}
    >
      <div className="flex shrink-0 items-center justify-between gap-2 border-b px-3">
        <Radix.List aria-label={label} className="-mx-2 -mb-px flex min-w-0 overflow-x-auto">
          {tabs.map((tab) => (
            <Radix.Trigger
              key={tab.value}
              ref={registerControl}
              value={tab.value}
              className="flex h-9 items-center gap-1.5 border-b-2 border-transparent px-2 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
            >
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {aside}
      </div>
      <Radix.Content value={value} className="flex min-h-0 flex-1 flex-col overflow-y-auto -outline-offset-2">
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
