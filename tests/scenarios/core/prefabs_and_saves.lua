-- Registering and spawning prefabs, and a round trip through a save record.
local Purse = Class(function(self, inst) self.inst, self.coins = inst, 0 end)
function Purse:OnSave() if self.coins > 0 then return { coins = self.coins, add_component_if_missing = self.extra }, { 77 } end return {} end
function Purse:OnLoad(data, newents) print("component loads", data.coins, newents ~= nil) self.coins = data.coins end
function Purse:LoadPostPass(_, data) print("component's second pass", data.coins) end
package.loaded["components/purse"] = Purse

local function build()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.OnPreLoad = function(_, data) print("before", data ~= nil, inst.components.purse ~= nil) end
    inst.OnLoad = function(_, data) print("after", data and data.note) end
    inst.OnLoadPostPass = function(_, _, data) print("second pass", data and data.note) end
    return inst
end
local prefab = Prefab("common/objects/pouch", build)
print(prefab.name, prefab, #prefab.assets, #prefab.deps, prefab.force_path_search, PrefabExists("pouch"))
RegisterPrefabs(prefab, Prefab("alias", function() local inst = build() inst:SetPrefabName("pouch") return inst end))
TheWorld:ListenForEvent("entity_spawned", function(_, inst) print("spawned", inst.prefab, inst.name) end)
local count = NumEnts
local inst = SpawnPrefab("old/path/POUCH")
print(Prefabs.pouch == prefab, NumEnts - count, Ents[inst.GUID] == inst, tostring(inst) == inst.GUID .. " - pouch", SpawnPrefab("alias").prefab)
print("no name", (pcall(SpawnPrefab)), CreateEntity("Named").name)

inst:AddComponent("purse")
inst.Transform:SetPosition(1.23456, 0.0004, -1.23456)
print("nothing to save", select("#", inst:GetPersistData()))
local record, references = inst:GetSaveRecord()
print(record.prefab, record.x, record.y, record.z, record.data, references)
SpawnSaveRecord(record)

inst.components.purse.coins, inst.components.purse.extra = 5, true
inst.OnSave = function(_, data) data.note = data.purse.coins + 1 return { 88 } end
inst.Transform:SetPosition(0, 2.5, 0)
record, references = inst:GetSaveRecord()
print(record.y, record.data.add_component_if_missing, table.concat(references, " "))
record.id = 12
local newents = {}
local copy = SpawnSaveRecord(record, newents)
print(newents[12].entity == copy, newents[12].data == record.data, copy:GetPosition(), copy.components.purse.coins)
copy:LoadPostPass(newents, record.data)
copy:LoadPostPass(newents)
print(ReplacePrefab(copy, "pouch"):GetPosition(), copy:IsValid(), copy.persists)

inst.name = "Pouch"
print(inst:GetDisplayName(), inst:GetAdjective(), inst:GetSkinName(), inst:GetSkinBuild())
STRINGS.NAMES.SACK, STRINGS.NAME_DETAIL_EXTENTION.POUCH = "Sack", "of holding"
STRINGS.WET_PREFIX.GENERIC, STRINGS.WET_PREFIX.FOOD, STRINGS.BROKENITEM, STRINGS.WITHEREDITEM = "Damp", "Soggy", "Cracked", "Dry"
inst:SetPrefabNameOverride("sack")
for _, tag in ipairs({ "plain", "broken", "wet", "edible_MEAT", "withered", "player" }) do
    inst:AddTag(tag)
    print(tag, inst:GetAdjectivedName())
end
inst.displaynamefn = function() return "Mine" end
print(inst:GetDisplayName())

print(inst:HasClientSideInventoryImageOverrides())
inst:SetClientSideInventoryImageOverride("mad", "pouch.tex", "face.tex", "faces.xml")
print(inst:HasClientSideInventoryImageOverrides(), (inst:GetClientSideInventoryImageOverride(hash("pouch.tex"))))
copy:SetClientSideInventoryImageOverrideFlag("mad", true)
print(inst:GetClientSideInventoryImageOverride(hash("pouch.tex")).image)
