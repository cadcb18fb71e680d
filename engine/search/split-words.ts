const segmenter = new Intl.Segmenter("en", { granularity: "word" });
/** No rule of Unicode parts these, and the segmenter takes microseconds for each call. */
const PLAIN_WORD = /^[a-z0-9À-ÖØ-öø-ɏ]+$/i;
/** The segmenter's time grows with the square of a text's length, so it gets pieces of at most this size. */
const PIECE = /[^\t-\r ]{1,2000}/gu;
const SPACE_OR_PIECE = /[\t-\r ]+|[^\t-\r ]{1,2000}/gu;

/** The words of a text, by Unicode's word boundaries. */
export function splitWords(text: string): string[] {
  return (text.match(PIECE) ?? []).flatMap((piece) =>
    PLAIN_WORD.test(piece)
      ? piece
      : [...segmenter.segment(piece)].filter(({ isWordLike }) => isWordLike).map(({ segment }) => segment),
  );
}

/** The words with the signs and spaces between them. */
export function splitSegments(text: string): string[] {
  return (text.match(SPACE_OR_PIECE) ?? []).flatMap((piece) =>
    Array.from(segmenter.segment(piece), ({ segment }) => segment),
  );
}
