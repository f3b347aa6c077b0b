import type { Plugin } from "esbuild";

export function signaturesPlugin(): Plugin {
  return { name: "signatures", setup() {} };
}
