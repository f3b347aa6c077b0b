import type { Vm } from "../../vm.js";

/** V8's own search may take quadratic time, out of the time limit's reach, for a text longer than this. */
const SHORT = 250;

/** The offset of `text` in `subject`, at or after `from`, or -1. */
export function findText(vm: Vm, subject: string, text: string, from: number): number {
  if (text.length <= SHORT) return subject.indexOf(text, from);
  const head = text.slice(0, SHORT);
  for (let at = subject.indexOf(head, from); at >= 0; at = subject.indexOf(head, at + 1)) {
    vm.work(text.length >> 4);
    if (subject.startsWith(text, at)) return at;
  }
  return -1;
}
