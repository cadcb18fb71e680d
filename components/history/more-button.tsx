import type { ReactNode } from "react";
import { Button, FailureNotice } from "@/components/ui";
import type { Pages } from "@/components/ui/client";

export function MoreButton({
  pages,
  children,
}: {
  pages: Omit<Pages<unknown>, "update">;
  children: string;
}): ReactNode {
  return (
    <>
      <FailureNotice error={pages.read.error} />
      {pages.loadMore && (
        <Button size="sm" className="self-start" busy={pages.read.isFetching} onClick={pages.loadMore}>
          {children}
        </Button>
      )}
    </>
  );
}
