import { Failure, Thrown } from "../errors.js";
import { LuaTable } from "../table.js";
import { Closure, firstResult, isFunction, Native, NO_RESULTS, truthy, Userdata } from "../values.js";
import type { LuaFunction, LuaValue } from "../values.js";
import type { Vm } from "../vm.js";
import { asString, checkString, checkTable } from "./arguments.js";
import { define, defineLibrary } from "./define.js";
import type { LibraryHost } from "./host.js";
import { loadFileSource } from "./loading.js";

export function openPackage(vm: Vm, host: LibraryHost, loaded: LuaTable): void {
  const library = defineLibrary(vm, "package", {
    seeall(...args) {
      const module = checkTable(args, 1);
      vm.setIndex((module.metatable ??= new LuaTable()), "__index", vm.thread.env);
      return NO_RESULTS;
    },
    loadlib(...args) {
      checkString(args, 1);
      checkString(args, 2);
      return [undefined, "Postern cannot load C libraries", "absent"];
    },
  });
  const loaders = [
    new Native("preload", (...args) => findPreloaded(vm, library, checkString(args, 1))),
    new Native("searchpath", (...args) => findOnPath(vm, host, library, checkString(args, 1))),
  ];
  library.set("loaders", LuaTable.of(loaders));
  library.set("loaded", loaded);
  library.set("preload", new LuaTable());
  library.set("path", "./?.lua;./?/init.lua");
  library.set("cpath", "");
  library.set("config", "/\n;\n?\n!\n-");

  /** Stands in `package.loaded` for a module that is being loaded, or that failed. */
  const loading = new Userdata(undefined, undefined);
  define(vm.globals, {
    require(...args) {
      const name = checkString(args, 1);
      const known = vm.index(loaded, name);
      if (known === loading) throw new Failure(`loop or previous error loading module '${name}'`);
      if (truthy(known)) return known;
      const loader = findLoader(vm, library, name);
      vm.setIndex(loaded, name, loading);
      const result = firstResult(vm.call(loader, [name]));
      if (result !== undefined) vm.setIndex(loaded, name, result);
      if (vm.index(loaded, name) === loading) vm.setIndex(loaded, name, true);
      return vm.index(loaded, name);
    },
    module(...args) {
      const module = moduleTable(vm, loaded, checkString(args, 1));
      const caller = vm.functionAt(1);
      if (!(caller instanceof Closure)) throw new Failure("'module' not called from a Lua function");
      caller.env = module;
      for (const option of args.slice(1)) vm.call(option, [module]);
      return NO_RESULTS;
    },
  });
}

function findLoader(vm: Vm, library: LuaTable, name: string): LuaFunction {
  const loaders = vm.index(library, "loaders");
  if (!(loaders instanceof LuaTable)) throw new Failure("'package.loaders' must be a table");
  let tried = "";
  for (let index = 1; loaders.getNumber(index) !== undefined; index++) {
    const found = firstResult(vm.call(loaders.getNumber(index), [name]));
    if (isFunction(found)) return found;
    tried += asString(found) ?? "";
  }
  throw new Failure(`module '${name}' not found:${tried}`);
}

function findPreloaded(vm: Vm, library: LuaTable, name: string): LuaValue {
  const preload = vm.index(library, "preload");
  if (!(preload instanceof LuaTable)) throw new Thrown("'package.preload' must be a table");
  return vm.index(preload, name) ?? `\n\tno field package.preload['${name}']`;
}

function findOnPath(vm: Vm, host: LibraryHost, library: LuaTable, name: string): LuaValue {
  const templates = asString(vm.index(library, "path"));
  if (templates === undefined) throw new Thrown("'package.path' must be a string");
  let tried = "";
  for (const template of templates.split(";")) {
    if (template === "") continue;
    const path = template.split("?").join(name.replaceAll(".", "/"));
    const source = host.readFile(path);
    if (source === undefined) {
      tried += `\n\tno file '${path}'`;
      continue;
    }
    const outcome = vm.protect(() => loadFileSource(vm, source, path));
    if (outcome.ok) return outcome.value;
    throw new Thrown(`error loading module '${name}' from file '${path}':\n\t${asString(outcome.error.value)}`);
  }
  return tried;
}

/** The table of the module `name`. If it is new, it becomes the global of that dotted name. */
function moduleTable(vm: Vm, loaded: LuaTable, name: string): LuaTable {
  const known = vm.index(loaded, name);
  const module = known instanceof LuaTable ? known : globalTable(vm, name);
  if (module !== known) vm.setIndex(loaded, name, module);
  if (vm.index(module, "_NAME") === undefined) {
    vm.setIndex(module, "_M", module);
    vm.setIndex(module, "_NAME", name);
    vm.setIndex(module, "_PACKAGE", name.slice(0, name.lastIndexOf(".") + 1));
  }
  return module;
}

function globalTable(vm: Vm, name: string): LuaTable {
  let table = vm.thread.env;
  for (const part of name.split(".")) {
    let inner = table.rawget(part);
    if (inner === undefined) vm.setIndex(table, part, (inner = new LuaTable()));
    if (!(inner instanceof LuaTable)) throw new Failure(`name conflict for module '${name}'`);
    table = inner;
  }
  return table;
}
