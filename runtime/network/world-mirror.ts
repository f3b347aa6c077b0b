import { get } from "../../lua/index.js";
import type { Session } from "../session.js";

/** Each event that a client's clock, seasons and weather would push, and the variable, or the fields, of its data. */
const EVENTS = Object.entries<string | Record<string, string>>({
  cycleschanged: "cycles",
  phasechanged: "phase",
  moonphasechanged2: { moonphase: "moonphase", waxing: "iswaxingmoon" },
  clocktick: { phase: "phase", timeinphase: "timeinphase", time: "time" },
  nightmarephasechanged: "nightmarephase",
  nightmareclocktick: { phase: "nightmarephase", timeinphase: "nightmaretimeinphase", time: "nightmaretime" },
  seasonlengthschanged: fields("spring summer autumn winter", "length"),
  seasontick: { ...fields("season elapseddaysinseason remainingdaysinseason"), progress: "seasonprogress" },
  temperaturetick: "temperature",
  moistureceilchanged: "moistureceil",
  precipitationchanged: "precipitation",
  snowcoveredchanged: "issnowcovered",
  wetchanged: "iswet",
  weathertick: fields("moisture pop precipitationrate snowlevel lunarhaillevel lunarhailrate wetness"),
}).map(([event, data]) => ({ event, data, variables: typeof data === "string" ? [data] : Object.values(data) }));

function fields(names: string, suffix = ""): Record<string, string> {
  return Object.fromEntries(names.split(" ").map((name) => [name, name + suffix]));
}

/** Tells a client of changes to the ground, and to `TheWorld.state` where no clock, seasons or weather do so. */
export class WorldMirror {
  private mapVersion = -1;
  private sent: Record<string, unknown> | undefined;

  constructor(
    private readonly server: Session,
    private readonly client: Session,
  ) {}

  update(): void {
    this.updateTiles();
    if (!this.server.options.forest) this.updateState();
  }

  private updateTiles(): void {
    const [from, to] = [this.server, this.client].map(({ game }) => game.G.TheWorld.entity.parts.Map);
    if (from === undefined || from.version === this.mapVersion) return;
    this.mapVersion = from.version;
    for (const [index, tile] of from.tiles) to?.tiles.set(index, tile);
  }

  private updateState(): void {
    const world = this.client.game.G.TheWorld;
    const { state } = this.server.game.G.TheWorld;
    const read = (variable: string): unknown => get(state as object, variable);
    const sent = (this.sent ??= Object.fromEntries(
      EVENTS.flatMap(({ variables }) => variables.map((name) => [name, get(world.state as object, name)])),
    ));
    const due = EVENTS.filter(({ variables }) => variables.some((name) => read(name) !== sent[name]));
    for (const { variables } of due) for (const name of variables) sent[name] = read(name);
    for (const { event, data } of due) {
      const entries = Object.entries(data).map(([field, name]) => [field, read(name)]);
      world.PushEvent(event, typeof data === "string" ? read(data) : Object.fromEntries(entries));
    }
  }
}
