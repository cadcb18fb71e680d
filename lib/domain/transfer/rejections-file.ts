import { csvLine } from "./csv-line";
import type { Rejection } from "./report";

export const REJECTIONS_HEADER = csvLine(["file", "line", "collection", "reason", "row"]);

export function rejectionLine({ file, line, collection, reason, text }: Rejection): string {
  return csvLine([file, line, collection, reason, text]);
}
