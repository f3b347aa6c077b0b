import { isAbsolute, join, relative, sep } from "node:path";
import { MODS_ROOT } from "../../bindings/modding/paths.js";
import { compile } from "../../lua/compile.js";
import { activeLines, decodeText, Thrown } from "../../lua/index.js";
import type { Proto } from "../../lua/proto.js";
import { decodeSource } from "../files/encoding.js";
import { fold, partsOf } from "../files/tree.js";
import { withoutShebang } from "../files/virtual-files.js";
import type { Project } from "./project.js";

interface FileCoverage {
  /** The lines that hold code, in order. */
  lines: number[];
  /** How often each ran, by line. */
  counts: Int32Array;
}

function linesOf(proto: Proto): number[] {
  return [...activeLines(proto), ...proto.protos.flatMap(linesOf)];
}

/** In a file that does not compile, every line that is not blank counts as missed. */
function measure(source: string): FileCoverage {
  const texts = source.split(/\r\n|\n\r|\r|\n/);
  const counts = new Int32Array(texts.length + 1);
  try {
    return { counts, lines: [...new Set(linesOf(compile(source, "=coverage")))].sort((a, b) => a - b) };
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    return { counts, lines: texts.flatMap((text, at) => (text.trim() === "" ? [] : at + 1)) };
  }
}

/** The lines that never ran, as `3, 7-9`. A range goes on over lines that hold no code. */
function missedIn({ lines, counts }: FileCoverage): string {
  const isMissed = (at: number): boolean => counts[lines[at]] === 0;
  const ranges = lines.map((line, at) => {
    if (!isMissed(at) || (isMissed(at - 1) && isMissed(at + 1))) return "";
    return isMissed(at - 1) ? `-${line}` : `, ${line}`;
  });
  return ranges.join("").slice(2);
}

/** Counts the lines that run in each of a project's files, over all of its games. */
export class Coverage {
  private readonly files = new Map<string, FileCoverage>();
  private readonly byChunk = new Map<string, Int32Array | undefined>();

  constructor(private readonly project: Project) {
    for (const file of project.luaFiles("").filter((path) => !project.isTestCode(path))) {
      const { source } = decodeSource(project.read(file) ?? new Uint8Array(), project.mod !== undefined);
      this.files.set(file, measure(withoutShebang(source)));
    }
  }

  /** For the VM's `lineCounter`. */
  readonly counter = ({ source }: Proto): Int32Array | undefined => {
    if (!this.byChunk.has(source)) this.byChunk.set(source, this.files.get(this.fileOf(source) ?? "")?.counts);
    return this.byChunk.get(source);
  };

  table(): string {
    const row = (name: string, files: FileCoverage[], missed: string): string[] => {
      const all = files.reduce((sum, { lines }) => sum + lines.length, 0);
      const hit = files.reduce((sum, { lines, counts }) => sum + lines.filter((line) => counts[line] !== 0).length, 0);
      // Rounded down, so that 100% means every line.
      return [name, `${hit}/${all}`, `${(all === 0 ? 100 : Math.floor((1000 * hit) / all) / 10).toFixed(1)}%`, missed];
    };
    const rows = [
      ["File", "Lines", "Covered", "Missed"],
      ...[...this.files].map(([name, file]) => row(name, [file], missedIn(file))),
      row("Total", [...this.files.values()], ""),
    ];
    const [first, second, third] = [0, 1, 2].map((column) => Math.max(...rows.map((cells) => cells[column].length)));
    return rows
      .map(([a, b, c, d]) => `${`${a.padEnd(first)}  ${b.padStart(second)}  ${c.padStart(third)}  ${d}`.trimEnd()}\n`)
      .join("");
  }

  /** Paths are relative to the working folder, where the files lie within it. */
  lcov(): string {
    const records = [...this.files].map(([file, { lines, counts }]) => {
      const whole = join(this.project.folder, file);
      const short = relative(process.cwd(), whole);
      const path = (short.startsWith("..") || isAbsolute(short) ? whole : short)
        .replaceAll(sep, "/")
        .replace(/[\r\n]/g, "?");
      const hit = lines.filter((line) => counts[line] !== 0).length;
      const data = lines.map((line) => `DA:${line},${counts[line] >>> 0}\n`).join("");
      return `TN:\nSF:${path}\n${data}LF:${lines.length}\nLH:${hit}\nend_of_record\n`;
    });
    return records.join("");
  }

  private fileOf(chunkname: string): string | undefined {
    const { mod, tree } = this.project;
    const path = partsOf(decodeText(chunkname.replace(/^@/, ""))).join("/");
    if (mod === undefined) return tree.find(path);
    return fold(path).startsWith(fold(`${MODS_ROOT}${mod.name}/`))
      ? tree.find(path.split("/").slice(3).join("/"))
      : undefined;
  }
}
