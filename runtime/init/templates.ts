// The files of a new mod. Only `modinfo.lua` holds the user's text.
import manifest from "../../package.json" with { type: "json" };
import { decodeText, encodeText } from "../../lua/index.js";
import { quote } from "../inspect.js";

/** Where the mod keeps its own copy of the types, so that they go wherever it goes. */
export const TYPES_FOLDER = ".postern/types";

export function modinfo(name: string): string {
  return `name = ${decodeText(quote(encodeText(name)))}
description = "A stone that can be wished on three times."
author = "You"
version = "0.1.0"

api_version = 10
dst_compatible = true
-- Clients build a networked prefab themselves, so they need the mod too.
all_clients_require_mod = true
client_only_mod = false
`;
}

export const EXAMPLE = {
  "modmain.lua": `PrefabFiles = { "wishstone" }

TUNING.WISHSTONE_WISHES = 3

local STRINGS = GLOBAL.STRINGS
STRINGS.NAMES.WISHSTONE = "Wishing Stone"
STRINGS.CHARACTERS.GENERIC.DESCRIBE.WISHSTONE = "I'd better choose carefully."
`,
  "scripts/components/wishes.lua": `-- Counts the wishes that an entity has left.
local Wishes = Class(function(self, inst)
    self.inst = inst
    self.left = 0
end)

function Wishes:SetLeft(count)
    self.left = count
end

function Wishes:Grant()
    if self.left == 0 then
        return false
    end
    self.left = self.left - 1
    self.inst:PushEvent("wishgranted", { left = self.left })
    return true
end

function Wishes:OnSave()
    return { left = self.left }
end

function Wishes:OnLoad(data)
    self.left = data.left or self.left
end

return Wishes
`,
  "scripts/prefabs/wishstone.lua": `-- It borrows the thermal stone's art. Art of your own goes in a list of assets, as Prefab's third argument.
local prefabs = { "heatrock" }

local function fn()
    local inst = CreateEntity()

    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddNetwork()

    MakeInventoryPhysics(inst)

    inst.AnimState:SetBank("heat_rock")
    inst.AnimState:SetBuild("heat_rock")
    inst.AnimState:PlayAnimation("3", true)

    inst:AddTag("wishstone")

    -- Clients run all that is above, and nothing below.
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then
        return inst
    end

    inst:AddComponent("inspectable")

    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("heat_rock3")

    inst:AddComponent("wishes")
    inst.components.wishes:SetLeft(TUNING.WISHSTONE_WISHES)

    return inst
end

return Prefab("wishstone", fn, nil, prefabs)
`,
  "spec/wishstone_spec.lua": `local sim = require("postern")

describe("a wishing stone", function()
    local stone

    before_each(function()
        stone = sim.spawn("wishstone")
    end)

    it("grants three wishes", function()
        for _ = 1, 3 do
            assert.is_true(stone.components.wishes:Grant())
        end
        assert.is_false(stone.components.wishes:Grant())
        assert.are.same({ left = 0 }, sim.events(stone, "wishgranted")[3].data)
    end)

    it("can be picked up", function()
        local wilson = sim.addplayer("wilson", 3, 0)
        assert.is_true(sim.perform(wilson, ACTIONS.PICKUP, stone))
        assert.are.equal(wilson, stone.components.inventoryitem.owner)
    end)

    it("keeps its wishes in a save", function()
        stone.components.wishes:Grant()
        local later = sim.reload()
        assert.are.equal(2, later.find("wishstone").components.wishes.left)
    end)
end)
`,
};

/** For a mod that has code already, and no specs. */
export const FIRST_SPEC = {
  "spec/mod_spec.lua": `local sim = require("postern")

describe("the mod", function()
    it("lets a player stand for a few seconds", function()
        local wilson = sim.addplayer("wilson")
        sim.advance(5)
        assert.is_true(wilson:IsValid())
    end)
end)
`,
};

const SPEC_GLOBALS = "describe it pending setup teardown before_each after_each finally insulate spy stub mock match";

export const TOOLING = {
  ".luarc.json": `${JSON.stringify(
    {
      "runtime.version": "Lua 5.1",
      "runtime.path": ["scripts/?.lua", "?.lua"],
      "workspace.library": [TYPES_FOLDER],
      "diagnostics.globals": SPEC_GLOBALS.split(" "),
      "diagnostics.disable": ["lowercase-global"],
    },
    undefined,
    2,
  )}\n`,
  ".gitignore": "coverage\n",
  ".github/workflows/test.yml": `name: Test
on: [push, pull_request]
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npx --yes ${manifest.name}@${manifest.version} test --coverage
      - run: npx --yes ${manifest.name}@${manifest.version} check .
`,
};
