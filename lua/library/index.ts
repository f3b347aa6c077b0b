import { LuaTable } from "../table.js";
import type { Vm } from "../vm.js";
import { openBase } from "./base.js";
import { openCollector } from "./collector.js";
import { openCoroutine } from "./coroutine.js";
import { openDebug } from "./debug.js";
import { openEnvironments } from "./environments.js";
import type { LibraryHost } from "./host.js";
import { openIo } from "./io.js";
import { openLoading } from "./loading.js";
import { openMath } from "./math.js";
import { openOs } from "./os.js";
import { openPackage } from "./package.js";
import { openString } from "./string.js";
import { openTable } from "./table.js";

export type { LibraryHost };

const LIBRARIES = ["_G", "coroutine", "package", "table", "io", "os", "string", "math", "debug"];

/** Puts Lua 5.1's standard library in the VM's globals. */
export function openLibraries(vm: Vm, host: LibraryHost): void {
  const loaded = new LuaTable();
  vm.registry.set("_LOADED", loaded);
  openBase(vm, host);
  openLoading(vm, host);
  openEnvironments(vm);
  openCollector(vm);
  openCoroutine(vm);
  openPackage(vm, host, loaded);
  openTable(vm);
  openIo(vm, host);
  openOs(vm, host);
  openString(vm);
  openMath(vm, host.seed);
  openDebug(vm);
  for (const name of LIBRARIES) loaded.set(name, vm.globals.get(name));
}
