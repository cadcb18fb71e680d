import { useMutation, type UseQueryResult } from "@tanstack/react-query";
import clsx from "clsx";
import { MessageSquare, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { TeamGate } from "@/components/team/team-gate";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { Badge, Button, EmptyState, FailureNotice, FormDialog, IconButton, ReadView } from "@/components/ui";
import { useAction, useDatabase, useRead } from "@/components/ui/client";
import type { Comment } from "@/lib/api/history";
import * as actions from "@/lib/api/history-actions";
import { mentions } from "@/lib/domain/inbox/mentions";
import { TEAM } from "@/lib/domain/team/team-collections";
import { Byline } from "./byline";
import { MentionBox } from "./mention-box";

function useComments(subject: string): UseQueryResult<Comment[]> {
  return useRead("history/comments", { subject }, { enabled: !useTeamDisabledReason(TEAM.comments, "read") });
}

export function CommentsLabel({ subject }: { subject: string }): ReactNode {
  const count = useComments(subject).data?.length ?? 0;
  return <>Comments {count > 0 && <Badge>{count}</Badge>}</>;
}

function CommentItem({ comment }: { comment: Comment }): ReactNode {
  const { user } = useDatabase();
  const removeComment = useAction(actions.removeComment);
  const [removing, setRemoving] = useState(false);
  return (
    <li>
      <div className="flex min-h-7 items-center justify-between gap-2">
        <Byline {...comment} />
        {comment.user === user && (
          <IconButton
            size="sm"
            label="Delete my comment"
            icon={<Trash2 />}
            onClick={() => setRemoving(true)}
          />
        )}
      </div>
      <p
        className={clsx(
          "rounded-md px-2.5 py-1.5 wrap-anywhere whitespace-pre-wrap",
          mentions(comment.text, user) ? "bg-accent-soft" : "bg-subtle",
        )}
      >
        {comment.text}
      </p>
      {removing && (
        <FormDialog
          destructive
          title="Delete your comment?"
          description="This cannot be undone."
          submitLabel="Delete"
          onSubmit={() => removeComment({ key: comment._key })}
          onClose={() => setRemoving(false)}
        />
      )}
    </li>
  );
}

interface CommentsProps {
  subject: string;
  /** What is being typed. The caller holds it, so that it outlives a look at another tab. */
  text: string;
  onText: (text: string) => void;
}

export function Comments({ subject, text, onText }: CommentsProps): ReactNode {
  const addComment = useAction(actions.addComment);
  const blocked = useTeamDisabledReason(TEAM.comments, "write");
  const comments = useComments(subject);
  const adding = useMutation({
    async mutationFn() {
      await addComment({ subject, text });
      onText("");
    },
  });
  return (
    <TeamGate needs={TEAM.comments}>
      <div className="min-h-0 flex-1 overflow-y-auto">
        <ReadView read={comments}>
          {(list) =>
            list.length === 0 ? (
              <EmptyState icon={<MessageSquare />} title="No comments yet">
                Ask a question, or explain a value to your team.
              </EmptyState>
            ) : (
              <ul aria-label="Comments" className="flex flex-col gap-2 p-3 pt-2">
                {list.map((comment) => (
                  <CommentItem key={comment._key} comment={comment} />
                ))}
              </ul>
            )
          }
        </ReadView>
      </div>
      <div className="flex shrink-0 flex-col gap-2 border-t p-3">
        <MentionBox
          spellCheck
          aria-label="New comment"
          placeholder={blocked || "Write a comment. Type @ to mention someone."}
          disabled={Boolean(blocked)}
          readOnly={adding.isPending}
          className="field-sizing-content max-h-48 min-h-16 resize-none"
          value={text}
          onChange={onText}
          onKeyDown={({ key, ctrlKey, metaKey }) =>
            key === "Enter" && (ctrlKey || metaKey) && !adding.isPending && adding.mutate()
          }
        />
        <FailureNotice error={adding.error} />
        <Button
          variant={text ? "primary" : "secondary"}
          className="self-end"
          busy={adding.isPending}
          disabledReason={blocked}
          onClick={() => adding.mutate()}
        >
          Comment
        </Button>
      </div>
    </TeamGate>
  );
}
