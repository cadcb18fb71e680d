import type { ReactNode } from "react";
import { ActionsProvider } from "@/components/ui/client/actions-context";
import type { ModelActions } from "@/components/ui/client/model-actions";
import { createGraph, dropGraph, truncateCollection } from "./model";

export function ModelActionsProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <ActionsProvider<ModelActions> actions={{ createGraph, dropGraph, truncateCollection }}>
      {children}
    </ActionsProvider>
  );
}
