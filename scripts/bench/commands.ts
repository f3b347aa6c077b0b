// `postern test` and `postern check`, each against the time that the oracle takes only to start.
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, median, NEEDS_ORACLE, oracleStart, postern, race, run } from "./processes.js";
import { bound, inSeconds, note, skipped } from "./report.js";

const SPEC_FILES = 10;
const SPECS_IN_A_FILE = 20;
/** Passed, failed and unsupported. */
const VERDICTS = [0, 1, 3];

const SPEC = `
local sim = require("postern")
describe("a heat rock", function()
    for degrees = 1, ${SPECS_IN_A_FILE} do
        it("can be set to " .. degrees, function()
            local rock = SpawnPrefab("heatrock")
            rock.components.temperature:SetTemperature(degrees)
            assert.are.equal(degrees, rock.components.temperature:GetCurrent())
            sim.step(1)
        end)
    end
end)`;

function compare(label: string, seconds: number): void {
  note(label, inSeconds(seconds));
  const oracle = oracleStart();
  if (oracle) bound(`${label} / the oracle's start`, seconds / race([oracle])[0], 1);
  else skipped("against the oracle", NEEDS_ORACLE);
}

export function specs(): void {
  inScratchFolder((folder) => {
    const mod = join(folder, "warm-pockets");
    cpSync(join("mods", "warm-pockets"), mod, { recursive: true });
    rmSync(join(mod, "spec"), { recursive: true, force: true });
    mkdirSync(join(mod, "spec"));
    for (let i = 0; i < SPEC_FILES; i++) writeFileSync(join(mod, "spec", `rocks${i}_spec.lua`), SPEC);
    compare(`${SPEC_FILES * SPECS_IN_A_FILE} specs in ${SPEC_FILES} files`, race([postern("test", mod)])[0]);
  });
}

export function checks(): void {
  const { POSTERN_MODS: corpus } = process.env;
  if (!corpus) skipped("other people's mods", "needs POSTERN_MODS. These are the example mods.");
  const root = corpus || "mods";
  const mods = readdirSync(root, { withFileTypes: true }).filter((entry) => !entry.isFile());
  const times = mods.map(({ name }) => run(postern("check", "--json", join(root, name)), VERDICTS).seconds);
  compare(`check of the median mod of ${mods.length}`, median(times));
}
