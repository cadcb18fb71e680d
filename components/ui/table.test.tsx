import { render, screen, within } from "@testing-library/react";
import { expect, test } from "vitest";
import { Table, type Column } from "./table";

const NAME: Column<string> = { rowHeader: true, cell: (name) => name };
const LENGTH: Column<string> = { cell: (name) => name.length };
const texts = (elements: HTMLElement[]) => elements.map(({ textContent }) => textContent);

test("columns and rows have their headers, and rows their labels", () => {
  const columns = [
    { ...NAME, heading: "Name" },
    { ...LENGTH, heading: "Length" },
  ];
  render(<Table rows={["ab", "cde"]} columns={columns} labelOf={(name) => `Row ${name}`} />);
  expect(texts(screen.getAllByRole("columnheader"))).toEqual(["Name", "Length"]);
  const row = within(screen.getByRole("row", { name: "Row cde" }));
  expect(texts([row.getByRole("rowheader"), row.getByRole("cell")])).toEqual(["cde", "3"]);
});

test("without headings there is no head, and a covered cell is left out", () => {
  render(
    <Table
      rows={["ab"]}
      columns={[
        { ...NAME, span: () => 2 },
        { ...LENGTH, span: () => 0 },
      ]}
    />,
  );
  expect(texts(screen.getAllByRole("row"))).toEqual(["ab"]);
  expect(screen.getByRole("rowheader").getAttribute("colspan")).toBe("2");
});
