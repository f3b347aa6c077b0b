---@meta preparedfoods
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.preparedfoods
---@field [any] any
local module = {}

---@class module.preparedfoods.asparagussoup
---@field cookbook_atlas string # `"images/cookbook_asparagussoup.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `20`
---@field hunger number # `18.75`
---@field name string # `"asparagussoup"`
---@field perishtime number # `7200`
---@field potlevel string # `"low"`
---@field priority number # `10`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.asparagussoup = {}

---@class module.preparedfoods.asparagussoup.card_def
---@field ingredients table
---@field [any] any
module.asparagussoup.card_def = {}

---@param ... any
---@return any
function module.asparagussoup.test(...) end

---@class module.preparedfoods.baconeggs
---@field cookbook_atlas string # `"images/cookbook_baconeggs.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `75`
---@field name string # `"baconeggs"`
---@field perishtime number # `9600`
---@field potlevel string # `"high"`
---@field priority number # `10`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.baconeggs = {}

---@param ... any
---@return any
function module.baconeggs.test(...) end

---@class module.preparedfoods.bananajuice
---@field cookbook_atlas string # `"images/cookbook_bananajuice.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `8`
---@field hunger number # `25`
---@field name string # `"bananajuice"`
---@field overridebuild string # `"cook_pot_food10"`
---@field perishtime number # `7200`
---@field priority number # `1`
---@field sanity number # `33`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.bananajuice = {}

---@param ... any
---@return any
function module.bananajuice.test(...) end

---@class module.preparedfoods.bananapop
---@field cookbook_atlas string # `"images/cookbook_bananapop.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `20`
---@field hunger number # `12.5`
---@field name string # `"bananapop"`
---@field perishtime number # `1440`
---@field potlevel string # `"low"`
---@field priority number # `20`
---@field sanity number # `33`
---@field temperature number # `-40`
---@field temperatureduration number # `10`
---@field weight number # `1`
---@field [any] any
module.bananapop = {}

---@class module.preparedfoods.bananapop.card_def
---@field ingredients table
---@field [any] any
module.bananapop.card_def = {}

---@param ... any
---@return any
function module.bananapop.test(...) end

---@class module.preparedfoods.barnaclepita
---@field cookbook_atlas string # `"images/cookbook_barnaclepita.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"barnaclepita"`
---@field overridebuild string # `"cook_pot_food5"`
---@field perishtime number # `7200`
---@field priority number # `25`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.barnaclepita = {}

---@param ... any
---@return any
function module.barnaclepita.test(...) end

---@class module.preparedfoods.barnaclestuffedfishhead
---@field cookbook_atlas string # `"images/cookbook_barnaclestuffedfishhead.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `75`
---@field name string # `"barnaclestuffedfishhead"`
---@field overridebuild string # `"cook_pot_food5"`
---@field perishtime number # `1440`
---@field priority number # `26`
---@field sanity number # `0`
---@field weight number # `1`
---@field [any] any
module.barnaclestuffedfishhead = {}

---@class module.preparedfoods.barnaclestuffedfishhead.card_def
---@field ingredients table
---@field [any] any
module.barnaclestuffedfishhead.card_def = {}

---@param ... any
---@return any
function module.barnaclestuffedfishhead.test(...) end

---@class module.preparedfoods.barnaclesushi
---@field cookbook_atlas string # `"images/cookbook_barnaclesushi.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `40`
---@field hunger number # `37.5`
---@field name string # `"barnaclesushi"`
---@field overridebuild string # `"cook_pot_food5"`
---@field perishtime number # `4800`
---@field priority number # `30`
---@field sanity number # `15`
---@field weight number # `1`
---@field [any] any
module.barnaclesushi = {}

---@class module.preparedfoods.barnaclesushi.card_def
---@field ingredients table
---@field [any] any
module.barnaclesushi.card_def = {}

---@param ... any
---@return any
function module.barnaclesushi.test(...) end

---@class module.preparedfoods.barnaclinguine
---@field cookbook_atlas string # `"images/cookbook_barnaclinguine.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `30`
---@field hunger number # `75`
---@field name string # `"barnaclinguine"`
---@field overridebuild string # `"cook_pot_food5"`
---@field perishtime number # `2880`
---@field priority number # `30`
---@field sanity number # `20`
---@field weight number # `1`
---@field [any] any
module.barnaclinguine = {}

---@param ... any
---@return any
function module.barnaclinguine.test(...) end

---@class module.preparedfoods.beefalofeed
---@field cookbook_atlas string # `"images/cookbook_beefalofeed.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field foodtype string # `"ROUGHAGE"`
---@field health number # `15`
---@field hunger number # `100`
---@field name string # `"beefalofeed"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_BEEFALO"`
---@field overridebuild string # `"cook_pot_food11"`
---@field perishtime number # `9600`
---@field priority number # `-5`
---@field sanity number # `0`
---@field secondaryfoodtype string # `"WOOD"`
---@field weight number # `1`
---@field [any] any
module.beefalofeed = {}

---@class module.preparedfoods.beefalofeed.card_def
---@field ingredients table
---@field [any] any
module.beefalofeed.card_def = {}

---@param ... any
---@return any
function module.beefalofeed.OnPutInInventory(...) end

---@param ... any
---@return any
function module.beefalofeed.test(...) end

---@class module.preparedfoods.beefalotreat
---@field cookbook_atlas string # `"images/cookbook_beefalotreat.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"ROUGHAGE"`
---@field health number # `75`
---@field hunger number # `25`
---@field name string # `"beefalotreat"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_BEEFALO"`
---@field overridebuild string # `"cook_pot_food11"`
---@field perishtime number # `9600`
---@field potlevel string # `"high"`
---@field priority number # `-4`
---@field sanity number # `0`
---@field weight number # `1`
---@field [any] any
module.beefalotreat = {}

---@param ... any
---@return any
function module.beefalotreat.OnPutInInventory(...) end

---@param ... any
---@return any
function module.beefalotreat.test(...) end

---@class module.preparedfoods.bonestew
---@field cookbook_atlas string # `"images/cookbook_bonestew.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.75`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `12`
---@field hunger number # `150`
---@field name string # `"bonestew"`
---@field perishtime number # `4800`
---@field potlevel string # `"low"`
---@field priority number # `0`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.bonestew = {}

---@param ... any
---@return any
function module.bonestew.test(...) end

---@class module.preparedfoods.bunnystew
---@field cookbook_atlas string # `"images/cookbook_bunnystew.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"bunnystew"`
---@field overridebuild string # `"cook_pot_food9"`
---@field perishtime number # `4800`
---@field priority number # `1`
---@field sanity number # `5`
---@field temperature number # `40`
---@field temperatureduration number # `5`
---@field weight number # `1`
---@field [any] any
module.bunnystew = {}

---@class module.preparedfoods.bunnystew.card_def
---@field ingredients table
---@field [any] any
module.bunnystew.card_def = {}

---@param ... any
---@return any
function module.bunnystew.test(...) end

---@class module.preparedfoods.butterflymuffin
---@field cookbook_atlas string # `"images/cookbook_butterflymuffin.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"butterflymuffin"`
---@field perishtime number # `7200`
---@field priority number # `1`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.butterflymuffin = {}

---@class module.preparedfoods.butterflymuffin.card_def
---@field ingredients table
---@field [any] any
module.butterflymuffin.card_def = {}

---@param ... any
---@return any
function module.butterflymuffin.test(...) end

---@class module.preparedfoods.californiaroll
---@field cookbook_atlas string # `"images/cookbook_californiaroll.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"californiaroll"`
---@field overridebuild string # `"cook_pot_food2"`
---@field perishtime number # `4800`
---@field potlevel string # `"high"`
---@field priority number # `20`
---@field sanity number # `10`
---@field weight number # `1`
---@field [any] any
module.californiaroll = {}

---@class module.preparedfoods.californiaroll.card_def
---@field ingredients table
---@field [any] any
module.californiaroll.card_def = {}

---@param ... any
---@return any
function module.californiaroll.test(...) end

---@class module.preparedfoods.ceviche
---@field cookbook_atlas string # `"images/cookbook_ceviche.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `25`
---@field name string # `"ceviche"`
---@field perishtime number # `4800`
---@field priority number # `20`
---@field sanity number # `5`
---@field temperature number # `-40`
---@field temperatureduration number # `10`
---@field weight number # `1`
---@field [any] any
module.ceviche = {}

---@param ... any
---@return any
function module.ceviche.test(...) end

---@class module.preparedfoods.dragonpie
---@field cookbook_atlas string # `"images/cookbook_dragonpie.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `40`
---@field hunger number # `75`
---@field name string # `"dragonpie"`
---@field perishtime number # `7200`
---@field priority number # `1`
---@field sanity number # `5`
---@field temperature number # `40`
---@field temperatureduration number # `10`
---@field weight number # `1`
---@field [any] any
module.dragonpie = {}

---@class module.preparedfoods.dragonpie.card_def
---@field ingredients table
---@field [any] any
module.dragonpie.card_def = {}

---@param ... any
---@return any
function module.dragonpie.test(...) end

---@class module.preparedfoods.figatoni
---@field cookbook_atlas string # `"images/cookbook_figatoni.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `30`
---@field hunger number # `56.25`
---@field name string # `"figatoni"`
---@field overridebuild string # `"cook_pot_food8"`
---@field perishtime number # `2880`
---@field potlevel string # `"high"`
---@field priority number # `30`
---@field sanity number # `15`
---@field weight number # `1`
---@field [any] any
module.figatoni = {}

---@param ... any
---@return any
function module.figatoni.test(...) end

---@class module.preparedfoods.figkabab
---@field cookbook_atlas string # `"images/cookbook_figkabab.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"figkabab"`
---@field overridebuild string # `"cook_pot_food8"`
---@field perishtime number # `7200`
---@field potlevel string # `"high"`
---@field priority number # `30`
---@field sanity number # `10`
---@field temperature number # `40`
---@field temperatureduration number # `15`
---@field weight number # `1`
---@field [any] any
module.figkabab = {}

---@class module.preparedfoods.figkabab.card_def
---@field ingredients table
---@field [any] any
module.figkabab.card_def = {}

---@param ... any
---@return any
function module.figkabab.test(...) end

---@class module.preparedfoods.fishsticks
---@field cookbook_atlas string # `"images/cookbook_fishsticks.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `40`
---@field hunger number # `37.5`
---@field name string # `"fishsticks"`
---@field perishtime number # `4800`
---@field potlevel string # `"high"`
---@field priority number # `10`
---@field sanity number # `5`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.fishsticks = {}

---@class module.preparedfoods.fishsticks.card_def
---@field ingredients table
---@field [any] any
module.fishsticks.card_def = {}

---@param ... any
---@return any
function module.fishsticks.test(...) end

---@class module.preparedfoods.fishtacos
---@field cookbook_atlas string # `"images/cookbook_fishtacos.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"fishtacos"`
---@field perishtime number # `2880`
---@field potlevel string # `"high"`
---@field priority number # `10`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.fishtacos = {}

---@class module.preparedfoods.fishtacos.card_def
---@field ingredients table
---@field [any] any
module.fishtacos.card_def = {}

---@param ... any
---@return any
function module.fishtacos.test(...) end

---@class module.preparedfoods.flowersalad
---@field cookbook_atlas string # `"images/cookbook_flowersalad.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `40`
---@field hunger number # `12.5`
---@field name string # `"flowersalad"`
---@field perishtime number # `2880`
---@field potlevel string # `"low"`
---@field priority number # `10`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.flowersalad = {}

---@param ... any
---@return any
function module.flowersalad.test(...) end

---@class module.preparedfoods.frogglebunwich
---@field cookbook_atlas string # `"images/cookbook_frogglebunwich.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"frogglebunwich"`
---@field perishtime number # `7200`
---@field potlevel string # `"high"`
---@field priority number # `1`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.frogglebunwich = {}

---@class module.preparedfoods.frogglebunwich.card_def
---@field ingredients table
---@field [any] any
module.frogglebunwich.card_def = {}

---@param ... any
---@return any
function module.frogglebunwich.test(...) end

---@class module.preparedfoods.frognewton
---@field cookbook_atlas string # `"images/cookbook_frognewton.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `25`
---@field name string # `"frognewton"`
---@field overridebuild string # `"cook_pot_food8"`
---@field perishtime number # `7200`
---@field potlevel string # `"high"`
---@field priority number # `1`
---@field sanity number # `5`
---@field temperature number # `40`
---@field temperatureduration number # `15`
---@field weight number # `1`
---@field [any] any
module.frognewton = {}

---@param ... any
---@return any
function module.frognewton.test(...) end

---@class module.preparedfoods.frozenbananadaiquiri
---@field cookbook_atlas string # `"images/cookbook_frozenbananadaiquiri.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"GOODIES"`
---@field health number # `30`
---@field hunger number # `18.75`
---@field name string # `"frozenbananadaiquiri"`
---@field overridebuild string # `"cook_pot_food9"`
---@field perishtime number # `7200`
---@field priority number # `2`
---@field sanity number # `15`
---@field tags table
---@field temperature number # `-40`
---@field temperatureduration number # `15`
---@field weight number # `1`
---@field [any] any
module.frozenbananadaiquiri = {}

---@param ... any
---@return any
function module.frozenbananadaiquiri.test(...) end

---@class module.preparedfoods.fruitmedley
---@field cookbook_atlas string # `"images/cookbook_fruitmedley.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `20`
---@field hunger number # `25`
---@field name string # `"fruitmedley"`
---@field perishtime number # `2880`
---@field potlevel string # `"low"`
---@field priority number # `0`
---@field sanity number # `5`
---@field temperature number # `-40`
---@field temperatureduration number # `5`
---@field weight number # `1`
---@field [any] any
module.fruitmedley = {}

---@param ... any
---@return any
function module.fruitmedley.test(...) end

---@class module.preparedfoods.guacamole
---@field cookbook_atlas string # `"images/cookbook_guacamole.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"guacamole"`
---@field perishtime number # `4800`
---@field potlevel string # `"low"`
---@field priority number # `10`
---@field sanity number # `0`
---@field weight number # `1`
---@field [any] any
module.guacamole = {}

---@class module.preparedfoods.guacamole.card_def
---@field ingredients table
---@field [any] any
module.guacamole.card_def = {}

---@param ... any
---@return any
function module.guacamole.test(...) end

---@class module.preparedfoods.honeyham
---@field cookbook_atlas string # `"images/cookbook_honeyham.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `30`
---@field hunger number # `75`
---@field name string # `"honeyham"`
---@field perishtime number # `7200`
---@field priority number # `2`
---@field sanity number # `5`
---@field tags table
---@field temperature number # `40`
---@field temperatureduration number # `10`
---@field weight number # `1`
---@field [any] any
module.honeyham = {}

---@class module.preparedfoods.honeyham.card_def
---@field ingredients table
---@field [any] any
module.honeyham.card_def = {}

---@param ... any
---@return any
function module.honeyham.test(...) end

---@class module.preparedfoods.honeynuggets
---@field cookbook_atlas string # `"images/cookbook_honeynuggets.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"honeynuggets"`
---@field perishtime number # `7200`
---@field potlevel string # `"high"`
---@field priority number # `2`
---@field sanity number # `5`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.honeynuggets = {}

---@class module.preparedfoods.honeynuggets.card_def
---@field ingredients table
---@field [any] any
module.honeynuggets.card_def = {}

---@param ... any
---@return any
function module.honeynuggets.test(...) end

---@class module.preparedfoods.hotchili
---@field cookbook_atlas string # `"images/cookbook_hotchili.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"hotchili"`
---@field perishtime number # `4800`
---@field potlevel string # `"low"`
---@field priority number # `10`
---@field sanity number # `0`
---@field temperature number # `40`
---@field temperatureduration number # `15`
---@field weight number # `1`
---@field [any] any
module.hotchili = {}

---@class module.preparedfoods.hotchili.card_def
---@field ingredients table
---@field [any] any
module.hotchili.card_def = {}

---@param ... any
---@return any
function module.hotchili.test(...) end

---@class module.preparedfoods.icecream
---@field cookbook_atlas string # `"images/cookbook_icecream.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"GOODIES"`
---@field health number # `0`
---@field hunger number # `25`
---@field name string # `"icecream"`
---@field perishtime number # `1440`
---@field potlevel string # `"low"`
---@field priority number # `10`
---@field sanity number # `50`
---@field temperature number # `-40`
---@field temperatureduration number # `15`
---@field weight number # `1`
---@field [any] any
module.icecream = {}

---@param ... any
---@return any
function module.icecream.test(...) end

---@class module.preparedfoods.jammypreserves
---@field cookbook_atlas string # `"images/cookbook_jammypreserves.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `37.5`
---@field name string # `"jammypreserves"`
---@field perishtime number # `7200`
---@field priority number # `0`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.jammypreserves = {}

---@param ... any
---@return any
function module.jammypreserves.test(...) end

---@class module.preparedfoods.jellybean
---@field cookbook_atlas string # `"images/cookbook_jellybean.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2.5`
---@field floater table
---@field foodtype string # `"GOODIES"`
---@field health number # `2`
---@field hunger number # `0`
---@field name string # `"jellybean"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_HEALTH_REGEN"`
---@field potlevel string # `"low"`
---@field prefabs table
---@field priority number # `12`
---@field sanity number # `5`
---@field scrapbook_healthvalue number # `122`
---@field stacksize number # `3`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.jellybean = {}

---@param ... any
---@return any
function module.jellybean.oneatenfn(...) end

---@param ... any
---@return any
function module.jellybean.test(...) end

---@class module.preparedfoods.justeggs
---@field cookbook_atlas string # `"images/cookbook_justeggs.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `3`
---@field hunger number # `50`
---@field name string # `"justeggs"`
---@field overridebuild string # `"cook_pot_food11"`
---@field perishtime number # `4800`
---@field potlevel string # `"high"`
---@field priority number # `0`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.justeggs = {}

---@param ... any
---@return any
function module.justeggs.test(...) end

---@class module.preparedfoods.kabobs
---@field cookbook_atlas string # `"images/cookbook_kabobs.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `3`
---@field hunger number # `37.5`
---@field name string # `"kabobs"`
---@field perishtime number # `7200`
---@field potlevel string # `"high"`
---@field priority number # `5`
---@field sanity number # `5`
---@field temperature number # `40`
---@field temperatureduration number # `15`
---@field weight number # `1`
---@field [any] any
module.kabobs = {}

---@class module.preparedfoods.kabobs.card_def
---@field ingredients table
---@field [any] any
module.kabobs.card_def = {}

---@param ... any
---@return any
function module.kabobs.test(...) end

---@class module.preparedfoods.koalefig_trunk
---@field cookbook_atlas string # `"images/cookbook_koalefig_trunk.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `60`
---@field hunger number # `150`
---@field name string # `"koalefig_trunk"`
---@field overridebuild string # `"cook_pot_food8"`
---@field perishtime number # `7200`
---@field potlevel string # `"high"`
---@field priority number # `40`
---@field sanity number # `15`
---@field weight number # `1`
---@field [any] any
module.koalefig_trunk = {}

---@param ... any
---@return any
function module.koalefig_trunk.test(...) end

---@class module.preparedfoods.leafloaf
---@field cookbook_atlas string # `"images/cookbook_leafloaf.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `8`
---@field hunger number # `37.5`
---@field name string # `"leafloaf"`
---@field overridebuild string # `"cook_pot_food4"`
---@field perishtime number # `9600`
---@field priority number # `25`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.leafloaf = {}

---@param ... any
---@return any
function module.leafloaf.test(...) end

---@class module.preparedfoods.leafymeatburger
---@field cookbook_atlas string # `"images/cookbook_leafymeatburger.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `30`
---@field hunger number # `37.5`
---@field name string # `"leafymeatburger"`
---@field overridebuild string # `"cook_pot_food4"`
---@field perishtime number # `2880`
---@field priority number # `26`
---@field sanity number # `33`
---@field weight number # `1`
---@field [any] any
module.leafymeatburger = {}

---@param ... any
---@return any
function module.leafymeatburger.test(...) end

---@class module.preparedfoods.leafymeatsouffle
---@field cookbook_atlas string # `"images/cookbook_leafymeatsouffle.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `0`
---@field hunger number # `37.5`
---@field name string # `"leafymeatsouffle"`
---@field overridebuild string # `"cook_pot_food4"`
---@field perishtime number # `2880`
---@field priority number # `50`
---@field sanity number # `50`
---@field weight number # `1`
---@field [any] any
module.leafymeatsouffle = {}

---@param ... any
---@return any
function module.leafymeatsouffle.test(...) end

---@class module.preparedfoods.lobsterbisque
---@field cookbook_atlas string # `"images/cookbook_lobsterbisque.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `60`
---@field hunger number # `25`
---@field name string # `"lobsterbisque"`
---@field overridebuild string # `"cook_pot_food3"`
---@field perishtime number # `4800`
---@field potlevel string # `"high"`
---@field priority number # `30`
---@field sanity number # `10`
---@field weight number # `1`
---@field [any] any
module.lobsterbisque = {}

---@param ... any
---@return any
function module.lobsterbisque.test(...) end

---@class module.preparedfoods.lobsterdinner
---@field cookbook_atlas string # `"images/cookbook_lobsterdinner.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `60`
---@field hunger number # `37.5`
---@field name string # `"lobsterdinner"`
---@field overridebuild string # `"cook_pot_food3"`
---@field perishtime number # `7200`
---@field potlevel string # `"high"`
---@field priority number # `25`
---@field sanity number # `50`
---@field weight number # `1`
---@field [any] any
module.lobsterdinner = {}

---@param ... any
---@return any
function module.lobsterdinner.test(...) end

---@class module.preparedfoods.mandrakesoup
---@field cookbook_atlas string # `"images/cookbook_mandrakesoup.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `3`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `100`
---@field hunger number # `150`
---@field name string # `"mandrakesoup"`
---@field perishtime number # `2880`
---@field potlevel string # `"low"`
---@field priority number # `10`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.mandrakesoup = {}

---@param ... any
---@return any
function module.mandrakesoup.test(...) end

---@class module.preparedfoods.mashedpotatoes
---@field cookbook_atlas string # `"images/cookbook_mashedpotatoes.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"mashedpotatoes"`
---@field perishtime number # `7200`
---@field potlevel string # `"low"`
---@field priority number # `20`
---@field sanity number # `33`
---@field weight number # `1`
---@field [any] any
module.mashedpotatoes = {}

---@param ... any
---@return any
function module.mashedpotatoes.test(...) end

---@class module.preparedfoods.meatballs
---@field cookbook_atlas string # `"images/cookbook_meatballs.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.75`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `3`
---@field hunger number # `62.5`
---@field name string # `"meatballs"`
---@field perishtime number # `4800`
---@field potlevel string # `"high"`
---@field priority number # `-1`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.meatballs = {}

---@param ... any
---@return any
function module.meatballs.test(...) end

---@class module.preparedfoods.meatysalad
---@field cookbook_atlas string # `"images/cookbook_meatysalad.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `40`
---@field hunger number # `75`
---@field name string # `"meatysalad"`
---@field overridebuild string # `"cook_pot_food4"`
---@field perishtime number # `2880`
---@field priority number # `25`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.meatysalad = {}

---@class module.preparedfoods.meatysalad.card_def
---@field ingredients table
---@field [any] any
module.meatysalad.card_def = {}

---@param ... any
---@return any
function module.meatysalad.test(...) end

---@class module.preparedfoods.monsterlasagna
---@field cookbook_atlas string # `"images/cookbook_monsterlasagna.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `-20`
---@field hunger number # `37.5`
---@field name string # `"monsterlasagna"`
---@field perishtime number # `2880`
---@field priority number # `10`
---@field sanity number # `-20`
---@field secondaryfoodtype string # `"MONSTER"`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.monsterlasagna = {}

---@param ... any
---@return any
function module.monsterlasagna.test(...) end

---@class module.preparedfoods.pepperpopper
---@field cookbook_atlas string # `"images/cookbook_pepperpopper.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field foodtype string # `"MEAT"`
---@field health number # `30`
---@field hunger number # `25`
---@field name string # `"pepperpopper"`
---@field perishtime number # `7200`
---@field priority number # `20`
---@field sanity number # `-5`
---@field temperature number # `40`
---@field temperatureduration number # `15`
---@field weight number # `1`
---@field [any] any
module.pepperpopper = {}

---@class module.preparedfoods.pepperpopper.card_def
---@field ingredients table
---@field [any] any
module.pepperpopper.card_def = {}

---@param ... any
---@return any
function module.pepperpopper.test(...) end

---@class module.preparedfoods.perogies
---@field cookbook_atlas string # `"images/cookbook_perogies.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `40`
---@field hunger number # `37.5`
---@field name string # `"perogies"`
---@field perishtime number # `9600`
---@field potlevel string # `"high"`
---@field priority number # `5`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.perogies = {}

---@param ... any
---@return any
function module.perogies.test(...) end

---@class module.preparedfoods.potatotornado
---@field cookbook_atlas string # `"images/cookbook_potatotornado.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.75`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `37.5`
---@field name string # `"potatotornado"`
---@field perishtime number # `4800`
---@field priority number # `10`
---@field sanity number # `15`
---@field weight number # `1`
---@field [any] any
module.potatotornado = {}

---@param ... any
---@return any
function module.potatotornado.test(...) end

---@class module.preparedfoods.powcake
---@field cookbook_atlas string # `"images/cookbook_powcake.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `-3`
---@field hunger number # `0`
---@field name string # `"powcake"`
---@field perishtime number # `9000000`
---@field potlevel string # `"low"`
---@field priority number # `10`
---@field sanity number # `0`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.powcake = {}

---@class module.preparedfoods.powcake.card_def
---@field ingredients table
---@field [any] any
module.powcake.card_def = {}

---@param ... any
---@return any
function module.powcake.test(...) end

---@class module.preparedfoods.pumpkincookie
---@field cookbook_atlas string # `"images/cookbook_pumpkincookie.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `0`
---@field hunger number # `37.5`
---@field name string # `"pumpkincookie"`
---@field perishtime number # `4800`
---@field priority number # `10`
---@field sanity number # `15`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.pumpkincookie = {}

---@class module.preparedfoods.pumpkincookie.card_def
---@field ingredients table
---@field [any] any
module.pumpkincookie.card_def = {}

---@param ... any
---@return any
function module.pumpkincookie.test(...) end

---@class module.preparedfoods.ratatouille
---@field cookbook_atlas string # `"images/cookbook_ratatouille.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `25`
---@field name string # `"ratatouille"`
---@field perishtime number # `7200`
---@field priority number # `0`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.ratatouille = {}

---@param ... any
---@return any
function module.ratatouille.test(...) end

---@class module.preparedfoods.salsa
---@field cookbook_atlas string # `"images/cookbook_salsa.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `25`
---@field name string # `"salsa"`
---@field perishtime number # `7200`
---@field potlevel string # `"low"`
---@field priority number # `20`
---@field sanity number # `33`
---@field weight number # `1`
---@field [any] any
module.salsa = {}

---@param ... any
---@return any
function module.salsa.test(...) end

---@class module.preparedfoods.seafoodgumbo
---@field cookbook_atlas string # `"images/cookbook_seafoodgumbo.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `40`
---@field hunger number # `37.5`
---@field name string # `"seafoodgumbo"`
---@field overridebuild string # `"cook_pot_food2"`
---@field perishtime number # `4800`
---@field priority number # `10`
---@field sanity number # `20`
---@field weight number # `1`
---@field [any] any
module.seafoodgumbo = {}

---@param ... any
---@return any
function module.seafoodgumbo.test(...) end

---@class module.preparedfoods.shroombait
---@field cookbook_atlas string # `"images/cookbook_shroombait.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `-20`
---@field hunger number # `18.75`
---@field name string # `"shroombait"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_SLEEP"`
---@field overridebuild string # `"cook_pot_food11"`
---@field perishtime number # `7200`
---@field priority number # `30`
---@field sanity number # `-15`
---@field weight number # `1`
---@field [any] any
module.shroombait = {}

---@param ... any
---@return any
function module.shroombait.oneatenfn(...) end

---@param ... any
---@return any
function module.shroombait.test(...) end

---@class module.preparedfoods.shroomcake
---@field cookbook_atlas string # `"images/cookbook_shroomcake.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"GOODIES"`
---@field health number # `0`
---@field hunger number # `25`
---@field name string # `"shroomcake"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_SLEEP_RESISTANCE"`
---@field overridebuild string # `"cook_pot_food6"`
---@field perishtime number # `7200`
---@field prefabs table
---@field priority number # `30`
---@field sanity number # `10`
---@field weight number # `1`
---@field [any] any
module.shroomcake = {}

---@param ... any
---@return any
function module.shroomcake.oneatenfn(...) end

---@param ... any
---@return any
function module.shroomcake.test(...) end

---@class module.preparedfoods.stuffedeggplant
---@field cookbook_atlas string # `"images/cookbook_stuffedeggplant.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `37.5`
---@field name string # `"stuffedeggplant"`
---@field perishtime number # `7200`
---@field priority number # `1`
---@field sanity number # `5`
---@field temperature number # `40`
---@field temperatureduration number # `5`
---@field weight number # `1`
---@field [any] any
module.stuffedeggplant = {}

---@class module.preparedfoods.stuffedeggplant.card_def
---@field ingredients table
---@field [any] any
module.stuffedeggplant.card_def = {}

---@param ... any
---@return any
function module.stuffedeggplant.test(...) end

---@class module.preparedfoods.surfnturf
---@field cookbook_atlas string # `"images/cookbook_surfnturf.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `60`
---@field hunger number # `37.5`
---@field name string # `"surfnturf"`
---@field overridebuild string # `"cook_pot_food2"`
---@field perishtime number # `4800`
---@field potlevel string # `"high"`
---@field priority number # `30`
---@field sanity number # `33`
---@field weight number # `1`
---@field [any] any
module.surfnturf = {}

---@param ... any
---@return any
function module.surfnturf.test(...) end

---@class module.preparedfoods.sweettea
---@field cookbook_atlas string # `"images/cookbook_sweettea.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `0`
---@field name string # `"sweettea"`
---@field oneat_desc string # `"STRINGS.UI.COOKBOOK.FOOD_EFFECTS_HOT_SANITY_REGEN"`
---@field overridebuild string # `"cook_pot_food7"`
---@field perishtime number # `1440`
---@field potlevel string # `"low"`
---@field prefabs table
---@field priority number # `1`
---@field sanity number # `15`
---@field scrapbook_sanityvalue number # `45`
---@field tags table
---@field temperature number # `40`
---@field temperatureduration number # `5`
---@field weight number # `1`
---@field [any] any
module.sweettea = {}

---@class module.preparedfoods.sweettea.card_def
---@field ingredients table
---@field [any] any
module.sweettea.card_def = {}

---@param ... any
---@return any
function module.sweettea.oneatenfn(...) end

---@param ... any
---@return any
function module.sweettea.test(...) end

---@class module.preparedfoods.taffy
---@field cookbook_atlas string # `"images/cookbook_taffy.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"GOODIES"`
---@field health number # `-3`
---@field hunger number # `25`
---@field name string # `"taffy"`
---@field perishtime number # `7200`
---@field priority number # `10`
---@field sanity number # `15`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.taffy = {}

---@class module.preparedfoods.taffy.card_def
---@field ingredients table
---@field [any] any
module.taffy.card_def = {}

---@param ... any
---@return any
function module.taffy.test(...) end

---@class module.preparedfoods.talleggs
---@field cookbook_atlas string # `"images/cookbook_talleggs.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `2`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `60`
---@field hunger number # `150`
---@field name string # `"talleggs"`
---@field overridebuild string # `"cook_pot_food11"`
---@field perishtime number # `7200`
---@field priority number # `10`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.talleggs = {}

---@param ... any
---@return any
function module.talleggs.test(...) end

---@class module.preparedfoods.trailmix
---@field cookbook_atlas string # `"images/cookbook_trailmix.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `30`
---@field hunger number # `12.5`
---@field name string # `"trailmix"`
---@field perishtime number # `7200`
---@field priority number # `10`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.trailmix = {}

---@class module.preparedfoods.trailmix.card_def
---@field ingredients table
---@field [any] any
module.trailmix.card_def = {}

---@param ... any
---@return any
function module.trailmix.test(...) end

---@class module.preparedfoods.turkeydinner
---@field cookbook_atlas string # `"images/cookbook_turkeydinner.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `3`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `75`
---@field name string # `"turkeydinner"`
---@field perishtime number # `2880`
---@field potlevel string # `"high"`
---@field priority number # `10`
---@field sanity number # `5`
---@field temperature number # `40`
---@field temperatureduration number # `10`
---@field weight number # `1`
---@field [any] any
module.turkeydinner = {}

---@class module.preparedfoods.turkeydinner.card_def
---@field ingredients table
---@field [any] any
module.turkeydinner.card_def = {}

---@param ... any
---@return any
function module.turkeydinner.test(...) end

---@class module.preparedfoods.unagi
---@field cookbook_atlas string # `"images/cookbook_unagi.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"unagi"`
---@field perishtime number # `4800`
---@field priority number # `20`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.unagi = {}

---@param ... any
---@return any
function module.unagi.test(...) end

---@class module.preparedfoods.veggieomlet
---@field cookbook_atlas string # `"images/cookbook_veggieomlet.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `1`
---@field floater table
---@field foodtype string # `"MEAT"`
---@field health number # `20`
---@field hunger number # `37.5`
---@field name string # `"veggieomlet"`
---@field overridebuild string # `"cook_pot_food11"`
---@field perishtime number # `9600`
---@field potlevel string # `"high"`
---@field priority number # `1`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.veggieomlet = {}

---@param ... any
---@return any
function module.veggieomlet.test(...) end

---@class module.preparedfoods.vegstinger
---@field cookbook_atlas string # `"images/cookbook_vegstinger.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `25`
---@field name string # `"vegstinger"`
---@field perishtime number # `7200`
---@field potlevel string # `"low"`
---@field priority number # `15`
---@field sanity number # `33`
---@field tags table
---@field weight number # `1`
---@field [any] any
module.vegstinger = {}

---@param ... any
---@return any
function module.vegstinger.test(...) end

---@class module.preparedfoods.waffles
---@field cookbook_atlas string # `"images/cookbook_waffles.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `60`
---@field hunger number # `37.5`
---@field name string # `"waffles"`
---@field perishtime number # `2880`
---@field potlevel string # `"high"`
---@field priority number # `10`
---@field sanity number # `5`
---@field weight number # `1`
---@field [any] any
module.waffles = {}

---@param ... any
---@return any
function module.waffles.test(...) end

---@class module.preparedfoods.watermelonicle
---@field cookbook_atlas string # `"images/cookbook_watermelonicle.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.5`
---@field floater table
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `12.5`
---@field name string # `"watermelonicle"`
---@field perishtime number # `1440`
---@field potlevel string # `"low"`
---@field priority number # `10`
---@field sanity number # `20`
---@field temperature number # `-40`
---@field temperatureduration number # `10`
---@field weight number # `1`
---@field [any] any
module.watermelonicle = {}

---@param ... any
---@return any
function module.watermelonicle.test(...) end

---@class module.preparedfoods.wetgoop
---@field cookbook_atlas string # `"images/cookbook_wetgoop.xml"`
---@field cookbook_category string # `"cookpot"`
---@field cooktime number # `0.25`
---@field floater table
---@field health number # `0`
---@field hunger number # `0`
---@field name string # `"wetgoop"`
---@field perishtime number # `2880`
---@field priority number # `-10`
---@field sanity number # `0`
---@field weight number # `1`
---@field wet_prefix string # `"STRINGS.WET_PREFIX.WETGOOP"`
---@field [any] any
module.wetgoop = {}

---@param ... any
---@return any
function module.wetgoop.test(...) end

return module
