import type { GameContext } from "../../context.js";

const AT_FIRST = {
  ...{ time: 0, timeinphase: 0, cycles: 0, phase: "day", isday: true, isdusk: false, isnight: false },
  ...{ moonphase: "new", iswaxingmoon: true, isfullmoon: false, isnewmoon: false, isalterawake: false },
  ...{ cavephase: "day", iscaveday: true, iscavedusk: false, iscavenight: false },
  ...{ cavemoonphase: "new", iscavewaxingmoon: false, iscavefullmoon: false, iscavenewmoon: false },
  ...{ nightmarephase: "none", nightmaretime: 0, nightmaretimeinphase: 0 },
  ...{ isnightmarecalm: false, isnightmarewarn: false, isnightmarewild: false, isnightmaredawn: false },
  ...{ season: "autumn", isautumn: true, iswinter: false, isspring: false, issummer: false },
  ...{ elapseddaysinseason: 0, seasonprogress: 0 },
  ...{ moisture: 0, pop: 0, precipitation: "none", precipitationrate: 0, wetness: 0, iswet: false },
  ...{ israining: false, isacidraining: false, issnowing: false, issnowcovered: false, snowlevel: 0 },
  ...{ islunarhailing: false, lunarhaillevel: 0, lunarhailrate: 0 },
};

type Tuned =
  "temperature" | "moistureceil" | "remainingdaysinseason" | `${"autumn" | "winter" | "spring" | "summer"}length`;

/** `TheWorld.state`. */
export type WorldVariables = typeof AT_FIRST & Record<Tuned, number>;

/** The state of a world with no clock, seasons or weather. It is always night in a cave. */
export function initialVariables({ G: { TUNING } }: GameContext, cave: boolean): WorldVariables {
  return {
    ...AT_FIRST,
    ...(cave && { phase: "night", isday: false, isnight: true }),
    temperature: TUNING.STARTING_TEMP,
    moistureceil: 8 * TUNING.TOTAL_DAY_TIME,
    remainingdaysinseason: Math.ceil(TUNING.AUTUMN_LENGTH / 2),
    autumnlength: TUNING.AUTUMN_LENGTH,
    winterlength: TUNING.WINTER_LENGTH,
    springlength: TUNING.SPRING_LENGTH,
    summerlength: TUNING.SUMMER_LENGTH,
  };
}
