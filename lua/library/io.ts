import { BadArgument, Failure } from "../errors.js";
import { LuaTable } from "../table.js";
import { Native, NO_RESULTS, Userdata, type LuaValue, type Results } from "../values.js";
import type { Vm } from "../vm.js";
import {
  asString,
  checkAny,
  checkOption,
  checkString,
  optionalLong,
  optionalString,
  toLong,
  wrongType,
  type Arguments,
} from "./arguments.js";
import { define, defineLibrary, type Functions } from "./define.js";
import { fileProblem, INVALID_ARGUMENT, NOT_SEEKABLE, OpenFile, WRONG_DIRECTION } from "./file.js";
import type { LibraryHost } from "./host.js";
import { openFile, standardFile, temporaryFile } from "./opening.js";

type Handle = Userdata<OpenFile>;
type Direction = "input" | "output";

export function openIo(vm: Vm, host: LibraryHost): void {
  const metatable = define(new LuaTable(), fileMethods(vm));
  metatable.set("__index", metatable);
  vm.registry.set("FILE*", metatable);
  const handle = (file: OpenFile): Handle => new Userdata(metatable, file);
  const stdin = handle(standardFile(host, "stdin"));
  const stdout = handle(standardFile(host, "stdout"));
  const defaults = { input: stdin, output: stdout };

  const current = (direction: Direction): OpenFile => {
    if (defaults[direction].data.isClosed) throw new Failure(`standard ${direction} file is closed`);
    return defaults[direction].data;
  };
  const mustOpen = (path: string, mode: string): OpenFile => {
    const file = openFile(host, path, mode);
    if (typeof file === "string") throw new BadArgument(1, `${path}: ${file}`);
    return file;
  };
  const redirect = (direction: Direction, args: Arguments): Handle => {
    const path = asString(args[0]);
    if (path !== undefined) defaults[direction] = handle(mustOpen(path, direction === "input" ? "r" : "w"));
    else if (args[0] !== undefined) defaults[direction] = checkOpen(args);
    return defaults[direction];
  };

  const library = defineLibrary(vm, "io", {
    open(...args) {
      const path = checkString(args, 1);
      const file = openFile(host, path, optionalString(args, 2, "r"));
      return typeof file === "string" ? fileProblem(file, path) : handle(file);
    },
    close: (...args) => close(checkOpen(args.length === 0 ? [defaults.output] : args).data),
    flush: () => !current("output").isClosed,
    input: (...args) => redirect("input", args),
    output: (...args) => redirect("output", args),
    lines(...args) {
      if (args[0] !== undefined) return lines(mustOpen(checkString(args, 1), "r"), true);
      return lines(checkOpen(args.length === 0 ? [defaults.input] : args).data, false);
    },
    read: (...args) => read(current("input"), args, 1),
    write: (...args) => write(vm, current("output"), args, 1),
    tmpfile: () => handle(temporaryFile()),
    type(...args) {
      const value = checkAny(args, 1);
      if (!isHandle(value)) return undefined;
      return value.data.isClosed ? "closed file" : "file";
    },
  });
  library.set("stdin", stdin);
  library.set("stdout", stdout);
  library.set("stderr", handle(standardFile(host, "stderr")));
}

function fileMethods(vm: Vm): Functions {
  return {
    close: (...args) => close(checkOpen(args).data),
    flush: (...args) => !checkOpen(args).data.isClosed,
    lines: (...args) => lines(checkOpen(args).data, false),
    read: (...args) => read(checkOpen(args).data, args, 2),
    write: (...args) => write(vm, checkOpen(args).data, args, 2),
    seek(...args) {
      const file = checkOpen(args).data;
      const origin = checkOption(args, 2, ["set", "cur", "end"], "cur");
      const offset = optionalLong(args, 3, 0);
      if (file.access.standard) return fileProblem(NOT_SEEKABLE);
      if (origin !== "cur") file.refresh();
      const position = { set: 0, cur: file.position, end: file.size }[origin] + offset;
      return position < 0 ? fileProblem(INVALID_ARGUMENT) : (file.position = position);
    },
    setvbuf(...args) {
      checkOpen(args);
      checkOption(args, 2, ["no", "full", "line"]);
      optionalLong(args, 3, 0);
      return true;
    },
    __gc(...args) {
      close(checkHandle(args).data);
      return NO_RESULTS;
    },
    __tostring(...args) {
      const handle = checkHandle(args);
      return `file (${handle.data.isClosed ? "closed" : vm.addressOf(handle)})`;
    },
  };
}

function isHandle(value: LuaValue): value is Handle {
  return value instanceof Userdata && value.data instanceof OpenFile;
}

function checkHandle(args: Arguments): Handle {
  const value = args[0];
  if (isHandle(value)) return value;
  throw wrongType(value, 1, args.length, "FILE*");
}

function checkOpen(args: Arguments): Handle {
  const handle = checkHandle(args);
  if (handle.data.isClosed) throw new Failure("attempt to use a closed file");
  return handle;
}

function close(file: OpenFile): Results {
  if (file.access.standard) return [undefined, "cannot close standard file"];
  return (file.isClosed = true);
}

function lines(file: OpenFile, closeAtEnd: boolean): Native {
  return new Native("lines", () => {
    if (file.isClosed) throw new Failure("file is already closed");
    if (!file.access.readable) throw new Failure(WRONG_DIRECTION);
    const line = file.readLine();
    if (line === undefined && closeAtEnd) close(file);
    return line ?? NO_RESULTS;
  });
}

/** Reads by each format from position `first` on, up to the first that finds nothing. */
function read(file: OpenFile, args: Arguments, first: number): Results {
  if (!file.access.readable) return fileProblem(WRONG_DIRECTION);
  if (args.length < first) return file.readLine();
  const values: LuaValue[] = [];
  for (let position = first; position <= args.length; position++) {
    values.push(readBy(file, args[position - 1], position));
    if (values.at(-1) === undefined) break;
  }
  return values;
}

function readBy(file: OpenFile, format: LuaValue, position: number): LuaValue {
  if (typeof format === "number") return file.readBytes(toLong(format) < 0 ? Infinity : toLong(format));
  if (typeof format !== "string" || format[0] !== "*") throw new BadArgument(position, "invalid option");
  if (format[1] === "l") return file.readLine();
  if (format[1] === "n") return file.readNumber();
  if (format[1] === "a") return file.readBytes(Infinity) ?? "";
  throw new BadArgument(position, "invalid format");
}

function write(vm: Vm, file: OpenFile, args: Arguments, first: number): Results {
  for (let position = first; position <= args.length; position++) {
    const bytes = checkString(args, position);
    vm.checkLength(file.position + bytes.length);
    // A write before the end copies the whole file.
    vm.work((file.position < file.size ? file.size + bytes.length : bytes.length) >> 4);
    const problem = file.write(bytes);
    if (problem !== undefined) return fileProblem(problem);
  }
  return true;
}
