import { isAtLeast, type Capabilities } from "./capabilities";
import { isTeamCollection, TEAM_COLLECTION_PREFIX } from "./collections";

/** What is wrong with a name, in words for its field; undefined if nothing is. */
type NameProblem = string | undefined;

const KEY_CHARACTER = /[\w\-.@()+,=;$!*'%:]/;
const TRADITIONAL_CHARACTER = /[\w-]/;

function spell(character: string): string {
  if (character === " ") return "a space";
  return /[\p{C}\p{Z}]/u.test(character) ? "invisible characters" : `“${character}”`;
}

function lengthProblem(name: string, maxBytes: number): NameProblem {
  if (name === "") return "Enter a name.";
  const tooLong = new TextEncoder().encode(name).length > maxBytes;
  return tooLong ? `This name is too long: the limit is ${maxBytes} bytes.` : undefined;
}

function traditionalProblem(name: string): NameProblem {
  const stray = [...name].find((character) => !TRADITIONAL_CHARACTER.test(character));
  if (stray) return `A name cannot hold ${spell(stray)}. Use the letters a to z, digits, “_” and “-”.`;
  return /^[a-z]/i.test(name) ? undefined : "A name must start with a letter.";
}

function extendedProblem(name: string, forbidden: RegExp): NameProblem {
  const stray = [...name].find((character) => forbidden.test(character));
  if (stray) return `A name cannot hold ${spell(stray)}.`;
  if (/^[\d._]/.test(name)) return "A name cannot start with a digit, “.” or “_”.";
  if (/^ | $/.test(name)) return "A name cannot start or end with a space.";
  return name === name.normalize("NFC") ? undefined : "Type this name's accents as single characters (NFC).";
}

/** `extended` says whether the server takes Unicode names, as it does by default from 3.12. */
export function collectionNameProblem(name: string, extended: boolean): NameProblem {
  if (isTeamCollection(name))
    return `Names that start with “${TEAM_COLLECTION_PREFIX}” are kept for team data.`;
  return (
    lengthProblem(name, 256) ??
    (extended ? extendedProblem(name, /[/\p{Cc}\p{Cs}]/u) : traditionalProblem(name))
  );
}

export function databaseNameProblem(name: string, extended: boolean): NameProblem {
  return extended
    ? (lengthProblem(name, 128) ?? extendedProblem(name, /[/:\p{Cc}\p{Cs}]/u))
    : (lengthProblem(name, 64) ?? traditionalProblem(name));
}

/** A graph's name is the key of its document in `_graphs`, on every version. */
export function graphNameProblem(name: string): NameProblem {
  const stray = [...name].find((character) => !KEY_CHARACTER.test(character));
  if (stray)
    return `A graph's name cannot hold ${spell(stray)}. Use the letters a to z, digits, “_” and “-”.`;
  return /^\.{1,2}$/.test(name) ? "A name needs more than dots." : lengthProblem(name, 254);
}

export function hasExtendedNames({ version }: Capabilities): boolean {
  return isAtLeast(version, "3.12");
}
