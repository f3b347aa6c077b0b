/** Read-only files under one root: a folder, or part of an archive. Paths are text, relative, and use `/`. */
export interface Tree {
  /** The path of a file as it is really spelled, given one in any letter case. */
  find(path: string): string | undefined;
  /** The contents of a file that `find` gave. Throws `FileTooLarge` past the limit. */
  read(path: string): Uint8Array | undefined;
  /** The names in a folder. The root is `""`. */
  list(folder: string): string[];
}

export class FileTooLarge extends Error {}

/** What two spellings of a name have in common. macOS stores accents apart from their letters. */
export function fold(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** The parts of a path with either kind of slash, less each `.` and each `..` that has a folder to undo. */
export function partsOf(path: string): string[] {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts;
}

export function isAbsolute(path: string): boolean {
  return /^([\\/]|[a-z]:)/i.test(path);
}

/** The part of `tree` under `folder`, which is spelled as the tree has it. */
export function subtree(tree: Tree, folder: string): Tree {
  return {
    find: (path) => tree.find(`${folder}/${path}`)?.slice(folder.length + 1),
    read: (path) => tree.read(`${folder}/${path}`),
    list: (inner) => tree.list(inner === "" ? folder : `${folder}/${inner}`),
  };
}
