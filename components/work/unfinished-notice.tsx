import type { ComponentProps, ReactNode } from "react";
import { Byline } from "@/components/history/byline";
import { Notice } from "@/components/ui";
import type { UnfinishedWork } from "@/lib/domain/work/unfinished-work";

interface NoticeProps extends Pick<ComponentProps<typeof Notice>, "action" | "className"> {
  title: string;
  /** Who began it, when, and how far it got, where that is known. */
  work?: UnfinishedWork;
  children?: ReactNode;
}

export function UnfinishedNotice({ title, work, action, className, children }: NoticeProps): ReactNode {
  return (
    <Notice tone="warning" className={className} action={<div className="mt-1 flex gap-1">{action}</div>}>
      <p className="font-medium">{title}</p>
      {work && (
        <p className="text-xs text-muted">
          <Byline {...work} /> · {work.reached} so far. It was stopped, or is still running elsewhere.
        </p>
      )}
      {children}
    </Notice>
  );
}
