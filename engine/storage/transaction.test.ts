import fc from "fast-check";
import { expect, test } from "vitest";
import { engineFolder } from "@/testing/engine-folder";
import { DataFile } from "./data-file";
import { readRange } from "./read-range";
import { EVERYTHING, type Ordering, type Row, rowOf, type Rows, SEPARATOR } from "./rows";
import { DIRECT_SCOPE, type Scope } from "./scope";
import { Table, type Watcher } from "./table";
import { Step, Transaction } from "./transaction";

type Model = Map<string, number>;
type Write = [key: string, n: number | null];

const byNumber: Omit<Ordering, "id"> = { positions: ({ n, _key }) => [`${n}${SEPARATOR}${_key}`] };
const rowFor = (_key: string, n?: number | null): Row | undefined =>
  n == null ? undefined : rowOf(JSON.stringify({ _key, _rev: "r", n }));

/** Each writer has keys of its own, so that none meets a conflict. Enough of them to fill several pages. */
const writesOf = (owner: string) =>
  fc.array(
    fc.tuple(
      fc.nat(40).map((at) => at + owner),
      fc.option(fc.nat(5)),
    ),
    { maxLength: 60, size: "max" },
  );

function perform(scope: Scope, table: Table, before: Model, writes: Write[]): Model {
  const model = new Map(before);
  for (const [key, n] of writes) {
    if (n === null && !model.has(key)) continue;
    scope.write(table).write(key, rowFor(key, model.get(key)), rowFor(key, n));
    if (n === null) model.delete(key);
    else model.set(key, n);
  }
  return model;
}

function expectRows(rows: Rows, ordering: Ordering, model: Model) {
  expect(rows.count()).toBe(model.size);
  for (const order of [undefined, ordering]) {
    const expected = [...model].map(([key, n]) => `${order ? n + SEPARATOR : ""}${key} ${n}`).sort();
    for (const descending of [false, true]) {
      const found = readRange(
        rows,
        order,
        { ...EVERYTHING, descending },
        true,
        ({ position, body }) => `${position} ${JSON.parse(body!).n}`,
      );
      expect([...found]).toEqual(descending ? expected.toReversed() : expected);
    }
  }
}

test("a transaction sees its beginning and its own writes, in every order, whatever others commit", () => {
  const file = new DataFile(engineFolder().dataDir);
  const [ours, theirs] = [writesOf("a"), writesOf("b")];
  fc.assert(
    fc.property(ours, theirs, ours, theirs, ours, ours, (a, b, own, foreign, dropped, kept) => {
      const watchers = new Set<Watcher>();
      const table = file.transact(() => new Table(file, file.nextId(), watchers));
      const ordering = { ...byNumber, id: file.transact(() => file.nextId()) };
      table.indexes.set(ordering, table.openIndex(ordering));
      const start = file.transact(() => perform(DIRECT_SCOPE, table, new Map(), [...a, ...b]));

      const transaction = new Transaction(file, watchers, () => {});
      let inside = perform(transaction, table, start, own);
      expectRows(transaction.write(table).rows, ordering, inside);
      const outside = file.transact(() => perform(DIRECT_SCOPE, table, start, foreign));
      perform(new Step(transaction), table, inside, dropped);
      const step = new Step(transaction);
      inside = perform(step, table, inside, kept);
      step.commit();
      expectRows(transaction.read(table), ordering, start);
      expectRows(transaction.write(table).rows, ordering, inside);
      expectRows(table, ordering, outside);

      transaction.commit();
      const owned = (model: Model, owner: string) => [...model].filter(([key]) => key.endsWith(owner));
      expectRows(table, ordering, new Map([...owned(inside, "a"), ...owned(outside, "b")]));
      expect([table.claims.size, watchers.size]).toEqual([0, 0]);
    }),
    { seed: 1, numRuns: 60 },
  );
  file.sql.close();
});
