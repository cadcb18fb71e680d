import type { Sheet } from "@/lib/domain/graph/painting/frame";
import { download } from "../download";
import { pngOfCanvas, SVG_TYPE } from "../download-picture";
import { inSlices } from "./in-slices";
import { paintSheet } from "./paint-sheet";

/** Sharp on a slide, and in print. */
const PNG_RATIO = 3;
const MAX_PIXELS = 4096;

/** The screen's own painter makes the PNG, so that it has the page's font. */
export async function downloadSheet(name: string, format: "png" | "svg", sheet: Sheet): Promise<void> {
  if (format === "svg") {
    const { sheetSvg } = await import("@/lib/domain/graph/painting/sheet-svg");
    return download(`${name}.svg`, sheetSvg(sheet), SVG_TYPE);
  }
  const canvas = document.createElement("canvas");
  const ratio = Math.min(PNG_RATIO, MAX_PIXELS / Math.max(sheet.width, sheet.height));
  await inSlices(paintSheet(canvas, sheet, ratio), new AbortController().signal);
  download(`${name}.png`, await pngOfCanvas(canvas));
}
