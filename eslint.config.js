import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import { floorPlanRule } from "./scripts/lint/floor-plan-rule.js";

const TESTS = ["**/*.{test,test-d}.{ts,tsx}", "e2e/**", "testing/**"];

const noReact = { regex: "^(react|react-dom|next|next-auth)(/|$)", message: "This layer is free of React." };
const noDriver = { regex: "^arangojs(?!/aql$)", message: "Only lib/server/arango opens a connection." };
const noCytoscape = {
  regex: "^cytoscape",
  allowTypeImports: true,
  message: "Only components/ui/canvas drives Cytoscape.",
};
const noNode = { regex: "^(node:|undici|pino)", message: "This code runs in the browser too." };

/** Keeps packages out of `folder`. A later entry replaces an earlier one. */
function without(folder, ...patterns) {
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  globalIgnores([".next", "dist", ".edgewise", "next-env.d.ts", "test-results", "playwright-report"]),
  next.map((config) => (config.ignores ? config : { ...config, files: ["{app,components}/**/*.{ts,tsx}"] })),
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: TESTS, rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["{app,components,lib,cli,engine,aql-language}/**"],
    ignores: TESTS,
    plugins: { edgewise: { rules: { "floor-plan": floorPlanRule } } },
    rules: { "edgewise/floor-plan": "error" },
  },
  {
    files: ["{app,components}/**/*.tsx"],
    ignores: ["components/ui/table.tsx"],
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: "JSXOpeningElement[name.name='table']", message: "Use Table from components/ui/table." },
      ],
    },
  },
  without("{app,lib/api}", noDriver, noCytoscape),
  without("components", noDriver, noCytoscape, noNode),
  without("components/ui/canvas", noDriver, noNode),
  without("{lib/domain,aql-language}", noReact, noDriver, noNode),
  without("{lib/server,cli,engine}", noReact, noDriver),
  without("lib/server/arango", noReact),
);
