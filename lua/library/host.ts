/** All that the library knows of the world outside the VM. Paths and contents are Lua strings, so bytes. */
export interface LibraryHost {
  write(stream: "stdout" | "stderr", bytes: string): void;
  /** The whole file, or undefined where there is none that Lua may read. */
  readFile(path: string): string | undefined;
  /** Replaces the whole file. Gives the reason if that is refused. */
  writeFile(path: string, bytes: string): string | undefined;
  /** Adds to the end of a file. Worth having where `readFile` and `writeFile` copy what they are given. */
  appendFile?(path: string, bytes: string): string | undefined;
  removeFile(path: string): boolean;
  /** Seconds since 1970, for `os.time` and `os.date`. */
  now(): number;
  /** Seconds of running time, for `os.clock`. */
  clock(): number;
  /** The first seed of `math.random`. */
  seed: number;
}
