import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { collectionLevel, databaseLevel } from "@/engine/catalogue/grants";
import { ROLES, TEAM_COLLECTIONS } from "@/lib/domain/team/team-collections";
import { effectiveLevel, LEVELS, withChanges, type Grant } from "./grants";
import { matchingPreset, planPreset } from "./presets";

const SEED = { seed: 8, numRuns: 400 };
const TEAM = TEAM_COLLECTIONS.map(({ name }) => name);
const shop = { name: "shop", collections: ["people", "knows", "salaries", ...TEAM] };
const places = [
  ...["*", "_system", "shop"].flatMap((database) => [{ database }, { database, collection: "*" }]),
  ...shop.collections.map((collection) => ({ database: "shop", collection })),
];
const anyGrants = fc
  .array(fc.record({ place: fc.constantFrom(...places), level: fc.constantFrom(...LEVELS) }), {
    maxLength: 9,
  })
  .map((entries) =>
    withChanges(
      [],
      entries.map(({ place, level }) => ({ ...place, level })),
    ),
  );
const levelOf = (grants: Grant[], collection?: string) =>
  effectiveLevel(grants, { database: "shop", collection }).level;
const writable = (grants: Grant[]) => shop.collections.filter((name) => levelOf(grants, name) === "rw");

describe("the level in effect", () => {
  it("follows the manual's example, and names the grant that decides", () => {
    const grants: Grant[] = [
      { database: "_system", level: "ro" },
      { database: "shop2", level: "rw" },
      { database: "shop1", collection: "customers", level: "none" },
      { database: "shop1", collection: "*", level: "none" },
    ];
    const at = (database, collection) => effectiveLevel(grants, { database, collection });
    expect(at("shop1", "products")).toEqual({ level: "ro", source: grants[0] });
    expect(at("shop2", "reviews")).toEqual({ level: "rw", source: grants[1] });
    expect(at("shop1", "customers")).toEqual({ level: "none", source: grants[2] });
  });

  it("is the level that the engine enforces", () => {
    fc.assert(
      fc.property(anyGrants, fc.constantFrom(...shop.collections), (grants, collection) => {
        const database = databaseLevel(grants, "shop");
        expect(levelOf(grants)).toBe(database);
        expect(levelOf(grants, collection)).toBe(
          database === "none" ? "none" : collectionLevel(grants, "shop", collection),
        );
      }),
      SEED,
    );
  });
});

describe("a preset", () => {
  const proposing = TEAM_COLLECTIONS.filter(({ writer }) => writer === "contributor").map(({ name }) => name);
  const WRITES = {
    viewer: [],
    contributor: proposing,
    editor: shop.collections.filter((name) => name !== "edgewise_settings"),
    administrator: shop.collections,
  };

  it("gives exactly its role, whatever was granted before, and then has nothing left to do", () => {
    fc.assert(
      fc.property(anyGrants, fc.constantFrom(...ROLES), (grants, role) => {
        const after = withChanges(grants, planPreset(grants, shop, role));
        expect(writable(after)).toEqual(WRITES[role]);
        expect(shop.collections.map((name) => levelOf(after, name))).not.toContain("none");
        expect(levelOf(after)).toBe(role === "administrator" ? "rw" : "ro");
        expect(planPreset(after, shop, role)).toEqual([]);
        expect(matchingPreset(after, shop)).toBe(role);
      }),
      SEED,
    );
  });

  it("for one graph leaves other collections as they were, also half way", () => {
    fc.assert(
      fc.property(anyGrants, fc.constantFrom(...ROLES), (grants, role) => {
        const changes = planPreset(grants, shop, role, ["people", "knows"]);
        for (let done = 0; done <= changes.length; done++) {
          const level = levelOf(withChanges(grants, changes.slice(0, done)), "salaries");
          expect(level).toBe(levelOf(grants, "salaries"));
        }
        const after = withChanges(grants, changes);
        expect(levelOf(after, "people")).toBe(WRITES[role].includes("people") ? "rw" : "ro");
        if (writable(after).includes("salaries")) expect(writable(after)).toContain("edgewise_history");
      }),
      SEED,
    );
  });
});
