import test from "ava";
import { startSession } from "../../support/lua.js";

const { print } = startSession();

const SETUP = `
  local function make(...)
    local made = CreateEntity()
    made.entity:AddTransform()
    made.entity:AddAnimState()
    for _, name in ipairs({ ... }) do made:AddComponent(name) end
    return made, made.components[...]
  end
  local other = make("combat", "health", "leader")
  local function leftovers(inst)
    local count = GetTableSize(inst.pendingtasks or {})
    for _, listeners in pairs(other.event_listeners or {}) do count = count + (listeners[inst] and 1 or 0) end
    return count
  end`;

/** For each case: the components, and Lua that has the entity removed inside a callback of the first. */
const removals: [components: string, source: string][] = [
  ["health", `inst:ListenForEvent("death", inst.Remove) it:Kill()`],
  ["combat", `inst:ListenForEvent("newcombattarget", inst.Remove) it:SetTarget(other)`],
  ["burnable", `it:SetBurnTime(5) it:SetOnIgniteFn(inst.Remove) it:Ignite()`],
  ["burnable", `it:SetOnSmolderingFn(inst.Remove) it:StartWildfire()`],
  ["freezable", `it.onfreezefn = inst.Remove it:Freeze()`],
  ["freezable", `it.diminishingreturns = true inst:ListenForEvent("freeze", inst.Remove) it:Freeze()`],
  ["freezable", `it:Freeze() inst:ListenForEvent("onthaw", inst.Remove) it:Thaw()`],
  ["freezable combat", `it:Freeze() inst:ListenForEvent("unfreeze", inst.Remove) it:Unfreeze()`],
  ["follower", `inst:ListenForEvent("startfollowing", inst.Remove) it:SetLeader(other)`],
  ["follower", `it.maxfollowtime = 9 inst:ListenForEvent("gainloyalty", inst.Remove) it:AddLoyaltyTime(5)`],
  ["sleeper", `it.diminishingreturns = true inst:ListenForEvent("gotosleep", inst.Remove) it:GoToSleep()`],
  ["pickable", `it:SetUp(nil, 5) it:SetOnPickedFn(inst.Remove) it:Pick(other)`],
  ["growable", `it.stages = { {}, { growfn = inst.Remove }, {} } it:StartGrowing() it:DoGrowth()`],
  ["periodicspawner", `it:SetSpawnTestFn(inst.Remove) it:SetPrefab("small_puff") it:DoSpawn()`],
];

for (const [components, source] of removals) {
  test(`${components} leaves nothing behind after: ${source}`, (t) => {
    const make = `local inst, it = make("${components.replaceAll(" ", '", "')}")`;
    const report = `print(inst:IsValid(), leftovers(inst), other.components.leader:CountFollowers())`;
    t.is(print(`${SETUP} ${make} ${source} ${report}`), "false\t0\t0");
  });
}

test("a known location must be finite", (t) => {
  const source = `local _, it = make("knownlocations") print(pcall(it.RememberLocation, it, "home", Vector3(1 / 0, 0, 0)))`;
  t.regex(print(`${SETUP} ${source}`), /^false\t.*'home' is not a finite point/);
});
