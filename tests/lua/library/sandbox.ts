import { openLibraries, type LibraryHost } from "../../../lua/library/index.js";
import { allResults } from "../../../lua/values.js";
import { Vm, type VmOptions } from "../../../lua/vm.js";

/** A VM with the library, on files held in memory. */
export function sandbox(overrides: Partial<LibraryHost> = {}, options: VmOptions = {}) {
  const files = new Map<string, string>();
  const output = { stdout: "", stderr: "" };
  const vm = new Vm(options);
  openLibraries(vm, {
    write: (stream, bytes) => void (output[stream] += bytes),
    readFile: (path) => files.get(path.replace(/^\.\//, "")),
    writeFile: (path, bytes) => void files.set(path, bytes),
    removeFile: (path) => files.delete(path),
    now: () => 0,
    clock: () => 0,
    seed: 1,
    ...overrides,
  });

  /** Runs an expression or a chunk, and shows its results or its error. */
  function run(source: string) {
    const expression = vm.protect(() => vm.load(`return ${source}`, "=case"));
    const outcome = vm.protect(() => vm.call(expression.ok ? expression.value : vm.load(source, "=case"), []));
    if (!outcome.ok) return `error: ${vm.tostring(outcome.error.value)}`;
    return allResults(outcome.value)
      .map((value) => (typeof value === "string" ? `'${value}'` : vm.tostring(value)))
      .join(", ");
  }
  return { vm, files, output, run };
}
