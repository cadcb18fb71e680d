import { toast } from "@/components/ui";
import { getAttribute, type JsonObject } from "@/lib/domain/json/exact-json";
import { writeClipboardHtml, writeClipboardText } from "@/lib/domain/table/clipboard";

/** Marks a copy as made here, where the decimal sign is a point in every language. */
export const OWN_COPY = "application/x-edgewise-cells";

export function fillClipboard(clipboard: DataTransfer, documents: JsonObject[], names: string[]): void {
  const block = documents.map((document) => names.map((name) => getAttribute(document, name)));
  clipboard.setData("text/plain", writeClipboardText(block));
  clipboard.setData("text/html", writeClipboardHtml(block));
  clipboard.setData(OWN_COPY, "1");
}

/** Copies outside a copy event. `navigator.clipboard` would not do, as a page served without TLS has none. */
export function copyCells(documents: JsonObject[], names: string[]): void {
  function write(event: ClipboardEvent): void {
    event.preventDefault();
    event.stopPropagation();
    fillClipboard(event.clipboardData!, documents, names);
  }
  window.addEventListener("copy", write, true);
  const copied = document.execCommand("copy");
  window.removeEventListener("copy", write, true);
  // A browser allows it only just after a key or a click.
  if (!copied)
    toast("The cells are ready to be copied.", {
      action: { label: "Copy", onClick: () => copyCells(documents, names) },
    });
}
