import type { Point } from "./geometry";
import { GOLDEN_ANGLE } from "./network";

/** The nearest place to `wish` that is `room` away from all that are taken. */
export function freePlace(taken: Point[], wish: Point, room: number): Point {
  for (let step = 0; ; step++) {
    const distance = (room / 2) * Math.sqrt(step);
    const place = {
      x: wish.x + Math.cos(step * GOLDEN_ANGLE) * distance,
      y: wish.y + Math.sin(step * GOLDEN_ANGLE) * distance,
    };
    if (
      taken.every(({ x, y }) => Math.abs(x - place.x) >= room || Math.hypot(x - place.x, y - place.y) >= room)
    )
      return place;
  }
}
