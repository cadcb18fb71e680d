import type { SvgPicture } from "@/components/ui";
import { diagramSvg } from "@/lib/domain/model/diagram/diagram-svg";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import { extentOf, spreadToExport } from "@/lib/domain/model/diagram/spread";
import { draw } from "./diagram-jobs";
import type { PlacedDiagram } from "./use-diagram";

/** The page's font for Latin letters as a style of its own, since a picture can load nothing. Empty if not found. */
async function embeddedFont(): Promise<string> {
  const faces = [...document.styleSheets].flatMap((sheet) =>
    [...sheet.cssRules].filter((rule) => rule instanceof CSSFontFaceRule),
  );
  const face = faces.find(({ cssText }) => /inter-latin-wght/.test(cssText));
  const address = face && /url\("?([^")]+)/.exec(face.cssText)?.[1];
  if (!address) return "";
  const response = await fetch(new URL(address, face.parentStyleSheet?.href ?? location.href));
  const bytes = Array.from(new Uint8Array(await response.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return `@font-face{font-family:Inter;font-weight:100 900;src:url(data:font/woff2;base64,${btoa(bytes.join(""))})}`;
}

/** The diagram, by default at the size that shows its fields, whatever the zoom on screen. */
export async function diagramPicture(
  { diagram, positions }: PlacedDiagram,
  lookOf: Paints["lookOf"],
  spreadOf = spreadToExport,
): Promise<SvgPicture> {
  const [drawing, font] = await Promise.all([
    draw(diagram, positions, spreadOf(extentOf(diagram, positions), diagram)),
    embeddedFont().catch(() => ""),
  ]);
  return diagramSvg(drawing, lookOf, font);
}
