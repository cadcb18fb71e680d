import snowball from "snowball-stemmers";
import { unsupported } from "@/engine/core/engine-error";

const ALGORITHMS = new Map(
  Object.entries({
    ar: "arabic",
    ca: "catalan",
    da: "danish",
    de: "german",
    en: "english",
    es: "spanish",
    eu: "basque",
    fi: "finnish",
    fr: "french",
    ga: "irish",
    hu: "hungarian",
    hy: "armenian",
    it: "italian",
    nl: "dutch",
    no: "norwegian",
    pt: "portuguese",
    ro: "romanian",
    ru: "russian",
    sv: "swedish",
    ta: "tamil",
    tr: "turkish",
  }),
);
/** ArangoDB stems these too, and the library does not. */
const LACKING = ["el", "hi", "id", "lt", "ne", "sr", "yi"];

export function languageOf(locale: string): string {
  return locale.split(/[-_.@]/)[0]!.toLowerCase();
}

/** As in ArangoDB, the words of a language that Snowball does not know stay as they are. */
export function stemmerFor(locale: string): (word: string) => string {
  const language = languageOf(locale);
  if (LACKING.includes(language)) throw unsupported(`Stemming in the language '${language}'`);
  const algorithm = ALGORITHMS.get(language);
  const stemmer = algorithm && snowball.newStemmer(algorithm);
  return (word) => (stemmer ? stemmer.stem(word) : word);
}
