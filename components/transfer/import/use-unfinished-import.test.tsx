import { act, renderHook } from "@testing-library/react";
import { expect, test } from "vitest";
import { inDatabase } from "@/testing/in-database";
import { useUnfinishedImport } from "./use-unfinished-import";

const wrapper = inDatabase("ada", "shop");

test("an import that the first release noted is found, and cleared at its end", () => {
  localStorage.setItem(
    '["edgewise","ada","shop","unfinished import",1]',
    '{"job":{"kind":"dump","files":[{"name":"shop.zip","size":9}],"overwrite":false,"runId":"abc","dryRun":false,"finishing":false},"startedAt":"2023-11-14T22:13:20.000Z","rowsRead":2000}',
  );
  const { result } = renderHook(useUnfinishedImport, { wrapper });
  expect(result.current[0]).toMatchObject({
    kind: "import",
    input: { runId: "abc" },
    label: "shop.zip",
    reached: "at least 2,000 rows",
  });
  act(() => result.current[1](null));
  expect(renderHook(useUnfinishedImport, { wrapper }).result.current[0]).toBeNull();
});
