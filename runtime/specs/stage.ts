import { Unsupported } from "../../bindings/context.js";
import { MODS_ROOT } from "../../bindings/modding/paths.js";
import {
  type Closure,
  decodeText,
  encodeText,
  Halt,
  type LuaTable,
  type LuaValue,
  Native,
  Thrown,
} from "../../lua/index.js";
import type { Configuration } from "../configuration.js";
import { LuaError } from "../errors.js";
import { findingFor } from "../failures.js";
import { decodeSource } from "../files/encoding.js";
import { partsOf } from "../files/tree.js";
import { withoutShebang } from "../files/virtual-files.js";
import { Findings, type Report } from "../findings.js";
import { History } from "../history.js";
import type { SessionOptions } from "../options.js";
import { Session } from "../session.js";
import { assertionGlobals, Pending } from "./blocks.js";
import { settle } from "./checkpoint.js";
import { AssertionFailed } from "./natives.js";
import type { Project } from "./project.js";
import type { Place, Problem } from "./results.js";

const LOG_LINES_KEPT = 20;

/** Ends a game, so that its spec file can go on in a fresh one. */
export class Restart extends Halt {}

/** The game in which one spec file runs, and all that goes wrong in it. */
export class Stage {
  readonly session: Session;
  /** Whether the game is in no state for another test. */
  isSpent = false;
  private log: string[] = [];
  private output = "";
  private readonly counts = new WeakMap<Report, number>();
  /** The findings of this game and of those that it has opened. */
  private readonly reports = new Set<Report>();

  constructor(
    private readonly project: Project,
    private readonly file: string,
    options: SessionOptions,
    readonly config: Configuration,
  ) {
    const { mod, config: usual } = project;
    this.session = new Session({
      ...options,
      mods: mod && [...(options.mods ?? []), { source: mod, config: { ...usual, ...config } }],
      folder: mod ? undefined : project.folder,
      observer: mod && new History(),
      onOutput: (_, bytes) => void (this.output += bytes),
      onLog: (line) => void (this.log.push(line) > LOG_LINES_KEPT && this.log.shift()),
      onFinding: (report) =>
        report.severity === "warning" ? options.onFinding?.(report) : void this.reports.add(report),
    });
  }

  /** Loads the mod and makes the world. */
  start(): Problem[] {
    const { session, project } = this;
    try {
      session.start();
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
    }
    const problems = this.newFindings();
    if (problems.length > 0) return problems;
    session.scripts.sharePrint();
    const library = session.vm.globals.get("package") as LuaTable;
    if (project.mod === undefined) {
      library.set("path", encodeText(project.searchPath.join(";")));
      return [];
    }
    (library.get("loaders") as LuaTable).push(new Native("loader", (name) => this.findModule(String(name))));
    session.postern.games.environment = (other) => assertionGlobals(other.vm).env;
    return this.attempt(() => settle(session));
  }

  /** Compiles a file of the project. One among the specs counts as a script, and any other as the mod's. */
  load(file: string): Closure {
    const { session, project } = this;
    const bytes = project.read(file);
    if (bytes === undefined) throw new Thrown(encodeText(`cannot read ${file}`));
    const source = withoutShebang(decodeSource(bytes, project.mod !== undefined).source);
    const isScript = project.mod === undefined || project.isTestCode(file);
    const chunkname = encodeText(isScript ? `@${file}` : `@${MODS_ROOT}${project.mod?.name}/${file}`);
    if (isScript) session.scripts.sources.set(chunkname, source);
    return session.vm.load(source, chunkname, session.vm.globals);
  }

  /** Runs `work`, which may call Lua, and gives what went wrong: there, in a thread, or on a client. */
  attempt(work: () => void): Problem[] {
    const { session } = this;
    const error = session.drive((): Thrown | Halt | undefined => {
      try {
        const outcome = session.vm.protect(work);
        return outcome.ok ? undefined : outcome.error;
      } catch (halt) {
        if (halt instanceof Halt) return halt;
        throw halt;
      }
    });
    if (error instanceof Restart) throw error;
    const found = this.newFindings();
    if (error === undefined || (error instanceof Unsupported && found.length > 0)) return found;
    if (error instanceof Halt) this.isSpent = true;
    const sourceOf = (name: string): string | undefined => session.files.sourceOf(name);
    const report = session.drive(() => new Findings(sourceOf).add(findingFor(session.vm, error)));
    const problem = this.problemFor(report);
    if (error instanceof Pending) problem.status = "pending";
    if (error instanceof AssertionFailed) problem.status = "fail";
    // Another game's error has been found there already. This tells only which line of the spec it came to.
    if (!(error instanceof Thrown && error.cause instanceof LuaError) || found.length === 0) return [...found, problem];
    return found.map((other) => ({ ...other, places: [...problem.places.slice(0, 1), ...other.places] }));
  }

  /** What has been printed since the last call. */
  takeOutput(): string {
    const { output } = this;
    this.output = "";
    return decodeText(output.endsWith("\n") || output === "" ? output : `${output}\n`);
  }

  takeLog(): string[] {
    return this.log.splice(0);
  }

  private newFindings(): Problem[] {
    const fresh = [...this.reports].filter((report) => report.count !== this.counts.get(report));
    for (const report of fresh) this.counts.set(report, report.count);
    return fresh.map((report) => this.problemFor(report));
  }

  private problemFor({ severity, message, mod, file, line, sourceLine, traceback }: Report): Problem {
    const levels = traceback.split("\n").filter((level) => /^(?!spy:|events:).*?:\d+: |^\.\.\.$/.test(level));
    const prefix = `${this.file}:`;
    const own = [message, ...levels].find((text) => text.startsWith(prefix));
    const ownLine = Number.parseInt(own?.slice(prefix.length) ?? "");
    const places: Place[] = [];
    if (ownLine > 0) places.push({ file: this.file, line: ownLine, text: this.lineOf(ownLine) });
    if (file !== undefined && line !== undefined && file !== this.file && (mod !== undefined || sourceLine)) {
      places.push({
        file: mod === undefined || mod === this.project.mod?.name ? file : `${mod}/${file}`,
        line,
        text: sourceLine,
      });
    }
    const status = severity === "unsupported" ? severity : "error";
    return { status, message, places, traceback: levels.length > 1 ? levels.join("\n") : "" };
  }

  private lineOf(line: number): string | undefined {
    const source = this.session.scripts.sources.get(encodeText(`@${this.file}`));
    const text = source?.split(/\r\n|\n\r|\r|\n/, line)[line - 1];
    return text && decodeText(text).trim();
  }

  /** Lets a spec, but not the mod, require files by their paths in the project. */
  private findModule(name: string): LuaValue {
    const { session, project } = this;
    if (!session.scripts.areCalling()) return undefined;
    const paths = project.searchPath.map((template) => template.split("?").join(decodeText(name).replaceAll(".", "/")));
    const file = paths.map((path) => project.tree.find(partsOf(path).join("/"))).find((found) => found !== undefined);
    return file === undefined ? encodeText(paths.map((path) => `\n\tno file '${path}'`).join("")) : this.load(file);
  }
}
