import type { Finding } from "../bindings/host.js";
import { MODS_ROOT } from "../bindings/modding/paths.js";
import { decodeText, type StackEntry } from "../lua/index.js";

/** A finding as people read it: in text, and placed at the innermost line of a mod's own code. */
export interface Report {
  severity: Finding["severity"];
  code: string;
  message: string;
  mod: string | undefined;
  /** Relative to the mod, if there is one. */
  file: string | undefined;
  line: number | undefined;
  /** That line of source. */
  sourceLine: string | undefined;
  traceback: string;
  /** How many times it happened. */
  count: number;
}

type Position = Pick<StackEntry, "source" | "line">;

const MOD_CHUNK = /^@\.\.\/mods\/([^/]+)\/(.+)$/s;
const POSITIONS_IN_MESSAGE = /(\.\.\/mods\/[^/\\\n]+[/\\][^:\n]+):(\d+): /g;
const TRACEBACK_ENDS = 10;
const MAX_MESSAGE_LENGTH = 4000;
const MAX_SOURCE_LINE_LENGTH = 200;
/** A loop can make findings that all differ. Past this many of one code, further ones are not kept. */
const MAX_OF_A_KIND = 1000;

/** One game's findings, with repeats merged. */
export class Findings {
  readonly all: Report[] = [];
  private readonly known = new Map<string, Report>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly sourceOf: (chunkname: string) => string | undefined,
    private readonly onNew?: (report: Report) => void,
    private readonly onRepeat?: (report: Report) => void,
  ) {}

  add({ severity, code, message, stack }: Finding): Report {
    const position = blame(message, stack);
    const text = clip(decodeText(message.slice(0, MAX_MESSAGE_LENGTH + 1)), MAX_MESSAGE_LENGTH);
    const key = JSON.stringify([severity, text, position?.source, position?.line]);
    let report = this.known.get(key);
    if (report !== undefined) {
      report.count++;
      this.onRepeat?.(report);
      return report;
    }
    report = { severity, code, message: text, ...this.place(position), traceback: tracebackOf(stack), count: 1 };
    const count = this.counts.get(code) ?? 0;
    if (count >= MAX_OF_A_KIND) return report;
    this.counts.set(code, count + 1);
    this.known.set(key, report);
    this.all.push(report);
    this.onNew?.(report);
    return report;
  }

  /** The innermost line of a mod's own code in a stack. */
  locate(stack: readonly StackEntry[]): Partial<Pick<Report, "mod" | "file" | "line" | "sourceLine">> {
    const place = this.place(blame("", stack));
    return place.mod === undefined ? {} : place;
  }

  private place(position: Position | undefined): Pick<Report, "mod" | "file" | "line" | "sourceLine"> {
    if (position === undefined) return { mod: undefined, file: undefined, line: undefined, sourceLine: undefined };
    const { source, line } = position;
    const [, mod, file = source.slice(1)] = MOD_CHUNK.exec(source) ?? [];
    const text = this.sourceOf(source)?.split(/\r\n|\n\r|\r|\n/, line)[line - 1];
    return {
      mod: mod && decodeText(mod),
      file: decodeText(file),
      line,
      sourceLine: text && clip(decodeText(text).trim(), MAX_SOURCE_LINE_LENGTH),
    };
  }
}

function blame(message: string, stack: readonly StackEntry[]): Position | undefined {
  // A syntax error, or an error that was caught and raised again, happened somewhere that the stack does not show.
  for (const [, path, line] of message.slice(0, MAX_MESSAGE_LENGTH).matchAll(POSITIONS_IN_MESSAGE)) {
    const named = { source: `@${path.replaceAll("\\", "/")}`, line: Number(line) };
    if (!stack.some((entry) => entry.source === named.source && entry.line === named.line)) return named;
  }
  const inFiles = stack.filter((entry) => entry.line > 0 && entry.source.startsWith("@"));
  return inFiles.find((entry) => entry.source.startsWith(`@${MODS_ROOT}`)) ?? inFiles[0];
}

function tracebackOf(stack: readonly StackEntry[]): string {
  const lines = stack.map((entry) => entry.text);
  if (lines.length > 2 * TRACEBACK_ENDS + 1) lines.splice(TRACEBACK_ENDS, lines.length - 2 * TRACEBACK_ENDS, "...");
  return decodeText(lines.join("\n"));
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}
