import type { ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { Button, FailureNotice, Notice, toast } from "@/components/ui";
import { useLongWork, useRead, useStructureDisabledReason } from "@/components/ui/client";
import type { TableView } from "@/lib/domain/table/table-view";

/** Appears where the view has to scan a large collection. */
export function IndexOffer({ view }: { view: TableView }): ReactNode {
  const blocked = useStructureDisabledReason();
  const creating = useLongWork("table/create-index");
  const { data: fields } = useRead("table/index-advice", view, {
    enabled: view.filter.length > 0 || view.sort !== "_key",
  });
  if (!fields) return null;
  const named = new Intl.ListFormat("en-GB").format(fields.filter((field) => field !== "_key"));
  async function create(): Promise<void> {
    if (await creating.start(view)) toast.success(`Created an index on ${named}`);
  }
  return (
    <div className="flex shrink-0 flex-col gap-2 border-b px-3 py-2">
      <Notice
        action={
          <Button size="sm" busy={creating.running} disabledReason={blocked} onClick={create}>
            Create index
          </Button>
        }
      >
        This view reads the whole collection. An index on <strong className="font-semibold">{named}</strong>{" "}
        would make it fast.
      </Notice>
      <BypassNotice what="Creating an index" />
      <FailureNotice error={creating.error} />
    </div>
  );
}
