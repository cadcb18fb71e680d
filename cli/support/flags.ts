import { InvalidArgumentError, Option } from "commander";

/** A switch as ArangoDB's tools take it: alone, or followed by true or false. */
export function booleanFlag(name: string, description: string, initial = false): Option {
  return new Option(`${name} [true|false]`, description).default(initial).argParser((text) => {
    if (/^(true|yes|on|1)$/i.test(text)) return true;
    if (/^(false|no|off|0)$/i.test(text)) return false;
    throw new InvalidArgumentError("It must be true or false.");
  });
}
