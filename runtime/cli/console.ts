import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { ConsoleOptions, Outcome } from "../console/evaluator.js";
import { historyFile, readHistory, writeHistory } from "../console/history-file.js";
import { ConsoleWorker } from "../console/worker.js";
import { EXIT } from "./exit-codes.js";
import type { Terminal } from "./terminal.js";

const HISTORY_SIZE = 1000;

export interface Keyboard {
  input: Readable & { isTTY?: boolean };
  /** Where the prompt and what is typed appear. */
  echo: Writable;
  history: string;
}

/** `postern console`. From a pipe, the exit code tells whether any input failed. */
export async function runConsole(
  options: ConsoleOptions,
  terminal: Terminal,
  keyboard: Keyboard = {
    input: process.stdin,
    echo: process.stdout.isTTY ? process.stdout : process.stderr,
    history: historyFile(),
  },
): Promise<number> {
  const worker = new ConsoleWorker(options, (stream, text) => terminal[stream](text));
  try {
    const started = await worker.run(".reset");
    if (started === "usage") return EXIT.usage;
    if (started !== "pass" && !keyboard.input.isTTY) return started === "fail" ? EXIT.fail : EXIT.unsupported;
    const outcomes = await converse(worker, keyboard);
    if (keyboard.input.isTTY) return EXIT.pass;
    if (outcomes.has("fail") || outcomes.has("usage")) return EXIT.fail;
    return outcomes.has("unsupported") ? EXIT.unsupported : EXIT.pass;
  } finally {
    await worker.close();
  }
}

async function converse(worker: ConsoleWorker, { input, echo, history }: Keyboard): Promise<Set<Outcome>> {
  const isTyped = input.isTTY ?? false;
  const lines = createInterface({
    ...{ input, terminal: isTyped, crlfDelay: Infinity, historySize: HISTORY_SIZE },
    output: isTyped ? echo : undefined,
    history: isTyped ? readHistory(history) : [],
    completer(line: string, done: (error: null, result: [string[], string]) => void) {
      if (isBusy) done(null, [[], ""]);
      else
        worker.complete(line).then(
          (result) => done(null, result),
          () => done(null, [[], ""]),
        );
    },
  });
  const outcomes = new Set<Outcome>();
  let [pending, isBusy, isOpen] = ["", false, true];
  const prompt = (): void => {
    lines.setPrompt(pending === "" ? "> " : ">> ");
    if (isTyped && isOpen) lines.prompt(true);
  };
  lines.on("close", () => (isOpen = false));
  lines.on("history", (all) => writeHistory(history, all));
  lines.on("SIGINT", () => {
    if (isBusy) return worker.interrupt();
    const isIdle = pending === "" && lines.line === "";
    lines.write(null, { ctrl: true, name: "e" });
    echo.write(isIdle ? "\n(Ctrl-D or .exit leaves)\n" : "\n");
    lines.write(null, { ctrl: true, name: "u" });
    pending = "";
    prompt();
  });
  if (isTyped) echo.write("Postern's console. .help lists the commands.\n");
  prompt();
  for await (const line of lines) {
    if (pending === "" && line.trim() === ".exit") break;
    pending += pending === "" ? line.replace(/^\ufeff/, "") : `\n${line}`;
    isBusy = true;
    const outcome = await worker.run(pending);
    isBusy = false;
    if (outcome !== "more") pending = "";
    outcomes.add(outcome);
    prompt();
  }
  if (isTyped && !isOpen) echo.write("\n");
  lines.close();
  if (pending !== "" && !isTyped) outcomes.add(await worker.run(pending, true));
  return outcomes;
}
