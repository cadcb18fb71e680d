import clsx from "clsx";
import { Check } from "lucide-react";
import Link from "next/link";
import { DropdownMenu as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";

const CONTENT =
  "floating z-50 max-h-(--radix-dropdown-menu-content-available-height) max-w-80 min-w-48 overflow-y-auto p-1 outline-none";

interface MenuProps {
  trigger: ReactElement;
  align?: "start" | "end";
  children: ReactNode;
}

export function Menu({ trigger, align = "start", children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content align={align} sideOffset={4} collisionPadding={8} className={CONTENT}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuAtProps {
  label: string;
  /** In the window's coordinates. */
  point: { x: number; y: number };
  onClose: () => void;
  children: ReactNode;
}

/** A context menu, open for as long as it is rendered. */
export function MenuAt({ label, point, onClose, children }: MenuAtProps): ReactNode {
  return (
    <Radix.Root open modal={false} onOpenChange={onClose}>
      <Radix.Trigger
        aria-label={label}
        tabIndex={-1}
        className="fixed size-0"
        style={{ left: point.x, top: point.y }}
      />
      <Radix.Portal>
        <Radix.Content align="start" collisionPadding={8} className={CONTENT}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  icon?: ReactNode;
  onSelect?: () => void;
  /** Makes it a link. */
  href?: string;
  /** Makes it one of several choices. */
  checked?: boolean;
  destructive?: boolean;
  disabledReason?: string | false;
  shortcut?: string;
  children: ReactNode;
}

export function MenuItem({
  icon,
  onSelect,
  href,
  checked,
  destructive,
  disabledReason,
  shortcut,
  children,
}: MenuItemProps): ReactNode {
  const content = (
    <>
      {icon}
      <span className="min-w-0 flex-1">
        <span className="block truncate">{children}</span>
        {disabledReason && <span className="block text-xs">{disabledReason}</span>}
      </span>
      {shortcut && <kbd className="font-sans text-xs text-muted">{shortcut}</kbd>}
      {checked && <Check aria-hidden />}
    </>
  );
  return (
    <Radix.Item
      asChild
      onSelect={() => onSelect?.()}
      disabled={Boolean(disabledReason)}
      {...(checked !== undefined && { role: "menuitemradio", "aria-checked": checked })}
      className={clsx(
        "flex cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 outline-none data-disabled:cursor-not-allowed data-disabled:text-muted",
        destructive
          ? "text-danger-ink data-highlighted:bg-danger-soft"
          : "data-highlighted:bg-subtle [&>svg]:text-muted",
      )}
    >
      {href ? (
        <Link href={href} prefetch={false}>
          {content}
        </Link>
      ) : (
        <div>{content}</div>
      )}
    </Radix.Item>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <Radix.Label className="section-title truncate px-2 py-1.5">{children}</Radix.Label>;
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className="-mx-1 my-1 border-t" />;
}
