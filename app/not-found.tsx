import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export default function NotFound(): ReactNode {
  return (
    <main className="h-dvh">
      <EmptyState
        icon={<SearchX />}
        title="There is no page at this address"
        actions={<LinkButton href="/">Go to the home page</LinkButton>}
      />
    </main>
  );
}
