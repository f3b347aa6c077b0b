import { resolve } from "node:path";
import ts from "typescript";

/** The product's source as the compiler sees it. Nothing is checked until it is asked about. */
export function openProgram(overrides: ts.CompilerOptions = {}): ts.Program {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile) as { config: object };
  const product = { ...config, include: ["lua", "bindings", "runtime"] };
  const { fileNames, options } = ts.parseJsonConfigFileContent(product, ts.sys, resolve("."));
  return ts.createProgram(fileNames.sort(), { ...options, incremental: false, ...overrides });
}
