local postern = require("postern")

print(IsPaused(), IsInFrontEnd(), InGamePlay(), Shard_IsMaster(), Shard_IsWorldAvailable("1"), next(Shard_GetConnectedShards()))
print(UserToName(nil), UserToClientID("nobody"), (UserToPlayer("nobody")))
print(Profile:GetLanguageID(), Profile:GetHUDSize(), Profile:GetIntegratedBackpack(), Profile:IsScreenShakeEnabled())
print(Profile:GetInvertCameraRotation(), Profile:GetMovementPredictionEnabled(), Profile:IsModFavorited("x"))

print(require("languages/loc") == LOC, LOC.CurrentLocale, LOC.GetLocale(), LOC.GetLocaleCode(), LOC.GetLanguage(), LOC.IsLocalized())
for _, name in ipairs(sortedKeys(LANGUAGE)) do
  LOC.SetCurrentLocale(LOC.GetLocale(LANGUAGE[name]))
  print(name, LOC.GetLocaleCode(), LOC.GetLanguage(), LOC.GetTextScale(), LOC.GetShouldTextFit(), LOC.GetNamesImageSuffix())
end
print(LOC.GetLocaleByCode("ru").id, unpack(LOC.GetLanguages()))

LanguageTranslator.languages.xx = { ["STRINGS.A.B"] = "one\\ntwo", ["STRINGS.L.2"] = "second", ["STRINGS.NO"] = "none", ["STRINGS.E"] = "" }
LanguageTranslator.defaultlang = "xx"
local strings = { A = { B = "b", C = "c" }, L = { "1", "2" }, E = "e" }
TranslateStringTable(strings)
print(DataDumper(strings), LanguageTranslator:ConvertEscapeCharactersToString('a"\n'))

local grid = DataGrid(3, 2)
grid:SetDataAtPoint(1, 1, "x")
print(grid:GetDataAtIndex(4), grid:GetMaxSize(), grid:GetXYFromIndex(5))

local skin = CreatePrefabSkin("me_none", { base_prefab = "me", skins = { normal_skin = "me" }, torso_untuck_builds = { "me" }, feet_cuff_size = { me = 3 } })
print(skin.name, skin.is_skin, skin.type, skin.fn, skin.skins.normal_skin, BASE_TORSO_TUCK.me, BASE_FEET_SIZE.me)
print((pcall(CreatePrefabSkin, "thing_red", { base_prefab = "thing", type = "item" })))

local inst, updates = CreateEntity(), 0
EmitterManager:AddEmitter(inst, nil, function() updates = updates + 1 end)
postern.step(3)
inst:Remove()
postern.step(3)
print(updates)

print(require("speech_wilson") == STRINGS.CHARACTERS.GENERIC, require("speech_wx78") == STRINGS.CHARACTERS.WX78)
print(require("tuning"), require("constants"), require("worldsettingsutil"), require("behaviours/wander"))
