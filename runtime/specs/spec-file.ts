import { decodeText, encodeText, Failure, type LuaValue } from "../../lua/index.js";
import { type Configuration, configure } from "../configuration.js";
import type { SessionOptions } from "../options.js";
import { Block, Forms, type Hook } from "./blocks.js";
import { Checkpoint } from "./checkpoint.js";
import { Insulation } from "./insulation.js";
import type { Project } from "./project.js";
import { type Problem, type Reporter, statusFor } from "./results.js";
import { Restart, Stage } from "./stage.js";

/** What a block has while it runs. */
interface Running {
  checkpoint?: Checkpoint;
  insulation?: Insulation;
  /** What went wrong in `lazy_setup`, once that has run. */
  lazy?: Problem[];
}

/**
 * Runs one spec file. A mod reads its configuration as it loads, so where a block asks for another, or a test leaves
 * the game unusable, the file runs again in a fresh game, past the blocks and tests that are done.
 */
export class SpecFile {
  /** Whether the mod did not load as it was given. The other files would fare no better. */
  hasModFailed = false;
  private readonly done = new Set<string>();
  /** What each block has asked of `configure`, by its path. */
  private readonly configs = new Map<string, Configuration>();
  /** The path of the block for which the game was last started. */
  private target = "/";
  /** The block that `configure` would now apply to. */
  private scope!: Block;
  private stage!: Stage;
  private forms!: Forms;
  private running = new Map<Block, Running>();

  constructor(
    private readonly project: Project,
    private readonly file: string,
    private readonly options: SessionOptions,
    private readonly reporter: Pick<Reporter, "result" | "output">,
  ) {}

  run(): void {
    for (;;) {
      try {
        return this.runInFreshGame();
      } catch (error) {
        if (!(error instanceof Restart)) throw error;
      }
    }
  }

  private runInFreshGame(): void {
    const { project, file } = this;
    const stage = (this.stage = new Stage(project, file, this.options, this.configFor(this.target)));
    const { vm, postern } = stage.session;
    const problems = stage.start();
    if (problems.length > 0) return this.failToStart(problems);
    this.forms = new Forms(vm, encodeText(`@${file}`));
    this.running = new Map();
    postern.onConfigure = (config) => this.configure(config);
    const root = new Block("file", "", undefined, undefined, this.forms.env);
    this.runBlock(root, () => {
      // Some libraries look for busted in `package.loaded`, to tell that there is no game.
      if (project.mod === undefined)
        for (const name of ["busted", "luassert"]) vm.call(vm.globals.get("require"), [name]);
      if (project.helper !== undefined) vm.call(stage.load(project.helper), []);
      this.forms.call(stage.load(file), root);
    });
    this.flush();
  }

  private failToStart(problems: Problem[]): void {
    const isConfigured = Object.keys(this.stage.config).length > 0;
    const names = [`the mod did not load${isConfigured ? ` with ${JSON.stringify(this.stage.config)}` : ""}`];
    this.reporter.result({
      file: this.file,
      line: undefined,
      names,
      status: statusFor(problems),
      problems,
      log: this.stage.takeLog(),
      seconds: 0,
    });
    this.hasModFailed = !isConfigured;
    if (!isConfigured || this.target === "/") return;
    this.done.add(this.target);
    this.restartFor("/");
  }

  private configFor(path: string): Configuration {
    const outermostFirst = [...this.configs]
      .filter(([scope]) => path.startsWith(scope))
      .sort(([a], [b]) => a.length - b.length);
    return Object.fromEntries(outermostFirst.flatMap(([, config]) => Object.entries(config)));
  }

  private fits(path: string): boolean {
    return JSON.stringify(this.configFor(path)) === JSON.stringify(this.stage.config);
  }

  private restartFor(path: string): never {
    this.target = path;
    throw new Restart();
  }

  private configure(config: Configuration): void {
    const { path } = this.scope;
    const known = this.configs.get(path) ?? {};
    const changed = Object.keys(config).filter((key) => known[key] !== config[key]);
    const twice = changed.find((key) => Object.hasOwn(known, key));
    if (twice !== undefined)
      throw new Failure(encodeText(`${twice} is set already here: give each value a test or a block of its own`));
    if (changed.length === 0) return;
    const name = this.project.mod?.name ?? "";
    // A wrong name or value is this line's error, and not one of loading.
    configure(
      name,
      this.stage.session.game.G.KnownModIndex.GetModInfo(encodeText(name))?.configuration_options,
      config,
    );
    this.configs.set(path, { ...known, ...config });
    this.restartFor(path);
  }

  private visit(block: Block): void {
    const isTest = block.kind === "test" || block.kind === "pending";
    if (this.done.has(block.path) || !this.project.selects(block.names, isTest)) return;
    const isOnTheWay = !isTest && this.target.startsWith(block.path);
    if (block.kind !== "pending" && (this.stage.isSpent || !(isOnTheWay || this.fits(block.path))))
      this.restartFor(block.path);
    if (block.kind === "pending") this.report(block, [{ status: "pending", message: "", places: [], traceback: "" }]);
    else if (isTest) this.runTest(block);
    else this.runBlock(block, () => this.forms.call(block.body, block));
    this.done.add(block.path);
  }

  private runBlock(block: Block, body: () => void): void {
    const { stage, forms } = this;
    const state: Running = { checkpoint: block.parent && this.checkpoint() };
    if (block.kind === "insulate" || block.kind === "expose") state.insulation = new Insulation(stage.session);
    this.running.set(block, state);
    forms.open = this.scope = block;
    const problems = stage.attempt(body);
    forms.open = undefined;
    if (problems.length > 0) this.report(block, problems);
    else {
      if (this.runOnce(block, "setup")) for (const child of block.children) this.visit(child);
      if (state.lazy !== undefined) this.runOnce(block, "lazy_teardown");
      this.runOnce(block, "teardown");
    }
    if (block.kind === "insulate") state.insulation?.restore();
    const outer = block.parent && this.running.get(block.parent)?.insulation;
    if (block.kind === "expose" && outer !== undefined) state.insulation?.exposeTo(outer);
    const left = block.kind === "expose" ? [] : this.restore(state.checkpoint);
    if (left.length > 0) this.report(block, left, "teardown");
  }

  /** Runs a block's hooks of a kind that is not for each test, and says whether all went well. */
  private runOnce(block: Block, hook: Hook): boolean {
    const problems = this.runHooks(block, hook);
    if (problems.length > 0) this.report(block, problems, hook);
    return problems.length === 0;
  }

  private runHooks(block: Block, hook: Hook): Problem[] {
    const problems: Problem[] = [];
    for (const fn of block.hooks.get(hook) ?? []) {
      problems.push(...this.call(fn, block));
      if (problems.length > 0 && /setup|before/.test(hook)) break;
    }
    return problems;
  }

  private call(fn: LuaValue, block: Block): Problem[] {
    this.scope = block;
    return this.stage.attempt(() => this.forms.call(fn, block));
  }

  private runTest(test: Block): void {
    const { stage, forms } = this;
    const blocks = test.chain.slice(0, -1);
    const unready = this.setUpLazily(blocks);
    if (unready.length > 0) return this.report(test, unready);
    const startedAt = performance.now();
    const checkpoint = this.checkpoint();
    stage.takeLog();
    if (checkpoint !== undefined) stage.attempt(() => stage.session.reseed());
    const finalizers: LuaValue[] = (forms.finalizers = []);
    const problems: Problem[] = [];
    const entered: Block[] = [];
    for (const block of blocks) {
      if (problems.length > 0) break;
      entered.unshift(block);
      problems.push(...this.runHooks(block, "before_each"));
    }
    if (problems.length === 0) problems.push(...this.call(test.body, test));
    for (const fn of finalizers.reverse()) problems.push(...stage.attempt(() => void stage.session.vm.call(fn, [])));
    forms.finalizers = undefined;
    for (const block of entered) problems.push(...this.runHooks(block, "after_each"));
    problems.push(...this.restore(checkpoint));
    this.report(test, problems, undefined, (performance.now() - startedAt) / 1000);
  }

  private setUpLazily(blocks: Block[]): Problem[] {
    const states = blocks.map((block) => this.running.get(block) as Running);
    for (const [at, state] of states.entries()) {
      if (state.lazy === undefined) {
        state.lazy = this.runHooks(blocks[at], "lazy_setup");
        // What it made must outlast the inner blocks, which began before it.
        if (blocks[at].hooks.has("lazy_setup"))
          for (const inner of states.slice(at + 1)) inner.checkpoint = this.checkpoint();
      }
      if (state.lazy.length > 0) return state.lazy;
    }
    return [];
  }

  private checkpoint(): Checkpoint | undefined {
    const { stage } = this;
    let checkpoint: Checkpoint | undefined;
    if (this.project.mod !== undefined) stage.attempt(() => void (checkpoint = new Checkpoint(stage.session)));
    return checkpoint;
  }

  private restore(checkpoint: Checkpoint | undefined): Problem[] {
    const { stage } = this;
    if (checkpoint === undefined || stage.isSpent) return [];
    stage.isSpent = true;
    const problems = stage.attempt(() => void (stage.isSpent = !checkpoint.restore()));
    return problems.map((problem) => ({
      ...problem,
      message: `While the world was being cleared: ${problem.message}`,
    }));
  }

  private flush(): void {
    const output = this.stage.takeOutput();
    if (output !== "") this.reporter.output(output);
  }

  private report(block: Block, problems: Problem[], hook?: Hook, seconds = 0): void {
    this.flush();
    const names = [...block.names.map(decodeText), ...(hook ? [hook] : [])];
    const status = statusFor(problems);
    const shown = status === "unsupported" ? problems.filter((problem) => problem.status === status) : problems;
    this.reporter.result({
      file: this.file,
      line: block.line,
      names,
      status,
      problems: shown,
      log: this.stage.takeLog(),
      seconds,
    });
  }
}
