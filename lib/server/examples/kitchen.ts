import type { JsonObject } from "@/lib/domain/json/exact-json";
import { DISHES } from "./dishes";
import type { Example } from "./example";
import { CUISINES_BY_REGION, INGREDIENTS_BY_KIND, MADE_FROM, TECHNIQUES_BY_HEAT } from "./pantry";

const listOf = (text = ""): string[] => text.split(/,\s+/);

function tableOf(text: string): string[][] {
  return text
    .trim()
    .split("\n")
    .map((line) => line.split(" | "));
}

function keyOf(name = ""): string {
  const unaccented = name.normalize("NFD").replace(/\p{M}/gu, "");
  return unaccented.toLowerCase().replace(/[^a-z]+/g, "-");
}

function verticesOf(groups: Record<string, string>, attribute: string): JsonObject[] {
  return Object.entries(groups).flatMap(([group, names]) =>
    listOf(names).map((name) => ({ _key: keyOf(name), name, [attribute]: group })),
  );
}

/** An edge from each row's first cell to every name in its cell `column`. */
function edgesOf(rows: string[][], column: number, from: string, to: string): JsonObject[] {
  return rows.flatMap((row) =>
    listOf(row[column]).map((name) => {
      const [source, target] = [keyOf(row[0]), keyOf(name)];
      return { _key: `${source}_${target}`, _from: `${from}/${source}`, _to: `${to}/${target}` };
    }),
  );
}

/** Dishes of the world, with where they come from, how they are cooked and what goes into them. */
export function kitchenExample(): Example {
  const dishes = tableOf(DISHES);
  return {
    graph: "kitchen",
    edgeDefinitions: [
      { collection: "contains", from: ["dishes"], to: ["ingredients"] },
      { collection: "comes_from", from: ["dishes"], to: ["cuisines"] },
      { collection: "prepared_by", from: ["dishes"], to: ["techniques"] },
      { collection: "made_from", from: ["ingredients"], to: ["ingredients"] },
    ],
    documents: {
      dishes: dishes.map(([name = "", , course = ""]) => ({ _key: keyOf(name), name, course })),
      ingredients: verticesOf(INGREDIENTS_BY_KIND, "kind"),
      cuisines: verticesOf(CUISINES_BY_REGION, "region"),
      techniques: verticesOf(TECHNIQUES_BY_HEAT, "heat"),
      contains: edgesOf(dishes, 4, "dishes", "ingredients"),
      comes_from: edgesOf(dishes, 1, "dishes", "cuisines"),
      prepared_by: edgesOf(dishes, 3, "dishes", "techniques"),
      made_from: edgesOf(tableOf(MADE_FROM), 1, "ingredients", "ingredients"),
    },
  };
}
