import { decodeText } from "../lua/index.js";

const MAX_LOG_LINES = 10000;
const MAX_LINE_LENGTH = 65536;

/** The game's log. It keeps its latest lines, as text. */
export class Log {
  readonly lines: string[] = [];
  private unfinished = "";

  constructor(private readonly onLine?: (line: string) => void) {}

  /** Adds a line, given as a Lua string. */
  add(line: string): void {
    const text = decodeText(line.slice(0, MAX_LINE_LENGTH));
    if (this.lines.push(text) > 2 * MAX_LOG_LINES) this.lines.splice(0, MAX_LOG_LINES);
    this.onLine?.(text);
  }

  /** Adds output that need not be whole lines. */
  write(bytes: string): void {
    const lines = bytes.split("\n");
    lines[0] = this.unfinished + lines[0];
    this.unfinished = lines.pop() as string;
    for (const line of lines) this.add(line);
    if (this.unfinished.length > MAX_LINE_LENGTH) this.flush();
  }

  flush(): void {
    if (this.unfinished !== "") this.add(this.unfinished);
    this.unfinished = "";
  }
}
