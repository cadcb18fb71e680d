import { InvalidArgumentError, Option } from "commander";

/** A switch as ArangoDB's tools take it: alone, or followed by true or false. */
export function booleanFlag(name: string, description: string, initial = false): Option {
  return new Option(`${name} [true|false]`, description).default(initial).argParser((text) => {
    if (/^(true|yes|on|1)$/i.test(text)) return true;
    if (/^(false|no|off|0)$/i.test(text)) return false;
    throw new InvalidArgumentError("It must be true or false.");
  });
}

export function wholeNumberFlag(name: string, description: string, lowest: number): Option {
  return new Option(name, description).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) >= lowest) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${lowest} up.`);
  });
}

const BYTES_PER_UNIT = {
  k: 1e3,
  kb: 1e3,
  kib: 2 ** 10,
  m: 1e6,
  mb: 1e6,
  mib: 2 ** 20,
  g: 1e9,
  gb: 1e9,
  gib: 2 ** 30,
};

export function sizeFlag(name: string, description: string): Option {
  return new Option(name, description).argParser((text) => {
    const [, digits, unit] = /^(\d+)([kmg](?:i?b)?)?$/.exec(text.toLowerCase()) ?? [];
    if (!Number(digits)) throw new InvalidArgumentError("It must be a size such as 500000 or 4MiB.");
    return Number(digits) * (unit ? BYTES_PER_UNIT[unit as keyof typeof BYTES_PER_UNIT] : 1);
  });
}

/** A flag that may be given several times. */
export function listFlag(name: string, description: string): Option {
  return new Option(name, `${description}; repeatable`).argParser((text, earlier: string[] = []) => [
    ...earlier,
    text,
  ]);
}
