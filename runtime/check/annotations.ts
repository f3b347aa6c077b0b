// GitHub Actions' workflow commands, which put a finding beside its line.
import { isAbsolute, join, relative, sep } from "node:path";
import { withoutControls } from "../cli/format-report.js";
import { gistOf, withSides } from "./format.js";
import type { ModReport } from "./report.js";

const LEVELS = { error: "error", unsupported: "warning", warning: "warning" };

const escape = (text: string, special: RegExp): string => withoutControls(text).replace(special, encodeURIComponent);

/** `workspace` is the root of the repository, from which GitHub takes paths. */
export function annotationsFor({ mod, location, findings }: ModReport, workspace: string): string {
  const lines = [...withSides(findings)].map(([finding, sides]) => {
    const { severity, file, line, fix, config } = finding;
    const path = file === undefined || finding.mod !== mod ? ".." : relative(workspace, join(location, file));
    const isInRepository = path.split(sep)[0] !== ".." && !isAbsolute(path) && !/\.zip$/i.test(location);
    const title = `${mod}: ${severity} on the ${sides}${config === undefined ? "" : `, with ${config}`}`;
    const properties = Object.entries({ ...(isInRepository && { file: path.split(sep).join("/"), line }), title });
    const place = !isInRepository && file !== undefined ? `${file}:${line}: ` : "";
    const message = [place + gistOf(finding), fix].filter(Boolean).join("\n");
    const list = properties.map(([name, value]) => `${name}=${escape(String(value), /[%\n:,]/g)}`).join(",");
    return `::${LEVELS[severity]} ${list}::${escape(message, /[%\n]/g)}\n`;
  });
  return lines.join("");
}

/** Keeps the runner from reading commands in text that a mod had a hand in. `token` must be one that it cannot guess. */
export function withoutCommands(text: string, token: string): string {
  return `::stop-commands::${token}\n${text}::${token}::\n`;
}
