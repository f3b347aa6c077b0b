/** How a chunk is named in messages and tracebacks. Unlike in 5.1, a file's path is never cut short. */
export function shortSource(chunkname: string): string {
  return abbreviate(chunkname, 60);
}

/** How a chunk is named in a syntax error, where 5.1 leaves more room. */
export function syntaxErrorSource(chunkname: string): string {
  return abbreviate(chunkname, 80);
}

function abbreviate(chunkname: string, room: number): string {
  if (chunkname.startsWith("@")) return chunkname.slice(1);
  const [name] = chunkname.slice(0, room).split("\0", 1);
  if (name.startsWith("=")) return name.slice(1);
  const [shown] = name.slice(0, room - 17).split(/[\r\n]/, 1);
  return `[string "${shown}${shown === name ? "" : "..."}"]`;
}
