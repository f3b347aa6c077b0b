const LABEL_WIDTH = 58;

export function note(label: string, text: string): void {
  console.log(`  ${label.padEnd(LABEL_WIDTH)}${text}`);
}

/** Prints a figure beside its bound, and fails the run if it is past that. */
export function bound(label: string, value: number, most: number, unit = ""): void {
  const isMissed = !(value <= most);
  if (isMissed) process.exitCode = 1;
  note(label, `${value.toFixed(value < 100 ? 2 : 0)}${unit} (at most ${most}${unit})${isMissed ? "  MISSED" : ""}`);
}

export function skipped(label: string, needs: string): void {
  note(label, `not measured: ${needs}`);
}

export const inSeconds = (seconds: number): string => `${seconds.toFixed(3)} s`;
