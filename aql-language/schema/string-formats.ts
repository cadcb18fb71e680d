// The formats that ArangoDB's schemas check, in its own reading of each. It passes over any other.

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IPV4 = whole(String.raw`${OCTET}(?:\.${OCTET}){3}`);
const LABEL = String.raw`[a-z\d][a-z\d-]{0,62}`;
const HOST = String.raw`${LABEL}(?:\.${LABEL})*`;
const WORD = "[\\w!#$%&'*+/=?^`{|}~-]+";
const HOSTNAME = whole(HOST);
const EMAIL = whole(String.raw`${WORD}(?:\.${WORD})*@${HOST}`);
const HOURS_AND_MINUTES = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`;
const DATE_TIME = new RegExp(
  String.raw`^(\d{4}-\d\d-\d\d)T${HOURS_AND_MINUTES}:[0-5]\d(?:\.\d+)?(?:Z|[+-]${HOURS_AND_MINUTES})$`,
);
/** What every part of a URI may hold, as the inside of a class. */
const PLAIN = String.raw`\w.~!$&'()*+,;=%\-`;
const URI = whole(
  String.raw`[a-z][a-z\d+.-]*:` +
    String.raw`(?://(?:[${PLAIN}:]*@)?(?:\[([^\]]*)\]|[${PLAIN}]*)(?::\d*)?(?=$|[/?#])|(?!//))` +
    String.raw`[${PLAIN}:@/?]*(?:#[${PLAIN}:@/?]*)?`,
);
const LONGEST_NAME = 255;

function whole(source: string): RegExp {
  return new RegExp(`^${source}$`, "i");
}

function isDateTime(text: string): boolean {
  const day = DATE_TIME.exec(text)?.[1];
  return day !== undefined && Boolean(new Date(day).toJSON()?.startsWith(day));
}

function isIpv6(text: string): boolean {
  const tail = text.slice(text.lastIndexOf(":") + 1);
  const halves = (IPV4.test(tail) ? `${text.slice(0, -tail.length)}0:0` : text).split("::", 3);
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":", 9)));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

function isUri(text: string): boolean {
  const match = URI.exec(text);
  if (!match || /%(?![\da-f]{2})/i.test(text)) return false;
  const [, address] = match;
  return address === undefined || isIpv6(address) || /^v[\da-f]+\../i.test(address);
}

export const STRING_FORMATS: ReadonlyMap<string, (text: string) => boolean> = new Map([
  ["date-time", isDateTime],
  ["email", (text) => text.length <= LONGEST_NAME && EMAIL.test(text)],
  ["hostname", (text) => text.length <= LONGEST_NAME && HOSTNAME.test(text)],
  ["ipv4", (text) => IPV4.test(text)],
  ["ipv6", isIpv6],
  ["uri", isUri],
]);
