// Digits of a finite number that is not negative, as C's printf gives them. JavaScript's own are exact too, but
// round a tie upwards where C rounds it to the even digit.

/** `%.<places>f` */
export function fixed(number: number, places: number): string {
  if (number >= 1e21) return BigInt(number).toString() + (places > 0 ? "." + "0".repeat(places) : "");
  const isTie = (number * 2 ** (places + 1)) % 2 === 1;
  return (isTie ? roundedDownToEven(number.toFixed(places + 1)) : undefined) ?? number.toFixed(places);
}

/** `%.<places>e` */
export function scientific(number: number, places: number): string {
  const [digits, exponent] = significand(number, places);
  return digits + exponentSuffix(exponent);
}

/** `%.<precision>g`, or with `keepZeros`, the digits of `%#.<precision>g`. */
export function general(number: number, precision: number, keepZeros: boolean): string {
  const places = Math.max(precision, 1) - 1;
  const [digits, exponent] = significand(number, places);
  const tidy = (text: string): string => (keepZeros || !text.includes(".") ? text : text.replace(/\.?0*$/, ""));
  if (exponent < -4 || exponent > places) return tidy(digits) + exponentSuffix(exponent);
  const bare = digits.replace(".", "");
  if (exponent < 0) return tidy("0." + "0".repeat(-exponent - 1) + bare);
  return exponent === places ? bare : tidy(`${bare.slice(0, exponent + 1)}.${bare.slice(exponent + 1)}`);
}

function significand(number: number, places: number): [digits: string, exponent: number] {
  const [longer, power] = number.toExponential(places + 1).split("e");
  const even = roundedDownToEven(longer);
  if (even !== undefined && endsWithin(number, places + 1 - Number(power))) return [even, Number(power)];
  const [digits, exponent] = number.toExponential(places).split("e");
  return [digits, Number(exponent)];
}

/** Drops a final 5 that follows an even digit. Gives undefined for any other ending. */
function roundedDownToEven(digits: string): string | undefined {
  return /[02468]\.?5$/.test(digits) ? digits.replace(/\.?5$/, "") : undefined;
}

/** Whether `number` is written exactly with this many decimal places, which may be fewer than none. */
function endsWithin(number: number, places: number): boolean {
  if (places >= 0) return Number.isInteger(number * 2 ** places);
  return Number.isInteger(number) && BigInt(number) % 10n ** BigInt(-places) === 0n;
}

function exponentSuffix(exponent: number): string {
  return (exponent < 0 ? "e-" : "e+") + String(Math.abs(exponent)).padStart(2, "0");
}
