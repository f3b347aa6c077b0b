import { withoutControls } from "../../cli/format-report.js";
import { detailsOf, type Reporter, titleOf } from "../results.js";

/** Some readers take these for the end of a line. */
const BREAKS = /\r\n|[\n\r\u2028\u2029]/g;

/** Text on one line, in which no `#` can start a directive. */
function escape(text: string): string {
  return withoutControls(text.replace(/[\\#]/g, "\\$&").replace(BREAKS, "\\n"));
}

/** A string as YAML reads it, on one line. */
function scalar(text: string): string {
  const code = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\ufffe\uffff]/g, code);
}

/** TAP version 13. What is unsupported is `not ok`, so that no reader takes it for a pass. */
export function tapReporter(write: (text: string) => void): Reporter {
  let count = 0;
  let hasBegun = false;
  const line = (text: string): void => {
    write(`${hasBegun ? "" : "TAP version 13\n"}${text}\n`);
    hasBegun = true;
  };
  return {
    output(text) {
      for (const part of text.replace(/\n$/, "").split(BREAKS)) line(`# ${withoutControls(part)}`);
    },
    result(result) {
      const { status, problems } = result;
      const head = `${++count} - ${escape(titleOf(result))}`;
      if (status === "pass") return line(`ok ${head}`);
      if (status === "pending") return line(`ok ${head} # SKIP ${escape(problems[0]?.message || "pending")}`);
      const place = problems[0].places[0] ?? result;
      line(`not ok ${head}\n  ---\n  status: ${status}\n  message: ${scalar(problems[0].message)}`);
      line(`  at: ${scalar(place.line === undefined ? place.file : `${place.file}:${place.line}`)}`);
      line(`  details: ${scalar(detailsOf(result))}\n  ...`);
    },
    end: () => line(`1..${count}`),
  };
}
