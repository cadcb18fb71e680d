import type { ReactNode } from "react";
import type { DocumentActions } from "@/components/changes/use-submit-changes";
import type { HistoryActions } from "@/components/history/history-actions";
import type { TeamActions } from "@/components/team/team-actions";
import { Questions } from "@/components/ui/ask";
import { ActionsProvider } from "@/components/ui/client/actions-context";
import { CurationProvider } from "./curation-provider";
import * as documents from "./documents";
import * as team from "./team";

/** What any page of a database needs to edit documents and to save items for the team. */
export function EditingProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <ActionsProvider<DocumentActions & HistoryActions & TeamActions> actions={{ ...documents, ...team }}>
      <CurationProvider>{children}</CurationProvider>
      <Questions />
    </ActionsProvider>
  );
}
