const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAY = 86_400_000;

const two = (number: number, filler = "0"): string => String(number).padStart(2, filler);
const clockHour = (date: Date): number => date.getUTCHours() % 12 || 12;
const daysSinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;
/** The Thursday of the date's week, which decides the week's year in ISO 8601. */
const thursday = (date: Date): Date => new Date(date.getTime() + (3 - daysSinceMonday(date)) * DAY);
const shortYear = (date: Date): string => two(((date.getUTCFullYear() % 100) + 100) % 100);

/** Each conversion is a function, or else another template. */
const CONVERSIONS: Record<string, string | ((date: Date) => string | number) | undefined> = {
  a: (date) => DAYS[date.getUTCDay()].slice(0, 3),
  A: (date) => DAYS[date.getUTCDay()],
  b: (date) => MONTHS[date.getUTCMonth()].slice(0, 3),
  B: (date) => MONTHS[date.getUTCMonth()],
  c: "%a %b %e %T %Y",
  C: (date) => Math.floor(date.getUTCFullYear() / 100),
  d: (date) => two(date.getUTCDate()),
  D: "%m/%d/%y",
  e: (date) => two(date.getUTCDate(), " "),
  F: "%Y-%m-%d",
  g: (date) => shortYear(thursday(date)),
  G: (date) => thursday(date).getUTCFullYear(),
  h: "%b",
  H: (date) => two(date.getUTCHours()),
  I: (date) => two(clockHour(date)),
  j: (date) => String(dayOfYear(date)).padStart(3, "0"),
  k: (date) => two(date.getUTCHours(), " "),
  l: (date) => two(clockHour(date), " "),
  m: (date) => two(date.getUTCMonth() + 1),
  M: (date) => two(date.getUTCMinutes()),
  n: "\n",
  p: (date) => (date.getUTCHours() < 12 ? "AM" : "PM"),
  P: (date) => (date.getUTCHours() < 12 ? "am" : "pm"),
  r: "%I:%M:%S %p",
  R: "%H:%M",
  s: (date) => date.getTime() / 1000,
  S: (date) => two(date.getUTCSeconds()),
  t: "\t",
  T: "%H:%M:%S",
  u: (date) => daysSinceMonday(date) + 1,
  U: (date) => two(Math.floor((dayOfYear(date) + 6 - date.getUTCDay()) / 7)),
  V: (date) => two(Math.ceil(dayOfYear(thursday(date)) / 7)),
  w: (date) => date.getUTCDay(),
  W: (date) => two(Math.floor((dayOfYear(date) + 6 - daysSinceMonday(date)) / 7)),
  x: "%D",
  X: "%T",
  y: shortYear,
  Y: (date) => date.getUTCFullYear(),
  z: "+0000",
  "%": "%",
};

/** `strftime` in the C locale, for UTC under the name `zone`. An unknown conversion stays as it is written. */
export function formatDate(template: string, date: Date, zone: string): string {
  return template.replace(/%(.)/gs, (written, letter: string) => {
    const conversion = letter === "Z" ? zone : CONVERSIONS[letter];
    if (conversion === undefined) return written;
    return typeof conversion === "string" ? formatDate(conversion, date, zone) : String(conversion(date));
  });
}

/** 1 on the first of January. */
export function dayOfYear(date: Date): number {
  return (date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY + 1;
}
