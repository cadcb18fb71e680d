import { expect, test } from "vitest";
import { isOnLand, project } from "@/lib/domain/graph/map/projection";
import { worldOutlines } from "./world-outlines";

test.each([11, 155])("places meet their coasts on a map around meridian %i", (meridian) => {
  const { land, borders } = worldOutlines(meridian);
  const isLand = ([latitude, longitude]: number[]) =>
    isOnLand(project({ latitude: latitude!, longitude: longitude! }, meridian), land);
  // Frankfurt, Malta, Chukotka, Greenland and Antarctica; then the Atlantic, the Caspian and the Bering Sea.
  const ashore = [
    [50, 8.6],
    [35.88, 14.44],
    [67, -177],
    [72, -40],
    [-82, 0],
  ];
  expect(ashore.filter(isLand)).toEqual(ashore);
  expect(
    [
      [30, -40],
      [42, 50.5],
      [58, 179],
    ].filter(isLand),
  ).toEqual([]);
  expect(borders.length).toBeGreaterThan(100);
});
