package.loaded.pond = {
    width = 8, height = 8, tilewidth = 16,
    layers = {
        { type = "tilelayer", name = "BG_TILES", width = 8, data = {} },
        { type = "objectgroup", name = "FG_OBJECTS", objects = {
            { type = "pond", x = 48, y = 16, width = 32, height = 0, properties = { ["data.depth"] = "2", ["data.frozen"] = "false", scenario = "ambush" } },
        } },
    },
}
for cell = 1, 64 do package.loaded.pond.layers[1].data[cell] = cell end
local layout = require("map/static_layout").Get("pond", { disable_transform = true })
for _, row in ipairs(layout.ground) do print(unpack(row)) end
local pond = layout.layout.pond[1]
print(pond.x, pond.y, pond.width, pond.properties.data.depth + 1, pond.properties.data.frozen, pond.properties.scenario)
print(layout.type, layout.disable_transform, table.concat(layout.ground_types, " "))
print(POPUPS.WARDROBE, GetPopupIDFromPopupCode(2), GetPopupFromPopupCode(1, "nobody"))
print(require("prefabs/farm_plant_defs").PLANT_DEFS.carrot.product, require("skin_affinity_info").walter[1])
for _, rarity in ipairs({ "HeirloomClassy", "Complimentary", "Resurrected", "Elegant" }) do print(GetFrameSymbolForRarity(rarity)) end
