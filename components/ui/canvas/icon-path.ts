import { ICONS, type IconName } from "@/lib/domain/graph/style/icons";

const paths = new Map<IconName, Path2D>();

function partOf([tag, attributes]: (typeof ICONS)[IconName][number]): Path2D {
  const number = (name: string): number => Number(attributes[name] ?? 0);
  if (tag === "path") return new Path2D(String(attributes.d));
  if (tag === "line") return new Path2D(`M${["x1", "y1", "x2", "y2"].map(number).join(" ")}`);
  if (tag.startsWith("poly")) return new Path2D(`M${attributes.points}${tag === "polygon" ? "Z" : ""}`);
  const part = new Path2D();
  if (tag === "rect")
    part.roundRect(number("x"), number("y"), number("width"), number("height"), number("rx"));
  else
    part.ellipse(
      number("cx"),
      number("cy"),
      number("r") || number("rx"),
      number("r") || number("ry"),
      0,
      0,
      2 * Math.PI,
    );
  return part;
}

/** The icon's strokes on a grid of 24. Unlike an image, a path is there at once and is sharp at any size. */
export function iconPath(icon: IconName): Path2D {
  const known = paths.get(icon);
  if (known) return known;
  const path = new Path2D();
  for (const part of ICONS[icon]) path.addPath(partOf(part));
  paths.set(icon, path);
  return path;
}
