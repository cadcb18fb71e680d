import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { describeFailure } from "@/lib/domain/failure/describe-failure";

const TONES = {
  info: { Icon: Info, fill: "bg-subtle", ink: "text-muted" },
  success: { Icon: CircleCheck, fill: "bg-success-soft", ink: "text-success-ink" },
  warning: { Icon: TriangleAlert, fill: "bg-warning-soft", ink: "text-warning-ink" },
  danger: { Icon: CircleAlert, fill: "bg-danger-soft", ink: "text-danger-ink" },
};

interface NoticeProps {
  tone?: keyof typeof TONES;
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Notice({ tone = "info", action, className, children }: NoticeProps): ReactNode {
  const { Icon, fill, ink } = TONES[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : undefined}
      className={clsx("flex items-start gap-2 rounded-md px-3 py-2", fill, className)}
    >
      <Icon aria-hidden className={clsx("mt-0.5", ink)} />
      <div className="min-w-0 flex-1 wrap-anywhere">{children}</div>
      {action && <div className="-my-1 flex shrink-0 gap-1">{action}</div>}
    </div>
  );
}

/** Whatever was thrown, with advice. Nothing while there is no error. */
export function FailureNotice({
  error,
  ...rest
}: { error: unknown } & Pick<NoticeProps, "action" | "className">): ReactNode {
  if (!error) return null;
  const { kind, message, advice } = describeFailure(error);
  return (
    <Notice tone={kind === "cancelled" ? "info" : "danger"} {...rest}>
      {message} {advice && <span className="text-muted">{advice}</span>}
    </Notice>
  );
}
