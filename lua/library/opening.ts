import { INVALID_ARGUMENT, NO_SUCH_FILE, OpenFile, type Store } from "./file.js";
import type { LibraryHost } from "./host.js";

/** Opens a host's file with one of C's modes, or gives the reason why not. */
export function openFile(host: LibraryHost, path: string, mode: string): OpenFile | string {
  const kind = mode[0];
  if (kind !== "r" && kind !== "w" && kind !== "a") return INVALID_ARGUMENT;
  const updates = mode.includes("+");
  const writable = updates || kind !== "r";
  const existing = kind === "w" ? undefined : host.readFile(path);
  if (kind === "r" && existing === undefined) return NO_SUCH_FILE;
  const store = hostStore(host, path, existing ?? "");
  if (writable) {
    // Adding nothing finds out whether the file may be written.
    const problem = existing === undefined ? store.replace("") : store.append("");
    if (problem !== undefined) return problem;
  }
  return new OpenFile(store, { readable: updates || kind === "r", writable, appends: kind === "a", standard: false });
}

/** A file with no name, which the host never sees. */
export function temporaryFile(): OpenFile {
  let contents = "";
  const store: Store = {
    read: () => contents,
    replace: (bytes) => void (contents = bytes),
    append: (bytes) => void (contents += bytes),
  };
  return new OpenFile(store, { readable: true, writable: true, appends: false, standard: false });
}

/** Standard input is always at its end. */
export function standardFile(host: LibraryHost, stream: "stdin" | "stdout" | "stderr"): OpenFile {
  const append = (bytes: string): undefined => void (stream !== "stdin" && host.write(stream, bytes));
  const readable = stream === "stdin";
  const access = { readable, writable: !readable, appends: true, standard: true };
  return new OpenFile({ read: () => "", replace: append, append }, access);
}

function hostStore(host: LibraryHost, path: string, contents: string): Store {
  // A file that is removed while open can still be read.
  const read = (): string => (contents = host.readFile(path) ?? contents);
  const replace = (bytes: string): string | undefined => host.writeFile(path, bytes);
  // V8 joins strings without copying them, so this too takes constant time if the host keeps them as they are.
  const append = (bytes: string): string | undefined =>
    host.appendFile ? host.appendFile(path, bytes) : replace(read() + bytes);
  return { read, replace, append };
}
