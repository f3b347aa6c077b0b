import type { Plugin } from "esbuild";

export function fengariPlugin(): Plugin {
  return { name: "fengari", setup() {} };
}
