import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import type { Connection } from "@/lib/server/arango/connection";
import { sharedFile } from "./shared-material";
import { storeGraph } from "./store-graph";

function readTables() {
  return ["airports", "flights"].map((name) => {
    const file = sharedFile(`data/flights/${name}.csv`);
    return (
      file &&
      parse<Record<string, string>>(readFileSync(file), { columns: true, ltrim: true, relax_quotes: true })
    );
  });
}

/** With every attribute, as an import leaves them: numbers are numbers, and empty cells are left out. */
export function readWholeFlights() {
  const [airports, flights] = readTables();
  if (!airports || !flights) return undefined;
  const typed = (row: Record<string, string>, isNumeric: (name: string) => boolean) =>
    Object.fromEntries(
      Object.entries(row)
        .filter(([, text]) => text !== "")
        .map(([name, text]) => [name, isNumeric(name) && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text]),
    );
  return {
    vertices: airports.map(({ id, ...rest }) => ({
      _key: id!,
      ...typed(rest, (name) => /^(Coordinates|Altitude|Degrees)/.test(name)),
    })),
    edges: flights.map(({ "source airport id": from, "destination airport id": to, ...rest }) => ({
      _from: `airports/${from}`,
      _to: `airports/${to}`,
      ...typed(rest, () => true),
    })),
  };
}

/** The airports and flights as documents, or undefined where the shared folder is absent. */
export function readFlights(attributes: string[] = []) {
  const [airports, flights] = readTables();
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
