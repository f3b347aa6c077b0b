const MODULUS = 2 ** 31 - 1;
const LONG_LAG = 31;
const SHORT_LAG = 3;

/**
 * An additive lagged Fibonacci generator with the parameters of glibc's `rand`, so that a seed gives the same
 * numbers here as in Lua 5.1 on Linux.
 */
export class Random {
  private readonly state = new Int32Array(LONG_LAG);
  private oldest = 0;

  constructor(seed: number) {
    this.seed(seed);
  }

  seed(seed: number): void {
    const { state } = this;
    state[0] = seed | 0 || 1;
    for (let i = 1; i < LONG_LAG; i++) state[i] = (((16807 * state[i - 1]) % MODULUS) + MODULUS) % MODULUS;
    this.oldest = SHORT_LAG;
    for (let i = 0; i < 10 * LONG_LAG; i++) this.next();
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    const { state, oldest } = this;
    state[oldest] += state[(oldest + LONG_LAG - SHORT_LAG) % LONG_LAG];
    this.oldest = (oldest + 1) % LONG_LAG;
    return ((state[oldest] >>> 1) % MODULUS) / MODULUS;
  }
}
