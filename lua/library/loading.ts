import { Failure, Thrown } from "../errors.js";
import { firstResult, type Closure, type LuaFunction, type LuaValue, type Results } from "../values.js";
import type { Vm } from "../vm.js";
import { asString, beforeZero, checkFunction, checkString, optionalString } from "./arguments.js";
import { define } from "./define.js";
import { NO_SUCH_FILE } from "./file.js";
import type { LibraryHost } from "./host.js";

export function openLoading(vm: Vm, host: LibraryHost): void {
  const attempt = (load: () => Closure): Results => {
    const outcome = vm.protect(load);
    return outcome.ok ? outcome.value : [undefined, outcome.error.value];
  };
  const pathIn = (args: LuaValue[]): string | undefined => (args[0] === undefined ? undefined : checkString(args, 1));
  const loadFile = (path: string | undefined): Closure => {
    if (path === undefined) return vm.load("", "=stdin");
    const source = host.readFile(path);
    if (source === undefined) throw new Thrown(`cannot open ${path}: ${NO_SUCH_FILE}`);
    return loadFileSource(vm, source, path);
  };

  define(vm.globals, {
    loadstring(...args) {
      const source = checkString(args, 1);
      const name = beforeZero(optionalString(args, 2, source));
      vm.work(source.length);
      return attempt(() => vm.load(source, name));
    },
    load(...args) {
      const name = optionalString(args, 2, "=(load)");
      const reader = checkFunction(args, 1);
      return attempt(() => vm.load(readPieces(vm, reader), name));
    },
    loadfile(...args) {
      const path = pathIn(args);
      return attempt(() => loadFile(path));
    },
    dofile: (...args) => vm.call(loadFile(pathIn(args)), []),
  });
}

/** Compiles a file's contents. A first line that starts with `#` is skipped, but still counted. */
export function loadFileSource(vm: Vm, source: string, path: string): Closure {
  vm.work(source.length);
  return vm.load(source.startsWith("#") ? source.replace(/^[^\n]*/, "") : source, `@${path}`);
}

function readPieces(vm: Vm, reader: LuaFunction): string {
  for (let source = ""; ;) {
    const value = firstResult(vm.call(reader, []));
    if (value === undefined || value === "") return source;
    const piece = asString(value);
    if (piece === undefined) throw new Failure("reader function must return a string");
    vm.work(piece.length);
    vm.checkLength(source.length + piece.length);
    source += piece;
  }
}
