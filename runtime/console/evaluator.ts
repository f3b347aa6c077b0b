import type { Entity } from "../../bindings/core/entityscript.js";
import { compile } from "../../lua/compile.js";
import { allResults, decodeText, encodeText, Halt, LuaTable, type LuaValue, Native, Thrown } from "../../lua/index.js";
import { formatReport, withoutControls } from "../cli/format-report.js";
import { LuaError, UsageError } from "../errors.js";
import type { Report } from "../findings.js";
import { History } from "../history.js";
import { inspect, isEntity, keysIn } from "../inspect.js";
import type { SessionOptions } from "../options.js";
import { Session } from "../session.js";
import { Commands } from "./commands.js";
import { complete } from "./completion.js";

export interface ConsoleOptions {
  session: SessionOptions;
  player: string | false;
}

/** `more` means that the input is not yet a whole chunk. */
export type Outcome = "pass" | "fail" | "unsupported" | "usage" | "more";

export interface Surroundings {
  write(stream: "out" | "err", text: string): void;
  isInterrupted(): boolean;
}

const CHUNK = "@console";
const HELP = `Type Lua. An expression prints its value, and Tab completes names. sim is require("postern").
  .step [N]     run N ticks, or one
  .advance S    run S seconds of game time
  .reload       load the mods again from their files, and carry the world over in a save
  .reset        load the mods again, in a new world
  .exit         leave, as Ctrl-D does
c_spawn, c_give, c_select, c_sel and the like work as in the game. Ctrl-C stops what is running.
`;

/** The game behind the console's prompt. */
export class Evaluator {
  private game: { session: Session; env: LuaTable } | undefined;
  private outcome: Outcome = "pass";
  private isQuiet = false;

  constructor(
    private readonly options: ConsoleOptions,
    private readonly around: Surroundings,
  ) {}

  /** Runs a chunk or a command. With `isLast`, no more input will come. */
  run(input: string, isLast = false): Outcome {
    this.outcome = "pass";
    try {
      const [, command, argument] = /^\s*\.([a-z]+)\s*(.*?)\s*$/s.exec(input) ?? [];
      if (command === undefined) this.evaluate(input, isLast);
      else this.obey(command, argument);
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof LuaError)) throw error;
      if (error instanceof UsageError) this.around.write("err", `error: ${withoutControls(error.message)}\n`);
      if (this.outcome === "pass") this.outcome = error instanceof UsageError ? "usage" : "fail";
    }
    return this.outcome;
  }

  complete(line: string): [string[], string] {
    if (/^\.\w*$/.test(line))
      return [[".help", ...(HELP.match(/(?<=^ {2})\.\w+/gm) ?? [])].filter((name) => name.startsWith(line)), line];
    this.isQuiet = true;
    try {
      return this.game ? complete(this.game.session, this.game.env, line) : [[], ""];
    } finally {
      this.isQuiet = false;
    }
  }

  private get running(): { session: Session; env: LuaTable } {
    if (this.game === undefined)
      throw new UsageError("there is no game, since the mods did not load. Mend them, and .reload");
    return this.game;
  }

  private obey(command: string, argument: string): void {
    if (command === "help") return this.around.write("out", HELP);
    if (command === "reset") return this.start();
    if (command === "reload")
      return this.start(this.game?.session.side === "server" ? this.game.session.save() : undefined);
    if (command !== "step" && command !== "advance")
      throw new UsageError(`there is no command .${command}: .help lists them`);
    const amount = argument === "" && command === "step" ? 1 : Number(argument || NaN);
    if (!(amount >= 0)) throw new UsageError(`.${command} needs a number, 0 or more`);
    const { session } = this.running;
    session[command](amount);
    this.around.write("out", `time: ${session.drive(() => session.game.G.GetTime()).toFixed(2)} s\n`);
  }

  /** If the new game does not start, the old one stays. */
  private start(save?: string): void {
    const { around, options } = this;
    const onFinding = (report: Report): void => this.tell(report);
    const session = new Session({
      ...options.session,
      ...{ save, onFinding, progress: false, observer: new History() },
      onRepeat: (report) => void (report.severity !== "warning" && onFinding(report)),
      onOutput: (stream, bytes) =>
        around.write(stream === "stdout" ? "out" : "err", withoutControls(decodeText(bytes))),
      onLog: (line) => around.write("err", `${withoutControls(line)}\n`),
      poll() {
        if (around.isInterrupted()) throw new Halt("interrupted");
      },
    }).start();
    const { game, vm } = session;
    if (options.session.game === undefined) game.service(Commands);
    if (options.player !== false && save === undefined) session.addPlayer(encodeText(options.player));
    // Only the prompt sees `sim`.
    const env = LuaTable.from({ sim: session.postern.$raw });
    env.metatable = LuaTable.from({ __index: vm.globals, __newindex: this.assigner(session) });
    if (this.game !== undefined) around.write("out", "reloaded\n");
    this.game = { session, env };
  }

  /** Assigns a global as a main chunk would, from whatever function. */
  private assigner({ vm }: Session): Native {
    return new Native("__newindex", (_, name, value) => void vm.setIndex(vm.globals, name, value));
  }

  private tell(report: Report): void {
    if (this.isQuiet) return;
    if (report.severity !== "warning" && this.outcome !== "fail")
      this.outcome = report.severity === "error" ? "fail" : "unsupported";
    const isTyped = report.mod === undefined && (report.file ?? "console") === "console";
    this.around.write(
      "err",
      formatReport(isTyped ? { ...report, file: undefined, sourceLine: undefined, traceback: "" } : report),
    );
  }

  private evaluate(input: string, isLast: boolean): void {
    // A local would end with its line.
    const text = encodeText(input)
      .replace(/^\s*=/, "")
      .replace(/^\s*local\s+(?=function\b|[\w\s,]+=)/, "");
    const [asExpression, asStatement] = [`return ${text}`, text].map(syntaxErrorIn);
    const isUnfinished = [asExpression, asStatement].some((message) => message?.endsWith("'<eof>'"));
    if (asExpression && asStatement && isUnfinished && !isLast) return void (this.outcome = "more");
    const source = asExpression === undefined ? `return ${text}` : text;
    const { session, env } = this.running;
    const { vm, scripts } = session;
    scripts.sources.set(CHUNK, source);
    scripts.sharePrint();
    const shown = session.drive(() =>
      allResults(vm.call(vm.load(source, CHUNK, env), [])).map((value) => show(session, value)),
    );
    if (shown.length > 0) this.around.write("out", `${withoutControls(decodeText(shown.join("\t")))}\n`);
  }
}

function syntaxErrorIn(source: string): string | undefined {
  try {
    return void compile(source, CHUNK);
  } catch (error) {
    if (error instanceof Thrown) return String(error.value);
    throw error;
  }
}

function show({ vm, game }: Session, value: LuaValue): string {
  if (!isEntity(value)) return inspect(vm, value, 2);
  const inst = game.realm.toJs(value) as Entity;
  const name = inspect(vm, value);
  if (!inst.IsValid()) return `${name}, removed`;
  const position = inst.Transform?.GetWorldPosition().map((part) => Number(part.toFixed(2)));
  const lists = {
    state: inst.sg?.currentstate ? [inst.sg.currentstate.name] : [],
    tags: [...inst.entity.tags].map((tag) => String(tag.name)),
    components: keysIn(value.get("components")).map(String),
  };
  const lines = Object.entries(lists).flatMap(([label, list]) =>
    list.length > 0 ? `\n  ${label}: ${list.sort().join(" ")}` : [],
  );
  return name + (position ? ` at (${position.join(", ")})` : "") + lines.join("");
}
