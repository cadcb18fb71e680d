import type { ReactNode } from "react";
import { ActionsProvider } from "@/components/data/actions-context";
import { Questions } from "@/components/documents/ask";
import type { DocumentActions } from "@/components/documents/use-submit-changes";
import type { HistoryActions } from "@/components/history/history-actions";
import type { TeamActions } from "@/components/team/team-actions";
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
