import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import type { Connection } from "@/lib/server/arango/connection";
import { sharedFile } from "./shared-material";
import { storeGraph } from "./store-graph";

/** The airports and flights as documents, or undefined where the shared folder is absent. */
export function readFlights(attributes: string[] = []) {
  const [airports, flights] = ["airports", "flights"].map((name) => {
    const file = sharedFile(`data/flights/${name}.csv`);
    return (
      file &&
      parse<Record<string, string>>(readFileSync(file), { columns: true, ltrim: true, relax_quotes: true })
    );
  });
  if (!airports || !flights) return undefined;
  return {
    vertices: airports.map((airport) => ({
      _key: airport.id!,
      Name: airport.Name!,
      ...Object.fromEntries(attributes.map((name) => [name, airport[name]])),
    })),
    edges: flights.map((flight) => ({
      _from: `airports/${flight["source airport id"]}`,
      _to: `airports/${flight["destination airport id"]}`,
      airline: flight.airline!,
    })),
  };
}

export async function storeFlights(
  db: Connection,
  { vertices, edges }: { vertices: object[]; edges: object[] },
) {
  const edgeDefinitions = [{ collection: "flights", from: ["airports"], to: ["airports"] }];
  await storeGraph(db, "flights", edgeDefinitions, { airports: vertices, flights: edges });
}
