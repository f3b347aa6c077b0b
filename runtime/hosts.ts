// What the layers below see of a sandbox.
import type { Host } from "../bindings/host.js";
import { encodeText, type LibraryHost } from "../lua/index.js";
import { findingFor } from "./failures.js";
import type { Sandbox } from "./sandbox.js";

/** Noon on 15 January 2025, UTC. Every run starts then, so that runs repeat. */
const START_OF_TIME = 1736942400;
/** Each reading moves `os.clock` on by this much, so that code which waits for it comes to an end. */
const SECONDS_PER_READING = 1e-5;

export function gameHost(sandbox: Sandbox): Host {
  const { options, findings } = sandbox;
  return {
    files: sandbox.files,
    storage: sandbox.storage,
    observer: options.observer ?? {},
    modNames: sandbox.mods.map(({ source }) => encodeText(source.name)),
    log: (line) => sandbox.log.add(line),
    report: (finding) => void findings.add(finding),
    query: (request) => sandbox.answer(request),
    recover: options.recover ? (error) => void findings.add(findingFor(sandbox.vm, error)) : undefined,
  };
}

export function libraryHost(sandbox: Sandbox): LibraryHost {
  const { files } = sandbox;
  const { bare, onOutput, seed = 1 } = sandbox.options;
  let readings = 0;
  return {
    write(stream, bytes) {
      if (onOutput !== undefined && (bare || sandbox.scripts.areCalling())) onOutput(stream, bytes);
      else sandbox.log.write(bytes);
    },
    readFile: (path) => files.read(path),
    writeFile: (path, bytes) => files.write(path, bytes),
    removeFile: (path) => files.remove(path),
    now: () => START_OF_TIME + sandbox.earlierSeconds + sandbox.seconds,
    clock: () => sandbox.seconds + readings++ * SECONDS_PER_READING,
    seed,
  };
}
