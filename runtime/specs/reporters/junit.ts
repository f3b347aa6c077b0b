import { countOf, detailsOf, type Reporter, type Result, titleOf } from "../results.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;" };

/** XML has no way to write most control characters, so they appear as Lua would escape them. */
function text(value: string): string {
  const legal = value.replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu, (character) => `\\${character.charCodeAt(0)}`);
  return legal.replace(/[&<>"\r]/g, (character) => ENTITIES[character]);
}

function attributes(values: Record<string, string | number | undefined>): string {
  const quote = (value: string): string => text(value).replace(/[\t\n]/g, (space) => `&#${space.charCodeAt(0)};`);
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${quote(String(value))}"`))
    .join("");
}

function totals(results: readonly Result[]): string {
  return attributes({
    tests: results.length,
    failures: countOf(results, "fail"),
    errors: countOf(results, "error", "unsupported"),
    skipped: countOf(results, "pending"),
    time: results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  });
}

function testcase(result: Result, output: string | undefined): string {
  const { file, line, status, problems, seconds } = result;
  const head = `    <testcase${attributes({ name: titleOf(result), classname: file, file, line, time: seconds.toFixed(3) })}`;
  const message = problems[0]?.message;
  const tag = status === "fail" ? "failure" : "error";
  const inner = [];
  if (status === "pending") inner.push(`<skipped${attributes({ message: message || undefined })}/>`);
  else if (status !== "pass")
    inner.push(`<${tag}${attributes({ type: status, message })}>${text(detailsOf(result))}</${tag}>`);
  if (output) inner.push(`<system-out>${text(output)}</system-out>`);
  return inner.length === 0
    ? `${head}/>`
    : [`${head}>`, ...inner.map((part) => `      ${part}`), "    </testcase>"].join("\n");
}

/** JUnit XML, with a suite for each file. What is unsupported is an `error` of that type. */
export function junitReporter(write: (text: string) => void): Reporter {
  const outputs = new Map<Result, string>();
  let output = "";
  return {
    output: (printed) => void (output += printed),
    result(result) {
      outputs.set(result, output);
      output = "";
    },
    end(results) {
      const suites = [...new Set(results.map(({ file }) => file))].flatMap((name) => {
        const own = results.filter(({ file }) => file === name);
        const cases = own.map((result) => testcase(result, outputs.get(result)));
        return [`  <testsuite${attributes({ name })}${totals(own)}>`, ...cases, "  </testsuite>"];
      });
      const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
      write([declaration, `<testsuites${totals(results)}>`, ...suites, "</testsuites>\n"].join("\n"));
    },
  };
}
