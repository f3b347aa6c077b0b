import js from "@eslint/js";
import ts from "typescript-eslint";

const fengari = { regex: "^fengari", message: "Only lua/ imports fengari." };
const node = { regex: "^node:", message: "lua/ and bindings/ run without Node: go through the Host." };
const layer = (name) => ({ regex: `^(\\.\\./)+${name}/`, message: "Imports go runtime → bindings → lua." });
const stack = { regex: "/lua/(?!index\\.js$)", message: "bindings/ uses lua/index.js, and never a Lua stack." };
const forbid = (folder, ...patterns) => ({
  files: [`${folder}/**`],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default ts.config(
  { ignores: ["dist", "build", "coverage"] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  {
    files: ["**/*.ts"],
    ignores: ["tests/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    // An interface with its class's name declares inert methods, and files add their globals to `Globals`.
    files: ["bindings/**", "tests/**"],
    rules: {
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
    },
  },
  forbid("lua", node, layer("bindings"), layer("runtime")),
  forbid("bindings", node, fengari, stack, layer("runtime")),
  forbid("runtime", fengari),
);
