import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

async function problemsOf(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages
    .filter(({ ruleId }) => /floor-plan|restricted-imports/.test(ruleId))
    .map(({ message }) => message);
}

test.each([
  ["lib/domain/json/x.ts", "@/lib/server/arango/connection", /lib\/domain may not import from lib\/server/],
  ["lib/domain/json/x.ts", "../../server/arango/connection", /lib\/domain may not import from lib\/server/],
  ["lib/domain/json/x.ts", "node:fs", /runs in the browser too/],
  ["lib/server/table/x.ts", "next/headers", /free of React/],
  ["components/table/x.ts", "@/lib/server/table/read-page", /components may not import from lib\/server/],
  ["components/table/x.ts", "@/lib/api/table", /only types and actions/],
  ["components/table/x.ts", "@/components/explorer/legend", /explorer does not offer legend/],
  ["components/ui/x.ts", "@/components/history/byline", /ui may know no feature/],
  ["components/history/x.ts", "@/components/editor/form/attribute-field", /would import each other/],
  ["components/explorer/state/x.ts", "../legend", /would import each other/],
])("%s may not import %s", async (file, specifier, problem) => {
  expect(await problemsOf(file, `import { x } from "${specifier}";`)).toEqual([
    expect.stringMatching(problem),
  ]);
});

test("a component may take types, actions, and what a feature offers", async () => {
  const code = `import type { a } from "@/lib/api/table";
    import { b } from "@/lib/api/changes-actions";
    import { c } from "@/components/editor/form/attribute-field";`;
  expect(await problemsOf("components/table/x.ts", code)).toEqual([]);
});
