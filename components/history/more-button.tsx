import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { Pages } from "@/components/ui/client/use-pages";
import { FailureNotice } from "@/components/ui/notice";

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
