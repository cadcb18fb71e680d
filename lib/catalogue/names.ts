import { type Capabilities, isAtLeast } from "@/lib/arango/capabilities";
import { isTeamCollection, TEAM_COLLECTION_PREFIX } from "./collections";

/** What is wrong with a name, in words for its field; undefined if nothing is. */
type NameFault = string | undefined;

const KEY_CHARACTER = /[\w\-.@()+,=;$!*'%:]/;
const TRADITIONAL_CHARACTER = /[\w-]/;

function spell(character: string): string {
  if (character === " ") return "a space";
  return /[\p{C}\p{Z}]/u.test(character) ? "invisible characters" : `“${character}”`;
}

function lengthFault(name: string, maxBytes: number): NameFault {
  if (name === "") return "Enter a name.";
  const tooLong = new TextEncoder().encode(name).length > maxBytes;
  return tooLong ? `This name is too long: the limit is ${maxBytes} bytes.` : undefined;
}

function traditionalFault(name: string): NameFault {
  const stray = [...name].find((character) => !TRADITIONAL_CHARACTER.test(character));
  if (stray) return `A name cannot hold ${spell(stray)}. Use the letters a to z, digits, “_” and “-”.`;
  return /^[a-z]/i.test(name) ? undefined : "A name must start with a letter.";
}

function extendedFault(name: string, forbidden: RegExp): NameFault {
  const stray = [...name].find((character) => forbidden.test(character));
  if (stray) return `A name cannot hold ${spell(stray)}.`;
  if (/^[\d._]/.test(name)) return "A name cannot start with a digit, “.” or “_”.";
  if (/^ | $/.test(name)) return "A name cannot start or end with a space.";
  return name === name.normalize("NFC") ? undefined : "Type this name's accents as single characters (NFC).";
}

/** `extended` says whether the server takes Unicode names, as it does by default from 3.12. */
export function collectionNameFault(name: string, extended: boolean): NameFault {
  if (isTeamCollection(name))
    return `Names that start with “${TEAM_COLLECTION_PREFIX}” are kept for team data.`;
  return (
    lengthFault(name, 256) ?? (extended ? extendedFault(name, /[/\p{Cc}\p{Cs}]/u) : traditionalFault(name))
  );
}

export function databaseNameFault(name: string, extended: boolean): NameFault {
  return extended
    ? (lengthFault(name, 128) ?? extendedFault(name, /[/:\p{Cc}\p{Cs}]/u))
    : (lengthFault(name, 64) ?? traditionalFault(name));
}

/** A graph's name is the key of its document in `_graphs`, on every version. */
export function graphNameFault(name: string): NameFault {
  const stray = [...name].find((character) => !KEY_CHARACTER.test(character));
  if (stray)
    return `A graph's name cannot hold ${spell(stray)}. Use the letters a to z, digits, “_” and “-”.`;
  return /^\.{1,2}$/.test(name) ? "A name needs more than dots." : lengthFault(name, 254);
}

export function hasExtendedNames({ version }: Capabilities): boolean {
  return isAtLeast(version, "3.12");
}
