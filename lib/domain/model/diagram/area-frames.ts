import { boxAround, boxesMeet, cornersOf, sizeOf, type Box } from "@/lib/domain/graph/layout/geometry";
import type { Area } from "./diagram";
import { FONT } from "./size-cards";
import { clipText, textWidth } from "./text-width";

export interface AreaFrame {
  area: string;
  box: Box;
  title: string;
  titleBox: Box;
}

/** One frame around an area or, where that would take in other cards, one around each of its own. */
export function framesOf({ name, collections }: Area, cards: ReadonlyMap<string, Box>): AreaFrame[] {
  function frameAround(boxes: Box[]): AreaFrame {
    const around = boxAround(boxes.flatMap(cornersOf), 8)!;
    const box = { ...around, y1: around.y1 - 11 };
    const title = clipText(name, FONT.small, sizeOf(box).width - 12);
    const [x1, y1] = [box.x1 + 8, box.y1 + 3];
    return {
      area: name,
      box,
      title,
      titleBox: { x1, y1, x2: x1 + textWidth(title, FONT.small), y2: y1 + 12 },
    };
  }
  const own = collections.map((id) => cards.get(id)!);
  const whole = frameAround(own);
  return [...cards.values()].some((box) => !own.includes(box) && boxesMeet(box, whole.box))
    ? own.map((box) => frameAround([box]))
    : [whole];
}
