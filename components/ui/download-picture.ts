import { refuse } from "@/lib/domain/failure/failure";
import { download } from "./download";

export interface SvgPicture {
  svg: string;
  width: number;
  height: number;
}

export const SVG_TYPE = "image/svg+xml";
const MAX_PIXELS = 4096;

export async function pngOfCanvas(canvas: HTMLCanvasElement): Promise<Blob> {
  return (
    (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))) ??
    refuse("limit", "This browser could not make the image.", { advice: "Export it as SVG." })
  );
}

async function pngOf({ svg, width, height }: SvgPicture): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: SVG_TYPE }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(2, MAX_PIXELS / Math.max(width, height));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.ceil(width * scale),
    height: Math.ceil(height * scale),
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return pngOfCanvas(canvas);
}

export async function downloadPicture(
  name: string,
  format: "png" | "svg",
  picture: SvgPicture,
): Promise<void> {
  download(`${name}.${format}`, format === "png" ? await pngOf(picture) : picture.svg, SVG_TYPE);
}
