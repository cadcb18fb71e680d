import { toast } from "sonner";
import { describeFailure } from "@/lib/domain/failure/describe-failure";

export { toast };

/** For a failure that has no form or panel to stand beside. */
export function toastFailure(error: unknown): void {
  const { kind, message, advice } = describeFailure(error);
  if (kind !== "cancelled") toast.error(message, { description: advice });
}
