import type { Report } from "../findings.js";

export const EXIT = { pass: 0, fail: 1, usage: 2, unsupported: 3 } as const;

export function statusOf(reports: readonly Pick<Report, "severity">[]): "pass" | "fail" | "unsupported" {
  if (reports.some((report) => report.severity === "error")) return "fail";
  return reports.some((report) => report.severity === "unsupported") ? "unsupported" : "pass";
}
