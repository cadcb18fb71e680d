import type { Size } from "@/lib/domain/graph/layout/geometry";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Card, Facts, FieldRow, Link } from "./diagram";
import { textWidth, wrapText } from "./text-width";

export const FONT = { title: 12, small: 11 };
export const METRICS = { pad: 8, icon: 24, titleLine: 14, row: 16, label: 18, badge: 13 };
const MAX_COLUMN_WIDTH = 230;
const MAX_LABEL_ROWS = 6;

/** What is shown of a card or a label at the room that it has. */
export interface Face extends Size {
  title: string[];
  icon?: boolean;
  /** The count, under a card's title or beside a label's. */
  note?: string;
  /** What a definition forbids, under its label's title. */
  remarks?: string[];
  /** The height of the part above the fields. */
  head: number;
  columns: FieldRow[][];
  /** Says that fields are left out, or come from the data. */
  footer?: string;
}

export function badgesOf({ unique, indexed }: FieldRow): string {
  return unique ? "U" : indexed ? "I" : "";
}

function rowWidth(row: FieldRow): number {
  const text = textWidth(`${row.name}${row.required ? "*" : ""}${row.type}`, FONT.small);
  return text + 2 * METRICS.pad + 10 + (badgesOf(row) ? METRICS.badge + 4 : 0);
}

/** Adds as many fields as fit in `room`, in two columns if one would leave some out. */
function withFields(face: Face, { fields, seen }: Facts, room: Size): Face {
  const lines = Math.floor((room.height - face.head - 6) / METRICS.row);
  // With less room only the short lists would show, and the long ones look empty.
  if (fields.length === 0 || lines < 3) return face;
  const columnWidth = Math.min(MAX_COLUMN_WIDTH, Math.max(...fields.map(rowWidth)));
  const fitsInOne = fields.length + Number(Boolean(seen)) <= lines;
  const columnCount = !fitsInOne && room.width >= 2 * columnWidth ? 2 : 1;
  const needsFooter = seen || fields.length > lines * columnCount;
  const shown = fields.slice(0, (lines - Number(needsFooter)) * columnCount);
  const rows = Math.ceil(shown.length / columnCount);
  const more = fields.length > shown.length && `${fields.length - shown.length} more`;
  const footer = [seen && "seen in the data", more].filter(Boolean).join(" · ") || undefined;
  const widest = Math.max(
    columnCount * Math.min(columnWidth, Math.max(...shown.map(rowWidth))),
    textWidth(footer ?? "", FONT.small) + 2 * METRICS.pad,
  );
  return {
    ...face,
    width: Math.max(face.width, Math.min(room.width, widest)),
    height: face.head + 6 + (rows + Number(Boolean(footer))) * METRICS.row,
    columns: columnCount === 1 ? [shown] : [shown.slice(0, rows), shown.slice(rows)],
    footer,
  };
}

function noteOf({ count, members, note }: Card): string | undefined {
  if (note) return note;
  if (members) return countOf(members.length, "collection");
  return count === undefined ? "new" : count === null ? "no access" : countOf(count, "document");
}

/** The whole name at any room; then the icon, the count and the fields. `room` is what the card may fill. */
export function cardFace(card: Card, room: Size): Face {
  const icon = room.width >= 128;
  const margins = 2 * METRICS.pad + (icon ? METRICS.icon : 2);
  const title = wrapText(card.title, FONT.title, Math.min(room.width, MAX_COLUMN_WIDTH) - margins);
  const titleHeight = 14 + title.length * METRICS.titleLine;
  const note = icon && room.height >= titleHeight + METRICS.titleLine ? noteOf(card) : undefined;
  const fits = (text: string): boolean => textWidth(text, FONT.small) + margins <= room.width;
  const shortNote = note && (fits(note) || !card.count ? note : formatNumber(card.count));
  const text = Math.max(
    ...title.map((line) => textWidth(line, FONT.title)),
    textWidth(shortNote ?? "", FONT.small),
  );
  const head = titleHeight + (note ? METRICS.titleLine : 0);
  const face = {
    title,
    icon,
    note: shortNote,
    head,
    width: Math.max(56, text + margins),
    height: head,
    columns: [],
  };
  return note ? withFields(face, card, room) : face;
}

/** The definition's name; then its count and its fields, as the cards get `room`. */
export function labelFace(link: Link, room: Size): Face {
  const name = link.hiddenEnds > 0 ? `${link.id} +${countOf(link.hiddenEnds, "end")}` : link.id;
  const title = wrapText(name, FONT.small, Math.max(room.width, 110));
  const note = room.width >= 200 && typeof link.count === "number" ? formatNumber(link.count) : undefined;
  const brief = room.width >= 128 ? (link.constraints?.brief ?? []) : [];
  const remarks = brief.flatMap((text) => wrapText(text, FONT.small, room.width));
  const widthOf = (lines: string[]): number =>
    Math.max(0, ...lines.map((line) => textWidth(line, FONT.small)));
  const width = Math.max(widthOf(title) + (note ? widthOf([note]) + 6 : 0), widthOf(remarks)) + 12;
  const head = METRICS.label + (title.length + remarks.length - 1) * METRICS.titleLine;
  const face = { title, note, remarks, head, width, height: head, columns: [] };
  const height = Math.min(room.height / 2, head + 6 + MAX_LABEL_ROWS * METRICS.row);
  return room.width >= 260 ? withFields(face, link, { width: MAX_COLUMN_WIDTH, height }) : face;
}
