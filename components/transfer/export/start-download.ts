import { toast, toastFailure } from "@/components/ui";
import { routeAddress, UNREACHABLE } from "@/components/ui/client";
import type { InputOf } from "@/lib/api/routes";
import { FailureError, type Failure } from "@/lib/domain/failure/failure";
import { stringifyJson } from "@/lib/domain/json/exact-json";

function failureIn(frame: HTMLIFrameElement): Failure {
  try {
    return (JSON.parse(frame.contentDocument!.querySelector("pre")!.textContent) as { failure: Failure })
      .failure;
  } catch {
    return UNREACHABLE;
  }
}

/**
 * Posts a form into a hidden frame. The browser saves a file as it arrives, however large, and the frame loads
 * only if the answer is a refusal.
 */
export function startDownload(database: string, wanted: InputOf<"export">["wanted"]): void {
  const frame = Object.assign(document.createElement("iframe"), {
    name: `export-${Math.random()}`,
    hidden: true,
  });
  const form = Object.assign(document.createElement("form"), {
    action: routeAddress(database, "export"),
    method: "post",
    target: frame.name,
    hidden: true,
  });
  const input: InputOf<"export"> = { wanted };
  form.append(Object.assign(document.createElement("input"), { name: "input", value: stringifyJson(input) }));
  document.body.append(frame, form);
  const notice = toast("Preparing the export…", {
    description: "It will appear among your browser's downloads.",
  });
  frame.addEventListener("load", () => {
    if (frame.contentDocument?.URL === "about:blank") return;
    toast.dismiss(notice);
    toastFailure(new FailureError(failureIn(frame)));
    frame.remove();
  });
  form.submit();
  // A form that is removed at once is not sent.
  setTimeout(() => form.remove());
}
