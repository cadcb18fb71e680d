import { aql, join, type Query } from "@/lib/domain/aql/aql";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { foldedAql } from "./fold-letters";

// In this file, `wanted` has been through `foldLetters`.

/** How well a document matches, best first. */
export const RANK = {
  key: 0,
  caption: 1,
  value: 2,
  captionStart: 3,
  captionWord: 4,
  valueStart: 5,
  inCaption: 6,
  inValue: 7,
  words: 8,
  typo: 9,
};

/** A score is a rank times this, plus the caption's length: of equal matches, the shorter name is the closer one. */
export const RANK_STEP = 1000;

/** All of a document's values as one folded text, with a tab on either side of each. */
export function textsOf(document: Query, wanted: string): Query {
  const values = aql`APPEND([${document}._key, ${document}._from, ${document}._to], VALUES(${document}, true))`;
  return foldedAql(aql`CONCAT("\t", CONCAT_SEPARATOR("\t", ${values}), "\t")`, wanted);
}

/** Lower is better. `texts` is a variable with the document's `textsOf`; `otherwise` is the rank where they lack the text. */
export function scoreOf(document: Query, texts: Query, wanted: string, otherwise = RANK.words): Query {
  const captions = CAPTION_ATTRIBUTES.map((attribute) => aql`${document}.${attribute}`);
  const caption = foldedAql(aql`NOT_NULL(${join(captions, ", ")}, ${document}._key)`, wanted);
  const tests: [Query, number][] = [
    [aql`CURRENT == ${wanted}`, RANK.caption],
    [aql`CONTAINS(${texts}, ${`\t${wanted}\t`})`, RANK.value],
    [aql`STARTS_WITH(CURRENT, ${wanted})`, RANK.captionStart],
    [aql`CONTAINS(CURRENT, ${` ${wanted}`})`, RANK.captionWord],
    [aql`CONTAINS(${texts}, ${`\t${wanted}`})`, RANK.valueStart],
    [aql`CONTAINS(CURRENT, ${wanted})`, RANK.inCaption],
    [aql`CONTAINS(${texts}, ${wanted})`, RANK.inValue],
  ];
  const rank = tests.reduceRight((rest, [test, own]) => aql`(${test} ? ${own} : ${rest})`, aql`${otherwise}`);
  return aql`FIRST([${caption}][* RETURN ${rank} * ${RANK_STEP} + MIN([LENGTH(CURRENT), ${RANK_STEP - 1}])])`;
}
