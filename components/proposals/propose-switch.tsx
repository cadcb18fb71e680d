import clsx from "clsx";
import { PencilLine, X } from "lucide-react";
import Link from "next/link";
import { Switch } from "radix-ui";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { useProposing } from "./use-proposing";

export function ProposeSwitch(): ReactNode {
  const { database } = useDatabase();
  const { available, forced, on, current, setOn, setCurrent } = useProposing();
  const own = useRead("proposals/list", { mine: true }, { enabled: on && Boolean(current) });
  const open = own.data?.items.find(({ _key }) => _key === current?.key);
  if (!available) return null;
  return (
    <div className={clsx("shrink-0 rounded-md px-2", on && "bg-accent-soft pb-1.5")}>
      <label className={clsx("flex h-7 items-center gap-2", on && "font-medium text-accent-ink")}>
        <PencilLine className={on ? undefined : "text-muted"} />
        <span className="flex-1">Propose changes</span>
        <Switch.Root
          checked={on}
          disabled={forced}
          onCheckedChange={setOn}
          className="h-4 w-7 shrink-0 rounded-full bg-line-strong p-0.5 disabled:opacity-60 aria-checked:bg-accent"
        >
          <Switch.Thumb className="block size-3 rounded-full bg-white transition-transform data-[state=checked]:translate-x-3" />
        </Switch.Root>
      </label>
      {on && open && (
        <div className="-mr-1.5 flex items-center gap-1 text-xs">
          <Link
            prefetch={false}
            href={databaseAddress(database, "proposals", open._key)}
            className="link mr-auto truncate"
          >
            {open.title}
          </Link>
          <IconButton
            size="sm"
            label="Put further changes in another proposal"
            icon={<X />}
            onClick={() => setCurrent(undefined)}
          />
        </div>
      )}
      {on && !open && (
        <p className="text-xs text-muted">
          {forced ? "Your changes always go to a reviewer first." : "Your changes go to a reviewer first."}
        </p>
      )}
    </div>
  );
}
