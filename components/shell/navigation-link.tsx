import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

export const NAVIGATION_ROW =
  "flex h-7 w-full shrink-0 items-center gap-2 rounded-md px-2 -outline-offset-2 hover:bg-line/60 [&>svg.lucide]:text-muted";

interface NavigationLinkProps {
  href: string;
  /** The link is current on every page under this address too. */
  section?: string;
  icon: ReactNode;
  label: string;
  children?: ReactNode;
}

export function NavigationLink({ href, section, icon, label, children }: NavigationLinkProps): ReactNode {
  const path = usePathname();
  const current = path === href || (section !== undefined && path.startsWith(`${section}/`));
  return (
    <Link
      href={href}
      prefetch={false}
      aria-current={current ? "page" : undefined}
      className={`${NAVIGATION_ROW} aria-[current]:bg-line aria-[current]:font-medium`}
    >
      {icon}
      <span className="min-w-0 flex-1 truncate">{label}</span>
      {children}
    </Link>
  );
}
