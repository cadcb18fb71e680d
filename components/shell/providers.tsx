"use client";
import { QueryClientProvider } from "@tanstack/react-query";
import { ThemeProvider, useTheme } from "next-themes";
import { Tooltip } from "radix-ui";
import { useState, type ReactNode } from "react";
import { Toaster } from "sonner";
import { config } from "zod/v4/core";
import { queryClient } from "@/components/ui/client";

// Zod would otherwise try `new Function`, which the content security policy forbids.
if (typeof window !== "undefined") config({ jitless: true });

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
  const [client] = useState(queryClient);
  return (
    <ThemeProvider attribute="class" nonce={nonce}>
      <QueryClientProvider client={client}>
        <Tooltip.Provider delayDuration={400}>{children}</Tooltip.Provider>
      </QueryClientProvider>
      <Toasts />
    </ThemeProvider>
  );
}
