import type { CollectionStyle } from "./graph-style";

/** What a team's style sets of a collection. Its colour and icon are the team's anyway, on every screen. */
export const STYLED_FIELDS = ["caption", "size", "line"] as const;

/** Each collection's own choices, and the team's where it has none. */
export function overTeam(own: CollectionStyle[], team: CollectionStyle[]): CollectionStyle[] {
  const styles = new Map(team.map((style) => [style.collection, style]));
  for (const style of own) {
    const chosen = Object.entries(style).filter(([, value]) => value !== undefined);
    styles.set(style.collection, {
      ...styles.get(style.collection),
      ...Object.fromEntries(chosen),
      collection: style.collection,
    });
  }
  return [...styles.values()];
}

/** Leaves out what the team has set just so, which then follows the team's later changes. */
export function apartFromTeam(styles: CollectionStyle[], team: CollectionStyle[]): CollectionStyle[] {
  return styles.map((style) => {
    const theirs = team.find(({ collection }) => collection === style.collection);
    const own = { ...style };
    for (const field of STYLED_FIELDS) if (own[field] === theirs?.[field]) delete own[field];
    return own;
  });
}
