// How the events of the clock, the seasons and the weather change the world's state.
import type { GameContext } from "../../context.js";
import type { Data, Value } from "../../types.js";
import type { WorldVariables } from "./variables.js";

/** Sets a variable. With `toggle`, a change also tells the watchers of `start<toggle>` or `stop<toggle>`. */
export type Setter = (variable: string, value: Value, toggle?: string) => void;

/** The handler of each event, given its data. */
export function stateEvents(
  game: GameContext,
  state: WorldVariables,
  set: Setter,
  cave: boolean,
): Record<string, (data: never) => void> {
  /** Copies fields of the data, each to the variable of its own name unless a pair gives another. */
  const copy = (data: Data, ...fields: (string | [field: string, variable: string])[]): void => {
    for (const field of fields) {
      const [from, to] = typeof field === "string" ? [field, field] : field;
      set(to, data[from]);
    }
  };
  const choose = (variable: string, value: Value, prefix: string, choices: string[]): void => {
    set(variable, value);
    for (const choice of choices) set(`is${prefix}${choice}`, value === choice, prefix + choice);
  };
  // A cave hears only of the surface's sky, and the surface keeps both sets of variables.
  const skies = cave ? (["cave"] as const) : (["", "cave"] as const);
  const moonlight = (sky: "" | "cave"): void => {
    for (const moon of ["full", "new"]) {
      set(`is${sky}${moon}moon`, state[`is${sky}night`] && state[`${sky}moonphase`] === moon, `${moon}moon`);
    }
  };
  return {
    clocktick: (data: Data) => copy(data, "time", "timeinphase"),
    cycleschanged: (cycles: number) => set("cycles", cycles),
    phasechanged(phase: string) {
      for (const sky of skies) {
        choose(`${sky}phase`, phase, sky, ["day", "dusk", "night"]);
        moonlight(sky);
      }
    },
    moonphasechanged2(data: Data) {
      for (const sky of skies) {
        copy(data, ["waxing", `is${sky}waxingmoon`], ["moonphase", `${sky}moonphase`]);
        moonlight(sky);
      }
    },
    ms_stormchanged(data?: Data) {
      if (data?.stormtype === game.G.STORM_TYPES.MOONSTORM) set("isalterawake", data.setting);
    },
    nightmareclocktick: (data: Data) => copy(data, ["time", "nightmaretime"], ["timeinphase", "nightmaretimeinphase"]),
    nightmarephasechanged: (phase: string) =>
      choose("nightmarephase", phase, "nightmare", ["calm", "warn", "wild", "dawn"]),
    seasontick(data: Data) {
      choose("season", data.season, "", ["autumn", "winter", "spring", "summer"]);
      copy(data, "elapseddaysinseason", "remainingdaysinseason", ["progress", "seasonprogress"]);
    },
    seasonlengthschanged(data: Data) {
      for (const season of ["spring", "summer", "autumn", "winter"]) set(`${season}length`, data[season]);
    },
    temperaturetick: (degrees: number) => set("temperature", degrees),
    weathertick: (data: Data) =>
      copy(data, "moisture", "pop", "precipitationrate", "snowlevel", "lunarhaillevel", "lunarhailrate", "wetness"),
    moistureceilchanged: (ceiling: number) => set("moistureceil", ceiling),
    precipitationchanged(type: string) {
      set("precipitation", type);
      for (const kind of ["rain", "snow", "lunarhail", "acidrain"]) set(`is${kind}ing`, type === kind, kind);
    },
    snowcoveredchanged: (covered: boolean) => set("issnowcovered", covered),
    wetchanged: (wet: boolean) => set("iswet", wet),
  };
}
