const WORD_BEFORE = /[\p{L}\p{N}_]$/u;
/** User names such as ann.lee and ann@example.org go on after a sign. */
const NAME_GOES_ON = /^[.@-]?[\p{L}\p{N}_]/u;

/** Whether the text has `@user` as a word of its own, as an e-mail address has not. */
export function mentions(text: string, user: string): boolean {
  const mention = `@${user}`;
  for (let at = text.indexOf(mention); at >= 0; at = text.indexOf(mention, at + 1)) {
    const end = at + mention.length;
    if (
      !WORD_BEFORE.test(text.slice(Math.max(0, at - 2), at)) &&
      !NAME_GOES_ON.test(text.slice(end, end + 3))
    )
      return true;
  }
  return false;
}

/** The mention that is being typed at the caret: where its `@` stands, and what follows that. */
export function mentionAt(text: string, caret: number): { start: number; typed: string } | undefined {
  const typed = /(?:^|[\s(])@(\S{0,64})$/u.exec(text.slice(Math.max(0, caret - 67), caret))?.[1];
  return typed === undefined ? undefined : { start: caret - typed.length - 1, typed };
}

/** The people whose names hold what was typed, those that start with it first. */
export function matchingPeople(people: string[], typed: string): string[] {
  const placeIn = (name: string): number => name.toLowerCase().indexOf(typed.toLowerCase());
  return people
    .filter((name) => placeIn(name) >= 0)
    .sort((a, b) => Math.sign(placeIn(a)) - Math.sign(placeIn(b)));
}
