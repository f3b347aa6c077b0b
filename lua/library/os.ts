import { Failure } from "../errors.js";
import { toNumber } from "../numbers.js";
import { LuaTable } from "../table.js";
import { truthy } from "../values.js";
import type { Vm } from "../vm.js";
import {
  beforeZero,
  checkLong,
  checkOption,
  checkString,
  checkTable,
  optionalLong,
  optionalString,
  toLong,
} from "./arguments.js";
import { dayOfYear, formatDate } from "./date.js";
import { defineLibrary } from "./define.js";
import { fileProblem, NO_SUCH_FILE, NOT_PERMITTED } from "./file.js";
import type { LibraryHost } from "./host.js";

/** The two bytes of `%c` become some 24. */
const MOST_GROWTH = 12;
const LOCALE_CATEGORIES = ["all", "collate", "ctype", "monetary", "numeric", "time"];

/** The clock is the host's, the time zone is UTC, and there is no environment. */
export function openOs(vm: Vm, host: LibraryHost): void {
  let temporaryNames = 0;
  defineLibrary(vm, "os", {
    clock: () => host.clock(),
    time: (...args) => (args[0] === undefined ? Math.floor(host.now()) : timeOf(vm, checkTable(args, 1))),
    difftime: (...args) => checkLong(args, 1) - optionalLong(args, 2, 0),
    date(...args) {
      const given = beforeZero(optionalString(args, 1, "%c"));
      const date = new Date(optionalLong(args, 2, Math.floor(host.now())) * 1000);
      if (Number.isNaN(date.getTime())) return undefined;
      const isUniversal = given.startsWith("!");
      const template = isUniversal ? given.slice(1) : given;
      if (template === "*t") return fieldsOf(date);
      vm.work(template.length);
      vm.checkLength(template.length * MOST_GROWTH);
      return formatDate(template, date, isUniversal ? "GMT" : "UTC");
    },
    getenv(...args) {
      checkString(args, 1);
      return undefined;
    },
    setlocale(...args) {
      const locale = optionalString(args, 1, "C");
      checkOption(args, 2, LOCALE_CATEGORIES, "all");
      return ["", "C", "POSIX"].includes(locale) ? "C" : undefined;
    },
    tmpname() {
      for (;;) {
        const name = `lua_temporary_${++temporaryNames}`;
        if (host.readFile(name) === undefined) return name;
      }
    },
    remove(...args) {
      const path = checkString(args, 1);
      if (host.removeFile(path)) return true;
      return fileProblem(host.readFile(path) === undefined ? NO_SUCH_FILE : NOT_PERMITTED, path);
    },
    rename(...args) {
      const from = checkString(args, 1);
      const problem = rename(host, from, checkString(args, 2));
      return problem === undefined ? true : fileProblem(problem, from);
    },
  });
}

/** Gives the reason if it fails. The source goes first, since two spellings of a path may name one file. */
function rename(host: LibraryHost, from: string, to: string): string | undefined {
  const contents = host.readFile(from);
  if (contents === undefined) return NO_SUCH_FILE;
  if (!host.removeFile(from)) return NOT_PERMITTED;
  const problem = host.writeFile(to, contents);
  if (problem !== undefined) host.writeFile(from, contents);
  return problem;
}

function timeOf(vm: Vm, fields: LuaTable): number | undefined {
  const field = (name: string, fallback?: number): number => {
    const number = toNumber(vm.index(fields, name)) ?? fallback;
    if (number === undefined) throw new Failure(`field '${name}' missing in date table`);
    return toLong(number) | 0;
  };
  const seconds = field("sec", 0) + field("min", 0) * 60 + field("hour", 12) * 3600;
  const [day, month, year] = [field("day"), field("month"), field("year")];
  const summerTime = truthy(vm.index(fields, "isdst")) ? 3600 : 0;
  const time = new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + seconds - summerTime;
  // -1 is how C reports a failure.
  return Number.isNaN(time) || time === -1 ? undefined : time;
}

function fieldsOf(date: Date): LuaTable {
  return LuaTable.from({
    sec: date.getUTCSeconds(),
    min: date.getUTCMinutes(),
    hour: date.getUTCHours(),
    day: date.getUTCDate(),
    month: date.getUTCMonth() + 1,
    year: date.getUTCFullYear(),
    wday: date.getUTCDay() + 1,
    yday: dayOfYear(date),
    isdst: false,
  });
}
