import { expect, test } from "@/e2e/support/test";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { makeSearchable } from "@/lib/server/search/searchable";
import { report, timeSideBySide } from "./measure";

const SIZES = { small: 100_000, large: 1_000_000 };
const BATCH = 20_000;
const ROUNDS = 31;
const SYLLABLES = "ba de fi go hu ka le mi no pu ra se ti vo wu za be di fo gu".split(" ");

/** A word for each number. Neighbours in the dictionary are one letter apart, which is hard on a search for typos. */
function wordOf(n: number, syllables: number): string {
  return Array.from({ length: syllables }, (_, at) => SYLLABLES[Math.floor(n / 20 ** at) % 20]).join("");
}

const nameOf = (n: number): string => `User ${n} ${wordOf(n * 7919, 5)}`;
const surname = wordOf(95_000 * 7919, 5);

const SEARCHES = [
  ["a common and a rare word", "User 95000", "u95000"],
  ["the start of a word", surname.slice(0, -1), "u95000"],
  ["a word with a typo", `${surname.slice(0, 4)}x${surname.slice(4)}`, "u95000"],
  ["a word that every vertex has", "user", undefined],
] as const;

test("search with an index, in a million vertices", async ({ db, page }) => {
  for (const [collection, size] of Object.entries(SIZES)) {
    await db.request("POST", "/_api/collection", { body: { name: collection } });
    for (let start = 0; start < size; start += BATCH) {
      const lines = Array.from({ length: BATCH }, (_, place) => start + place).map((n) =>
        stringifyJson({ _key: `u${n}`, name: nameOf(n), email: `mail${n}@example.org` }),
      );
      await db.request("POST", "/_api/import", {
        search: { collection, type: "documents" },
        text: lines.join("\n"),
      });
    }
    await makeSearchable(db, { collection, fields: ["name"] });
  }

  /** Asks through the dashboard. */
  async function search(collection: string, text: string, best?: string): Promise<void> {
    const response = await page.request.post(`/api/db/${db.database}/documents/search`, {
      data: { collections: [collection], text },
    });
    const { vertices } = (await response.json()).value;
    if (best) expect(vertices).toContainEqual(expect.objectContaining({ _key: best }));
    else expect(vertices).toHaveLength(8);
  }

  const compare = (
    text: string,
    best: string | undefined,
    rounds: number,
  ): ReturnType<typeof timeSideBySide> =>
    timeSideBySide(
      () => search("large", text, best),
      () => search("small", text, best),
      rounds,
    );
  const against = "100,000 vertices";
  for (const [what, text, best] of SEARCHES)
    report({
      what: `Search in a million: ${what}`,
      against,
      atMost: 2,
      ...(await compare(text, best, ROUNDS)),
    });
  const scan = await compare("mail95000@", "u95000", 1);
  report({ what: "Search in a million: a field that is not searchable, by a scan", against, ...scan });
});
