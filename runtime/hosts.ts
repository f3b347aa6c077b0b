// What the layers below see of a session.
import { EngineClock, TICK_TIME } from "../bindings/engine/index.js";
import type { Host } from "../bindings/host.js";
import { encodeText, type LibraryHost } from "../lua/index.js";
import { findingFor } from "./failures.js";
import type { Session } from "./session.js";

/** Noon on 15 January 2025, UTC. Every run starts then, so that runs repeat. */
const START_OF_TIME = 1736942400;
/** Each reading moves `os.clock` on by this much, so that code which waits for it comes to an end. */
const SECONDS_PER_READING = 1e-5;

export function gameHost(session: Session): Host {
  const { options, findings } = session;
  return {
    files: session.files,
    storage: session.storage,
    observer: options.observer ?? {},
    modNames: session.mods.map(({ source }) => encodeText(source.name)),
    log: (line) => session.log.add(line),
    report: (finding) => void findings.add(finding),
    query: (request) => options.query?.(request) ?? session.postern.answer(request),
    recover: options.recover ? (error) => void findings.add(findingFor(session.vm, error)) : undefined,
  };
}

export function libraryHost(session: Session): LibraryHost {
  const { files } = session;
  const { bare, onOutput, seed = 1 } = session.options;
  const elapsed = (): number => session.game.service(EngineClock).seconds;
  let readings = 0;
  return {
    write(stream, bytes) {
      if (onOutput !== undefined && (bare || session.scripts.areCalling())) onOutput(stream, bytes);
      else session.log.write(bytes);
    },
    readFile: (path) => files.read(path),
    writeFile: (path, bytes) => files.write(path, bytes),
    removeFile: (path) => files.remove(path),
    now: () => START_OF_TIME + session.saves.earlierTicks * TICK_TIME + elapsed(),
    clock: () => elapsed() + readings++ * SECONDS_PER_READING,
    seed,
  };
}
