---@meta preparedfoods_warly
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.preparedfoods_warly
---@field [any] any
local module = {}

---@class module.preparedfoods_warly.bonesoup
---@field cookbook_atlas string # `"images/cookbook_bonesoup.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `32`
---@field hunger number # `150`
---@field name string # `"bonesoup"`
---@field perishtime number # `4800`
---@field potlevel string # `"low"`
---@field priority number # `30`
---@field sanity number # `5`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.bonesoup = {}

---@param ... any
---@return any
function module.bonesoup.test(...) end

---@class module.preparedfoods_warly.dragonchilisalad
---@field cookbook_atlas string # `"images/cookbook_dragonchilisalad.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `0.75`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `-3`
---@field hunger number # `25`
---@field name string # `"dragonchilisalad"`
---@field nochill boolean # `true`
---@field perishtime number # `7200`
---@field potlevel string # `"low"`
---@field priority number # `30`
---@field sanity number # `10`
---@field tags table
---@field temperature number # `40`
---@field temperatureduration number # `300`
---@field weight number # `1`
---@field [any] any
module.dragonchilisalad = {}

---@param ... any
---@return any
function module.dragonchilisalad.test(...) end

---@class module.preparedfoods_warly.freshfruitcrepes
---@field cookbook_atlas string # `"images/cookbook_freshfruitcrepes.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `2`
---@field foodtype string # `"VEGGIE"`
---@field health number # `60`
---@field hunger number # `150`
---@field name string # `"freshfruitcrepes"`
---@field perishtime number # `4800`
---@field potlevel string # `"high"`
---@field priority number # `30`
---@field sanity number # `15`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.freshfruitcrepes = {}

---@param ... any
---@return any
function module.freshfruitcrepes.test(...) end

---@class module.preparedfoods_warly.frogfishbowl
---@field cookbook_atlas string # `"images/cookbook_frogfishbowl.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"frogfishbowl"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_DRY"`
---@field perishtime number # `3840`
---@field potlevel string # `"low"`
---@field prefabs table
---@field priority number # `30`
---@field sanity number # `-10`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.frogfishbowl = {}

---@param ... any
---@return any
function module.frogfishbowl.oneatenfn(...) end

---@param ... any
---@return any
function module.frogfishbowl.test(...) end

---@class module.preparedfoods_warly.gazpacho
---@field cookbook_atlas string # `"images/cookbook_gazpacho.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `25`
---@field name string # `"gazpacho"`
---@field perishtime number # `7200`
---@field potlevel string # `"low"`
---@field priority number # `30`
---@field sanity number # `10`
---@field tags table
---@field temperature number # `-40`
---@field temperatureduration number # `300`
---@field weight number # `1`
---@field [any] any
module.gazpacho = {}

---@param ... any
---@return any
function module.gazpacho.test(...) end

---@class module.preparedfoods_warly.glowberrymousse
---@field cookbook_atlas string # `"images/cookbook_glowberrymousse.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `37.5`
---@field name string # `"glowberrymousse"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_GLOW"`
---@field perishtime number # `3840`
---@field potlevel string # `"low"`
---@field prefabs table
---@field priority number # `30`
---@field sanity number # `10`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.glowberrymousse = {}

---@param ... any
---@return any
function module.glowberrymousse.oneatenfn(...) end

---@param ... any
---@return any
function module.glowberrymousse.test(...) end

---@class module.preparedfoods_warly.monstertartare
---@field cookbook_atlas string # `"images/cookbook_monstertartare.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `-20`
---@field hunger number # `62.5`
---@field name string # `"monstertartare"`
---@field perishtime number # `4800`
---@field priority number # `30`
---@field sanity number # `-20`
---@field secondaryfoodtype string # `"MONSTER"`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.monstertartare = {}

---@param ... any
---@return any
function module.monstertartare.test(...) end

---@class module.preparedfoods_warly.moqueca
---@field cookbook_atlas string # `"images/cookbook_moqueca.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `60`
---@field hunger number # `112.5`
---@field name string # `"moqueca"`
---@field perishtime number # `3840`
---@field potlevel string # `"low"`
---@field priority number # `30`
---@field sanity number # `33`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.moqueca = {}

---@param ... any
---@return any
function module.moqueca.test(...) end

---@class module.preparedfoods_warly.nightmarepie
---@field cookbook_atlas string # `"images/cookbook_nightmarepie.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `1`
---@field hunger number # `25`
---@field name string # `"nightmarepie"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_SWAP_HEALTH_AND_SANITY"`
---@field perishtime number # `4800`
---@field priority number # `30`
---@field sanity number # `5`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.nightmarepie = {}

---@param ... any
---@return any
function module.nightmarepie.oneatenfn(...) end

---@param ... any
---@return any
function module.nightmarepie.test(...) end

---@class module.preparedfoods_warly.potatosouffle
---@field cookbook_atlas string # `"images/cookbook_potatosouffle.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"potatosouffle"`
---@field perishtime number # `4800`
---@field potlevel string # `"low"`
---@field priority number # `30`
---@field sanity number # `15`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.potatosouffle = {}

---@param ... any
---@return any
function module.potatosouffle.test(...) end

---@class module.preparedfoods_warly.voltgoatjelly
---@field cookbook_atlas string # `"images/cookbook_voltgoatjelly.xml"`
---@field cookbook_category string # `"portablecookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"GOODIES"`
---@field health number # `3`
---@field hunger number # `37.5`
---@field name string # `"voltgoatjelly"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_ELECTRIC_ATTACK"`
---@field perishtime number # `4800`
---@field potlevel string # `"high"`
---@field prefabs table
---@field priority number # `30`
---@field sanity number # `10`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.voltgoatjelly = {}

---@param ... any
---@return any
function module.voltgoatjelly.oneatenfn(...) end

---@param ... any
---@return any
function module.voltgoatjelly.test(...) end

return module
