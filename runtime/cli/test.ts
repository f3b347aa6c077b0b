import { mkdirSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { compile } from "../../lua/compile.js";
import type { Proto } from "../../lua/proto.js";
import { reasonOf, UsageError } from "../errors.js";
import { writeAtomically } from "../files/atomic.js";
import { limitsFor } from "../limits.js";
import type { SessionOptions } from "../options.js";
import { Coverage } from "../specs/coverage.js";
import { Project, projectFolder, type ProjectOptions } from "../specs/project.js";
import { junitReporter } from "../specs/reporters/junit.js";
import { prettyReporter } from "../specs/reporters/pretty.js";
import { tapReporter } from "../specs/reporters/tap.js";
import { countOf, type Result } from "../specs/results.js";
import { SpecFile } from "../specs/spec-file.js";
import { EXIT } from "./exit-codes.js";
import { formatReport, withoutControls } from "./format-report.js";
import type { Terminal } from "./terminal.js";

const REPORTERS = { pretty: prettyReporter, tap: tapReporter, junit: junitReporter };

export interface TestOptions extends ProjectOptions {
  reporter: keyof typeof REPORTERS;
  coverage?: boolean;
  /** Where LCOV goes. Giving it asks for coverage. */
  lcov?: string;
  watch?: boolean;
}

/** `postern test`. Gives the exit code. */
export async function runTests(
  path: string,
  options: TestOptions,
  session: SessionOptions,
  terminal: Terminal,
): Promise<number> {
  if (options.bare && options.config) throw new UsageError("--bare runs with no game, so it has no --config");
  if (!options.watch) return runOnce(path, options, session, terminal);
  const folder = resolve(projectFolder(path));
  if (!statSync(folder, { throwIfNoEntry: false }))
    throw new UsageError(`cannot watch ${path}: no such file or folder`);
  const { runOnChange } = await import("../specs/watch.js");
  const onError = (error: unknown): void => terminal.err(`postern: ${withoutControls((error as Error).message)}\n`);
  const others = (session.mods ?? []).map((mod) => (typeof mod === "string" ? mod : mod.source));
  const folders = [folder, ...others.filter((source) => typeof source === "string").map((source) => resolve(source))];
  const ignored = [options.lcov ?? join(folder, "coverage"), session.storage ?? []]
    .flat()
    .map((place) => resolve(place));
  let code: number = EXIT.pass;
  const run = (changed?: string): void => {
    if (changed !== undefined) terminal.err(`\n${withoutControls(relative(folder, changed))} changed\n\n`);
    try {
      code = runOnce(path, options, session, terminal);
    } catch (error) {
      code = EXIT.usage;
      onError(error);
    }
    terminal.err("\nWatching for changes. Ctrl-C stops.\n");
  };
  await runOnChange(run, { folders, ignored, onError, signal: terminal.signal });
  return code;
}

function runOnce(path: string, options: TestOptions, given: SessionOptions, terminal: Terminal): number {
  const startedAt = performance.now();
  const project = new Project(path, options, limitsFor(given));
  const coverage = options.coverage || options.lcov ? new Coverage(project) : undefined;
  const reporter = REPORTERS[options.reporter](terminal.out, terminal.hasColors ?? false);
  const warnings = new Set<string>();
  const session: SessionOptions = {
    ...given,
    compile: compilingOnce(),
    lineCounter: coverage?.counter,
    onFinding: (report) => void warnings.add(formatReport(report)),
  };
  const results: Result[] = [];
  const result = (ended: Result): void => {
    results.push(ended);
    reporter.result(ended);
  };
  for (const file of project.specs) {
    const spec = new SpecFile(project, file, session, { result, output: reporter.output });
    spec.run();
    if (spec.hasModFailed) break;
  }
  for (const warning of warnings) terminal.err(warning);
  if (results.length === 0) {
    const why = project.isFiltered ? "no test matches the tags and filters" : "there are no tests";
    throw new UsageError(`${why} in ${project.specs.join(", ")} of ${project.folder}`);
  }
  reporter.end(results, (performance.now() - startedAt) / 1000);
  if (coverage !== undefined) {
    (options.reporter === "pretty" ? terminal.out : terminal.err)(`\n${withoutControls(coverage.table())}`);
    writeLcov(
      options.lcov ?? join(project.mod?.wrapping === "archive" ? "." : project.folder, "coverage", "lcov.info"),
      coverage.lcov(),
    );
  }
  if (countOf(results, "fail", "error") > 0) return EXIT.fail;
  return countOf(results, "unsupported") > 0 ? EXIT.unsupported : EXIT.pass;
}

/** Each spec file's game loads the same files. */
function compilingOnce(): (source: string, chunkname: string) => Proto {
  const known = new Map<string, { source: string; proto: Proto }>();
  return (source, chunkname) => {
    if (!chunkname.startsWith("@")) return compile(source, chunkname);
    let entry = known.get(chunkname);
    if (entry?.source !== source) known.set(chunkname, (entry = { source, proto: compile(source, chunkname) }));
    return entry.proto;
  };
}

function writeLcov(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeAtomically(path, text, { flush: false });
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${reasonOf(error)}`);
  }
}
