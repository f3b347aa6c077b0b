import type { Report } from "../findings.js";

/** A finding for people: the message, the mod, `file:line` with that line of source and, unless it only warns, the stack. */
export function formatReport(report: Report): string {
  const { severity, message, mod, file, line, sourceLine, traceback } = report;
  const lines = [`${severity}: ${message}`];
  if (file !== undefined) lines.push(`  ${mod === undefined ? "at" : `in mod ${mod}, at`} ${file}:${line}`);
  if (sourceLine) lines.push(`  ${line} | ${sourceLine}`);
  if (severity !== "warning" && traceback !== "") lines.push("stack traceback:", traceback.replace(/^/gm, "\t"));
  return `${withoutControls(lines.join("\n"))}\n`;
}

/** A mod's text must not be able to command the terminal. */
export function withoutControls(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\t\n]/gu, (control) => `\\${control.charCodeAt(0)}`);
}
