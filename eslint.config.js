import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const LAYERS = ["app", "components", "lib", "cli", "engine", "aql-language", "e2e", "bench", "testing"];
const TESTS = ["**/*.test.{ts,tsx}", "e2e/**", "testing/**"];

const noReact = { regex: "^(react|react-dom|next|next-auth)(/|$)", message: "This layer is free of React." };
const noDriver = { regex: "^arangojs(?!/aql$)", message: "Only lib/server/arango opens a connection." };
const noCytoscape = {
  regex: "^cytoscape",
  allowTypeImports: true,
  message: "Only components/ui/canvas drives Cytoscape.",
};
const noClimbing = { regex: "^\\.\\./\\.\\./|^\\.\\./(" + LAYERS.join("|") + ")/", message: "Import by @/." };

/** Lets the files under `folder` import from their own layer and from `allowed`, and from no other. */
function layer(folder, allowed, ...patterns) {
  const own = folder.split("/")[0];
  const others = LAYERS.filter((name) => name !== own && !allowed.includes(name));
  const oneWay = { regex: `^@/(${others.join("|")})/`, message: `${own} may not import from this layer.` };
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/no-restricted-imports": ["error", { patterns: [oneWay, noClimbing, ...patterns] }],
    },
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
  layer("app", ["components", "lib"], noDriver, noCytoscape),
  layer("components", ["lib", "aql-language"], noDriver, noCytoscape),
  layer("components/ui/canvas", ["lib"], noDriver),
  layer("lib", ["aql-language"], noReact, noDriver),
  layer("lib/api", [], noDriver),
  layer("lib/server/arango", [], noReact),
  layer("cli", ["lib", "engine"], noReact, noDriver),
  layer("engine", ["aql-language"], noReact, noDriver),
  layer("aql-language", [], noReact, noDriver),
);
