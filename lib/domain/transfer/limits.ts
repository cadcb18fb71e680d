export const MAX_ROW_LENGTH = 16 * 2 ** 20;
/** ArangoDB stops at 200 levels, of which a request's own wrapping takes a few. */
export const MAX_NESTING = 190;
/** A dump's documents may be as large and as deep as the database lets them be. */
export const MAX_DUMPED_LENGTH = 64 * 2 ** 20;
export const MAX_DUMPED_NESTING = 200;
export const MAX_COLUMNS = 2000;
/** The attributes that a GraphML or GEXF file may declare. */
export const MAX_DECLARED_ATTRIBUTES = 100_000;
export const MAX_MERGED_RANGES = 1_000_000;
/** Notes name attributes and labels, of which a file may have any number. */
export const MAX_NOTES = 300;
/** Of one file, where each gets a collection. */
export const MAX_LABELS = 200;
/** A packed file may unpack to this much, or to MAX_UNPACK_RATIO times its own size if that is more. */
export const ALWAYS_UNPACKED_BYTES = 64 * 2 ** 20;
export const MAX_UNPACK_RATIO = 500;
/** Of what has to be held in memory whole, such as the table in which a workbook keeps its text. */
export const MAX_HELD_TEXT = 256 * 2 ** 20;
export const MAX_UPLOAD_BYTES = 4 * 2 ** 30;
export const MAX_UPLOAD_FILES = 2000;
/** A dry run remembers the keys and unique values that it would have written. */
export const MAX_DRY_RUN_VALUES = 5_000_000;
/** How many rejected rows the dashboard puts in its file. All are counted. */
export const MAX_LISTED_REJECTIONS = 100_000;
export const MAX_LISTED_TEXT = 64 * 2 ** 20;
/** How much of a file the browser sends for a preview. */
export const PREVIEW_BYTES = 2 ** 20;
