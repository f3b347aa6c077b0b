import test from "ava";
import fc from "fast-check";
import { format } from "../../../lua/library/format.js";
import { formatNumber } from "../../../lua/numbers.js";

const SEEDED = { seed: 51, numRuns: 500 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
/** Numbers with few binary places, among which ties are common. */
const dyadic = fc.tuple(fc.nat(100_000), fc.nat(8)).map(([top, places]) => top / 2 ** places);
const one = (template: string, value: number | string) => format(undefined, template, [value]);

/** `number * 10 ** places`, rounded half to even in exact arithmetic. */
function scaled(number: number, places: number) {
  let bottom = 1n;
  for (; !Number.isInteger(number); number *= 2) bottom *= 2n;
  const top = BigInt(number) * 10n ** BigInt(places);
  const [whole, twiceRest] = [top / bottom, (top % bottom) * 2n];
  return twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n) ? whole + 1n : whole;
}

test("%f rounds the exact value, half to even", (t) => {
  const property = fc.property(fc.oneof(dyadic, finite.map(Math.abs)), fc.nat(12), (number, places) => {
    t.is(BigInt(one(`%.${places}f`, number).replace(".", "")), scaled(number, places));
  });
  fc.assert(property, SEEDED);
});

test("%e and %f agree on numbers from 1 to 10", (t) => {
  const units = dyadic.map((number) => 1 + (number % 8));
  const property = fc.property(units, fc.nat(8), (number, places) => {
    t.is(one(`%.${places}e`, number), one(`%.${places}f`, number) + "e+00");
  });
  fc.assert(property, SEEDED);
});

test("%.17g reads back as the same number", (t) => {
  const property = fc.property(finite, (number) => void t.is(Number(one("%.17g", number)), number));
  fc.assert(property, SEEDED);
});

test("%.14g is how numbers become strings", (t) => {
  const property = fc.property(fc.oneof(finite, dyadic), (n) => void t.is(one("%.14g", n), formatNumber(n)));
  fc.assert(property, SEEDED);
});

test("flags and a width pad a whole number without changing it", (t) => {
  const flags = fc.subarray(["-", "+", " ", "0"]).map((chosen) => chosen.join(""));
  const property = fc.property(fc.maxSafeInteger(), flags, fc.integer({ min: 1, max: 99 }), (number, flag, width) => {
    const text = one(`%${flag}${width}d`, number);
    t.is(Number(text), number);
    t.is(text.length, Math.max(width, one(`%${flag}d`, number).length));
  });
  fc.assert(property, SEEDED);
});
