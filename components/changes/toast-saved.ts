import { toast } from "@/components/ui";
import { describeShortfalls, type Shortfall } from "@/lib/domain/constraints/shortfalls";

const WARNING_MS = 12_000;

type ToastOptions = Parameters<typeof toast.success>[1] & { description?: string };

/** Says that changes were written: as a warning where they leave vertices below a minimum. Gives the toast's id. */
export function toastSaved(
  done: string,
  shortfalls: Shortfall[] | undefined,
  options?: ToastOptions,
): string | number {
  if (!shortfalls) return toast.success(done, options);
  const description = `A rule is not met yet: ${describeShortfalls(shortfalls)} ${options?.description ?? ""}`;
  return toast.warning(done, { ...options, description, duration: WARNING_MS });
}
