import type { Files } from "../../bindings/host.js";
import { type MessageArguments, type MessageCode, messageFor } from "../../bindings/messages.js";
import { MODS_ROOT, placeIn } from "../../bindings/modding/paths.js";
import { encodeText, Failure, type StackEntry } from "../../lua/index.js";
import type { Limits } from "../limits.js";
import { type Decoded, decodeName, decodeSource, luaString } from "./encoding.js";
import type { Store } from "./store.js";
import { FileTooLarge, fold, isAbsolute, partsOf, type Tree } from "./tree.js";

/** Reports a warning: at `stack` if that is given, and otherwise at the Lua line being run. */
export type Warn = <C extends MessageCode>(code: C, args: MessageArguments<C>, stack?: StackEntry[]) => void;

interface Mount {
  prefix: string;
  tree: Tree;
}

interface Found extends Mount {
  /** The file's real spelling within the tree. */
  file: string;
}

const MAX_PATH_LENGTH = 4096;
const REFUSED = "Permission denied";

/** All the files that Lua can see: trees mounted under the game's own paths, beneath whatever Lua has written. */
export class VirtualFiles implements Files {
  /** The path of each Lua file that has been read, as it is really spelled. */
  readonly sourcesRead = new Set<string>();
  private readonly mounts: Mount[] = [];

  constructor(
    private readonly written: Store,
    private readonly limits: Limits,
    private readonly warn: Warn,
  ) {}

  /** Shows `tree` under `prefix`, which is text that ends in a slash, such as `scripts/`, or is empty. */
  mount(prefix: string, tree: Tree): void {
    this.mounts.push({ prefix, tree });
    this.mounts.sort((a, b) => b.prefix.length - a.prefix.length);
  }

  exists(path: string): boolean {
    return this.readWritten(path) !== undefined || this.locate(path) !== undefined;
  }

  read(path: string): string | undefined {
    if (/\.lua$/i.test(path)) return this.readDecoded(path)?.source;
    const written = this.readWritten(path);
    if (written !== undefined) return written;
    const found = this.locate(path);
    const bytes = found && this.bytesOf(found);
    return bytes && luaString(bytes);
  }

  readSource(path: string): { source: string; chunkname: string } | undefined {
    const file = this.readDecoded(path);
    return file && { source: withoutShebang(file.source), chunkname: file.chunkname };
  }

  /** The source of a chunk that `readSource` gave, with no warnings. */
  sourceOf(chunkname: string): string | undefined {
    const found = this.find(normalize(chunkname.slice(1)));
    try {
      return found && this.decode(found)?.source;
    } catch (error) {
      if (error instanceof Failure) return undefined;
      throw error;
    }
  }

  /** Gives the reason if it is refused. No write reaches the files of a mod or of the game. */
  write(path: string, bytes: string): string | undefined {
    const normal = normalize(path);
    if (normal === undefined || (normal.startsWith("..") && this.mountOf(normal) === undefined)) return REFUSED;
    this.written.set(keyOf(normal), bytes);
    return undefined;
  }

  /** Only what Lua has written can be removed. */
  remove(path: string): boolean {
    const normal = normalize(path);
    return normal !== undefined && this.written.delete(keyOf(normal));
  }

  private readWritten(path: string): string | undefined {
    const normal = normalize(path);
    return normal === undefined ? undefined : this.written.get(keyOf(normal));
  }

  private readDecoded(path: string): { source: string; chunkname: string } | undefined {
    const written = this.readWritten(path);
    if (written !== undefined) return { source: written, chunkname: `@${path}` };
    const found = this.locate(path);
    const decoded = found && this.decode(found);
    if (found === undefined || decoded === undefined) return undefined;
    this.sourcesRead.add(found.prefix + found.file);
    const chunkname = `@${encodeText(found.prefix + found.file)}`;
    if (decoded.form !== undefined && isMod(found)) {
      this.warn("fileForm", [encodeText(found.file), decoded.form], placeIn(chunkname, 1));
    }
    return { source: decoded.source, chunkname };
  }

  private decode(found: Found): Decoded | undefined {
    const bytes = this.bytesOf(found);
    return bytes && decodeSource(bytes, isMod(found));
  }

  private bytesOf({ tree, file }: Found): Uint8Array | undefined {
    try {
      return tree.read(file);
    } catch (error) {
      if (!(error instanceof FileTooLarge)) throw error;
      throw new Failure(messageFor("fileSizeLimit", [encodeText(file), this.limits.fileSize]));
    }
  }

  /** Finds a file for Lua, with a warning if only Windows would have. */
  private locate(path: string): Found | undefined {
    const normal = normalize(path);
    const found = this.find(normal);
    if (normal === undefined || found === undefined || !isMod(found)) return found;
    const [asked, real] = [normal.split("/").slice(3).join("/"), found.file];
    if (asked.normalize() !== real.normalize()) this.warn("wrongCase", [encodeText(asked), encodeText(real)]);
    if (path.includes("\\")) this.warn("backslashes", [encodeText(real)]);
    return found;
  }

  private find(normal: string | undefined): Found | undefined {
    const mount = normal === undefined ? undefined : this.mountOf(normal);
    if (normal === undefined || mount === undefined) return undefined;
    const depth = mount.prefix.split("/").length - 1;
    const file = mount.tree.find(normal.split("/").slice(depth).join("/"));
    return file === undefined ? undefined : { ...mount, file };
  }

  private mountOf(normal: string): Mount | undefined {
    const folded = fold(normal);
    return this.mounts.find(({ prefix }) =>
      prefix === "" ? !folded.startsWith("..") : folded.startsWith(fold(prefix)),
    );
  }
}

/** A first line that starts with `#` is skipped, but still counted. */
export function withoutShebang(source: string): string {
  return source.replace(/^#[^\r\n]*/, "");
}

/** A path from Lua as text in its shortest form, unless it could name nothing of ours. */
function normalize(path: string): string | undefined {
  if (path.length > MAX_PATH_LENGTH || isAbsolute(path) || path.includes("\0")) return undefined;
  return partsOf(decodeName(path)).join("/") || undefined;
}

function keyOf(normal: string): string {
  return encodeText(fold(normal));
}

function isMod(mount: Mount): boolean {
  return mount.prefix.startsWith(MODS_ROOT);
}
