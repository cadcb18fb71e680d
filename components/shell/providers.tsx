"use client";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { ThemeProvider, useTheme } from "next-themes";
import { Tooltip } from "radix-ui";
import { useState, type ReactNode } from "react";
import { Toaster } from "sonner";
import { config } from "zod/v4/core";
import { describeFailure } from "@/lib/domain/failure/describe-failure";

// Zod would otherwise try `new Function`, which the content security policy forbids.
if (typeof window !== "undefined") config({ jitless: true });

const RETRY_UNAVAILABLE_MS = 3000;

function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // The dashboard may well be on this machine, so a lost network is no reason to pause.
        networkMode: "always",
        retry: false,
        refetchOnWindowFocus: false,
        // Its copying of unchanged parts would drop a `__proto__` attribute.
        structuralSharing: false,
        // An open page recovers by itself when the database comes back.
        refetchInterval: ({ state }) =>
          Boolean(state.error) && describeFailure(state.error).kind === "unavailable" && RETRY_UNAVAILABLE_MS,
      },
      mutations: { networkMode: "always" },
    },
  });
}

function Toasts(): ReactNode {
  const { resolvedTheme } = useTheme();
  return (
    <Toaster
      theme={resolvedTheme === "dark" ? "dark" : "light"}
      position="bottom-center"
      toastOptions={{ className: "font-sans" }}
    />
  );
}

export function Providers({
  nonce,
  children,
}: {
  nonce: string | undefined;
  children: ReactNode;
}): ReactNode {
  const [queryClient] = useState(createQueryClient);
  return (
    <ThemeProvider attribute="class" nonce={nonce}>
      <QueryClientProvider client={queryClient}>
        <Tooltip.Provider delayDuration={400}>{children}</Tooltip.Provider>
      </QueryClientProvider>
      <Toasts />
    </ThemeProvider>
  );
}
