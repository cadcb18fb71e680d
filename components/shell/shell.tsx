"use client";
import { useEffect, type ReactNode } from "react";
import { useDatabase } from "@/components/ui/client";
import { LAST_DATABASE_COOKIE } from "@/lib/domain/urls/addresses";
import { Navigation } from "./navigation";

const YEAR_SECONDS = 365 * 24 * 3600;

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const { database } = useDatabase();
  useEffect(() => {
    document.cookie = `${LAST_DATABASE_COOKIE}=${encodeURIComponent(database)}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
  }, [database]);
  return (
    <div className="flex h-dvh overflow-hidden">
      <a
        href="#main"
        className="floating fixed top-2 left-2 z-50 -translate-y-20 px-3 py-2 focus:translate-y-0"
      >
        Skip to the page
      </a>
      <Navigation />
      <main id="main" tabIndex={-1} className="relative flex min-w-0 flex-1 flex-col outline-none">
        {children}
      </main>
    </div>
  );
}
