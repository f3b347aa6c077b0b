---@meta cooking
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.cooking
---@field recipe_cards table
---@field [any] any
local module = {}

--- What `cooker` makes of these prefabs, and how long it takes. It draws by weight among those of the top priority.
---@param cooker string
---@param prefabs string[]
---@return string|nil
---@return number|nil
function module.CalculateRecipe(cooker, prefabs) end

---@class module.cooking.cookbook_recipes
---@field [any] any
module.cookbook_recipes = {}

---@class module.cooking.cookbook_recipes.cookpot
---@field asparagussoup table
---@field baconeggs table
---@field bananajuice table
---@field bananapop table
---@field barnaclepita table
---@field barnaclestuffedfishhead table
---@field barnaclesushi table
---@field barnaclinguine table
---@field batnosehat table
---@field beefalofeed table
---@field beefalotreat table
---@field bonestew table
---@field bunnystew table
---@field butterflymuffin table
---@field californiaroll table
---@field ceviche table
---@field dragonpie table
---@field dustmeringue table
---@field figatoni table
---@field figkabab table
---@field fishsticks table
---@field fishtacos table
---@field flowersalad table
---@field frogglebunwich table
---@field frognewton table
---@field frozenbananadaiquiri table
---@field fruitmedley table
---@field guacamole table
---@field honeyham table
---@field honeynuggets table
---@field hotchili table
---@field icecream table
---@field jammypreserves table
---@field jellybean table
---@field justeggs table
---@field kabobs table
---@field koalefig_trunk table
---@field leafloaf table
---@field leafymeatburger table
---@field leafymeatsouffle table
---@field lobsterbisque table
---@field lobsterdinner table
---@field mandrakesoup table
---@field mashedpotatoes table
---@field meatballs table
---@field meatysalad table
---@field monsterlasagna table
---@field pepperpopper table
---@field perogies table
---@field potatotornado table
---@field powcake table
---@field pumpkincookie table
---@field ratatouille table
---@field salsa table
---@field seafoodgumbo table
---@field shroombait table
---@field shroomcake table
---@field stuffedeggplant table
---@field surfnturf table
---@field sweettea table
---@field taffy table
---@field talleggs table
---@field trailmix table
---@field turkeydinner table
---@field unagi table
---@field veggieomlet table
---@field vegstinger table
---@field waffles table
---@field watermelonicle table
---@field wetgoop table
---@field [any] any
module.cookbook_recipes.cookpot = {}

---@class module.cooking.cookbook_recipes.portablecookpot
---@field bonesoup table
---@field dragonchilisalad table
---@field freshfruitcrepes table
---@field frogfishbowl table
---@field gazpacho table
---@field glowberrymousse table
---@field monstertartare table
---@field moqueca table
---@field nightmarepie table
---@field potatosouffle table
---@field voltgoatjelly table
---@field [any] any
module.cookbook_recipes.portablecookpot = {}

--- The dish of that name, if `cooker` makes it.
---@param cooker? string
---@param product? string
---@return Dish|nil
function module.GetRecipe(cooker, product) end

--- Whether any mod has put a dish in the cookbook.
---@return boolean
function module.HasModCookerFood() end

---@class module.cooking.ingredients
---@field [any] any
module.ingredients = {}

---@class module.cooking.ingredients.acorn
---@field tags table
---@field [any] any
module.ingredients.acorn = {}

---@class module.cooking.ingredients.acorn_cooked
---@field tags table
---@field [any] any
module.ingredients.acorn_cooked = {}

---@class module.cooking.ingredients.ancientfruit_nightvision
---@field tags table
---@field [any] any
module.ingredients.ancientfruit_nightvision = {}

---@class module.cooking.ingredients.ancientfruit_nightvision_cooked
---@field tags table
---@field [any] any
module.ingredients.ancientfruit_nightvision_cooked = {}

---@class module.cooking.ingredients.asparagus
---@field tags table
---@field [any] any
module.ingredients.asparagus = {}

---@class module.cooking.ingredients.asparagus_cooked
---@field tags table
---@field [any] any
module.ingredients.asparagus_cooked = {}

---@class module.cooking.ingredients.barnacle
---@field tags table
---@field [any] any
module.ingredients.barnacle = {}

---@class module.cooking.ingredients.barnacle_cooked
---@field tags table
---@field [any] any
module.ingredients.barnacle_cooked = {}

---@class module.cooking.ingredients.batnose
---@field tags table
---@field [any] any
module.ingredients.batnose = {}

---@class module.cooking.ingredients.batnose_cooked
---@field tags table
---@field [any] any
module.ingredients.batnose_cooked = {}

---@class module.cooking.ingredients.batnose_dried
---@field tags table
---@field [any] any
module.ingredients.batnose_dried = {}

---@class module.cooking.ingredients.batwing
---@field tags table
---@field [any] any
module.ingredients.batwing = {}

---@class module.cooking.ingredients.batwing_cooked
---@field tags table
---@field [any] any
module.ingredients.batwing_cooked = {}

---@class module.cooking.ingredients.berries
---@field tags table
---@field [any] any
module.ingredients.berries = {}

---@class module.cooking.ingredients.berries_cooked
---@field tags table
---@field [any] any
module.ingredients.berries_cooked = {}

---@class module.cooking.ingredients.berries_juicy
---@field tags table
---@field [any] any
module.ingredients.berries_juicy = {}

---@class module.cooking.ingredients.berries_juicy_cooked
---@field tags table
---@field [any] any
module.ingredients.berries_juicy_cooked = {}

---@class module.cooking.ingredients.bird_egg
---@field tags table
---@field [any] any
module.ingredients.bird_egg = {}

---@class module.cooking.ingredients.bird_egg_cooked
---@field tags table
---@field [any] any
module.ingredients.bird_egg_cooked = {}

---@class module.cooking.ingredients.blue_cap
---@field tags table
---@field [any] any
module.ingredients.blue_cap = {}

---@class module.cooking.ingredients.blue_cap_cooked
---@field tags table
---@field [any] any
module.ingredients.blue_cap_cooked = {}

---@class module.cooking.ingredients.boneshard
---@field tags table
---@field [any] any
module.ingredients.boneshard = {}

---@class module.cooking.ingredients.butter
---@field tags table
---@field [any] any
module.ingredients.butter = {}

---@class module.cooking.ingredients.butterflywings
---@field tags table
---@field [any] any
module.ingredients.butterflywings = {}

---@class module.cooking.ingredients.cactus_flower
---@field tags table
---@field [any] any
module.ingredients.cactus_flower = {}

---@class module.cooking.ingredients.cactus_meat
---@field tags table
---@field [any] any
module.ingredients.cactus_meat = {}

---@class module.cooking.ingredients.cactus_meat_cooked
---@field tags table
---@field [any] any
module.ingredients.cactus_meat_cooked = {}

---@class module.cooking.ingredients.carrot
---@field tags table
---@field [any] any
module.ingredients.carrot = {}

---@class module.cooking.ingredients.carrot_cooked
---@field tags table
---@field [any] any
module.ingredients.carrot_cooked = {}

---@class module.cooking.ingredients.cave_banana
---@field tags table
---@field [any] any
module.ingredients.cave_banana = {}

---@class module.cooking.ingredients.cave_banana_cooked
---@field tags table
---@field [any] any
module.ingredients.cave_banana_cooked = {}

---@class module.cooking.ingredients.corn
---@field tags table
---@field [any] any
module.ingredients.corn = {}

---@class module.cooking.ingredients.corn_cooked
---@field tags table
---@field [any] any
module.ingredients.corn_cooked = {}

---@class module.cooking.ingredients.cutlichen
---@field tags table
---@field [any] any
module.ingredients.cutlichen = {}

---@class module.cooking.ingredients.cutlichen_cooked
---@field tags table
---@field [any] any
module.ingredients.cutlichen_cooked = {}

---@class module.cooking.ingredients.dragonfruit
---@field tags table
---@field [any] any
module.ingredients.dragonfruit = {}

---@class module.cooking.ingredients.dragonfruit_cooked
---@field tags table
---@field [any] any
module.ingredients.dragonfruit_cooked = {}

---@class module.cooking.ingredients.drumstick
---@field tags table
---@field [any] any
module.ingredients.drumstick = {}

---@class module.cooking.ingredients.drumstick_cooked
---@field tags table
---@field [any] any
module.ingredients.drumstick_cooked = {}

---@class module.cooking.ingredients.durian
---@field tags table
---@field [any] any
module.ingredients.durian = {}

---@class module.cooking.ingredients.durian_cooked
---@field tags table
---@field [any] any
module.ingredients.durian_cooked = {}

---@class module.cooking.ingredients.eel
---@field tags table
---@field [any] any
module.ingredients.eel = {}

---@class module.cooking.ingredients.eel_cooked
---@field tags table
---@field [any] any
module.ingredients.eel_cooked = {}

---@class module.cooking.ingredients.egg
---@field tags table
---@field [any] any
module.ingredients.egg = {}

---@class module.cooking.ingredients.egg_cooked
---@field tags table
---@field [any] any
module.ingredients.egg_cooked = {}

---@class module.cooking.ingredients.eggplant
---@field tags table
---@field [any] any
module.ingredients.eggplant = {}

---@class module.cooking.ingredients.eggplant_cooked
---@field tags table
---@field [any] any
module.ingredients.eggplant_cooked = {}

---@class module.cooking.ingredients.fig
---@field tags table
---@field [any] any
module.ingredients.fig = {}

---@class module.cooking.ingredients.fig_cooked
---@field tags table
---@field [any] any
module.ingredients.fig_cooked = {}

---@class module.cooking.ingredients.firenettles_dried
---@field tags table
---@field [any] any
module.ingredients.firenettles_dried = {}

---@class module.cooking.ingredients.fish
---@field tags table
---@field [any] any
module.ingredients.fish = {}

---@class module.cooking.ingredients.fish_cooked
---@field tags table
---@field [any] any
module.ingredients.fish_cooked = {}

---@class module.cooking.ingredients.fishmeat
---@field tags table
---@field [any] any
module.ingredients.fishmeat = {}

---@class module.cooking.ingredients.fishmeat_cooked
---@field tags table
---@field [any] any
module.ingredients.fishmeat_cooked = {}

---@class module.cooking.ingredients.fishmeat_dried
---@field tags table
---@field [any] any
module.ingredients.fishmeat_dried = {}

---@class module.cooking.ingredients.fishmeat_small
---@field tags table
---@field [any] any
module.ingredients.fishmeat_small = {}

---@class module.cooking.ingredients.fishmeat_small_cooked
---@field tags table
---@field [any] any
module.ingredients.fishmeat_small_cooked = {}

---@class module.cooking.ingredients.fishmeat_small_dried
---@field tags table
---@field [any] any
module.ingredients.fishmeat_small_dried = {}

---@class module.cooking.ingredients.foliage_dried
---@field tags table
---@field [any] any
module.ingredients.foliage_dried = {}

---@class module.cooking.ingredients.forgetmelots
---@field tags table
---@field [any] any
module.ingredients.forgetmelots = {}

---@class module.cooking.ingredients.forgetmelots_dried
---@field tags table
---@field [any] any
module.ingredients.forgetmelots_dried = {}

---@class module.cooking.ingredients.froglegs
---@field tags table
---@field [any] any
module.ingredients.froglegs = {}

---@class module.cooking.ingredients.froglegs_cooked
---@field tags table
---@field [any] any
module.ingredients.froglegs_cooked = {}

---@class module.cooking.ingredients.garlic
---@field tags table
---@field [any] any
module.ingredients.garlic = {}

---@class module.cooking.ingredients.garlic_cooked
---@field tags table
---@field [any] any
module.ingredients.garlic_cooked = {}

---@class module.cooking.ingredients.goatmilk
---@field tags table
---@field [any] any
module.ingredients.goatmilk = {}

---@class module.cooking.ingredients.green_cap
---@field tags table
---@field [any] any
module.ingredients.green_cap = {}

---@class module.cooking.ingredients.green_cap_cooked
---@field tags table
---@field [any] any
module.ingredients.green_cap_cooked = {}

---@class module.cooking.ingredients.honey
---@field tags table
---@field [any] any
module.ingredients.honey = {}

---@class module.cooking.ingredients.honey_cooked
---@field tags table
---@field [any] any
module.ingredients.honey_cooked = {}

---@class module.cooking.ingredients.honeycomb
---@field tags table
---@field [any] any
module.ingredients.honeycomb = {}

---@class module.cooking.ingredients.honeycomb_cooked
---@field tags table
---@field [any] any
module.ingredients.honeycomb_cooked = {}

---@class module.cooking.ingredients.ice
---@field tags table
---@field [any] any
module.ingredients.ice = {}

---@class module.cooking.ingredients.kelp
---@field tags table
---@field [any] any
module.ingredients.kelp = {}

---@class module.cooking.ingredients.kelp_cooked
---@field tags table
---@field [any] any
module.ingredients.kelp_cooked = {}

---@class module.cooking.ingredients.kelp_dried
---@field tags table
---@field [any] any
module.ingredients.kelp_dried = {}

---@class module.cooking.ingredients.lightninggoathorn
---@field tags table
---@field [any] any
module.ingredients.lightninggoathorn = {}

---@class module.cooking.ingredients.mandrake
---@field tags table
---@field [any] any
module.ingredients.mandrake = {}

---@class module.cooking.ingredients.mandrake_cooked
---@field tags table
---@field [any] any
module.ingredients.mandrake_cooked = {}

---@class module.cooking.ingredients.meat
---@field tags table
---@field [any] any
module.ingredients.meat = {}

---@class module.cooking.ingredients.meat_cooked
---@field tags table
---@field [any] any
module.ingredients.meat_cooked = {}

---@class module.cooking.ingredients.meat_dried
---@field tags table
---@field [any] any
module.ingredients.meat_dried = {}

---@class module.cooking.ingredients.milkywhites
---@field tags table
---@field [any] any
module.ingredients.milkywhites = {}

---@class module.cooking.ingredients.mole
---@field tags table
---@field [any] any
module.ingredients.mole = {}

---@class module.cooking.ingredients.monstermeat
---@field tags table
---@field [any] any
module.ingredients.monstermeat = {}

---@class module.cooking.ingredients.monstermeat_cooked
---@field tags table
---@field [any] any
module.ingredients.monstermeat_cooked = {}

---@class module.cooking.ingredients.monstermeat_dried
---@field tags table
---@field [any] any
module.ingredients.monstermeat_dried = {}

---@class module.cooking.ingredients.moon_cap
---@field tags table
---@field [any] any
module.ingredients.moon_cap = {}

---@class module.cooking.ingredients.moon_cap_cooked
---@field tags table
---@field [any] any
module.ingredients.moon_cap_cooked = {}

---@class module.cooking.ingredients.moon_tree_blossom_dried
---@field tags table
---@field [any] any
module.ingredients.moon_tree_blossom_dried = {}

---@class module.cooking.ingredients.moonbutterflywings
---@field tags table
---@field [any] any
module.ingredients.moonbutterflywings = {}

---@class module.cooking.ingredients.nightmarefuel
---@field tags table
---@field [any] any
module.ingredients.nightmarefuel = {}

---@class module.cooking.ingredients.oceanfish_medium_1_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_1_inv = {}

---@class module.cooking.ingredients.oceanfish_medium_2_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_2_inv = {}

---@class module.cooking.ingredients.oceanfish_medium_3_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_3_inv = {}

---@class module.cooking.ingredients.oceanfish_medium_4_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_4_inv = {}

---@class module.cooking.ingredients.oceanfish_medium_5_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_5_inv = {}

---@class module.cooking.ingredients.oceanfish_medium_6_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_6_inv = {}

---@class module.cooking.ingredients.oceanfish_medium_7_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_7_inv = {}

---@class module.cooking.ingredients.oceanfish_medium_8_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_8_inv = {}

---@class module.cooking.ingredients.oceanfish_medium_9_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_medium_9_inv = {}

---@class module.cooking.ingredients.oceanfish_small_1_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_1_inv = {}

---@class module.cooking.ingredients.oceanfish_small_2_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_2_inv = {}

---@class module.cooking.ingredients.oceanfish_small_3_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_3_inv = {}

---@class module.cooking.ingredients.oceanfish_small_4_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_4_inv = {}

---@class module.cooking.ingredients.oceanfish_small_5_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_5_inv = {}

---@class module.cooking.ingredients.oceanfish_small_6_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_6_inv = {}

---@class module.cooking.ingredients.oceanfish_small_7_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_7_inv = {}

---@class module.cooking.ingredients.oceanfish_small_8_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_8_inv = {}

---@class module.cooking.ingredients.oceanfish_small_9_inv
---@field tags table
---@field [any] any
module.ingredients.oceanfish_small_9_inv = {}

---@class module.cooking.ingredients.onion
---@field tags table
---@field [any] any
module.ingredients.onion = {}

---@class module.cooking.ingredients.onion_cooked
---@field tags table
---@field [any] any
module.ingredients.onion_cooked = {}

---@class module.cooking.ingredients.pepper
---@field tags table
---@field [any] any
module.ingredients.pepper = {}

---@class module.cooking.ingredients.pepper_cooked
---@field tags table
---@field [any] any
module.ingredients.pepper_cooked = {}

---@class module.cooking.ingredients.petals_dried
---@field tags table
---@field [any] any
module.ingredients.petals_dried = {}

---@class module.cooking.ingredients.petals_evil_dried
---@field tags table
---@field [any] any
module.ingredients.petals_evil_dried = {}

---@class module.cooking.ingredients.plantmeat
---@field tags table
---@field [any] any
module.ingredients.plantmeat = {}

---@class module.cooking.ingredients.plantmeat_cooked
---@field tags table
---@field [any] any
module.ingredients.plantmeat_cooked = {}

---@class module.cooking.ingredients.pomegranate
---@field tags table
---@field [any] any
module.ingredients.pomegranate = {}

---@class module.cooking.ingredients.pomegranate_cooked
---@field tags table
---@field [any] any
module.ingredients.pomegranate_cooked = {}

---@class module.cooking.ingredients.pondeel
---@field tags table
---@field [any] any
module.ingredients.pondeel = {}

---@class module.cooking.ingredients.pondeel_cooked
---@field tags table
---@field [any] any
module.ingredients.pondeel_cooked = {}

---@class module.cooking.ingredients.pondfish
---@field tags table
---@field [any] any
module.ingredients.pondfish = {}

---@class module.cooking.ingredients.potato
---@field tags table
---@field [any] any
module.ingredients.potato = {}

---@class module.cooking.ingredients.potato_cooked
---@field tags table
---@field [any] any
module.ingredients.potato_cooked = {}

---@class module.cooking.ingredients.pumpkin
---@field tags table
---@field [any] any
module.ingredients.pumpkin = {}

---@class module.cooking.ingredients.pumpkin_cooked
---@field tags table
---@field [any] any
module.ingredients.pumpkin_cooked = {}

---@class module.cooking.ingredients.red_cap
---@field tags table
---@field [any] any
module.ingredients.red_cap = {}

---@class module.cooking.ingredients.red_cap_cooked
---@field tags table
---@field [any] any
module.ingredients.red_cap_cooked = {}

---@class module.cooking.ingredients.refined_dust
---@field tags table
---@field [any] any
module.ingredients.refined_dust = {}

---@class module.cooking.ingredients.rock_avocado_fruit_ripe
---@field tags table
---@field [any] any
module.ingredients.rock_avocado_fruit_ripe = {}

---@class module.cooking.ingredients.rock_avocado_fruit_ripe_cooked
---@field tags table
---@field [any] any
module.ingredients.rock_avocado_fruit_ripe_cooked = {}

---@class module.cooking.ingredients.royal_jelly
---@field tags table
---@field [any] any
module.ingredients.royal_jelly = {}

---@class module.cooking.ingredients.royal_jelly_cooked
---@field tags table
---@field [any] any
module.ingredients.royal_jelly_cooked = {}

---@class module.cooking.ingredients.smallmeat
---@field tags table
---@field [any] any
module.ingredients.smallmeat = {}

---@class module.cooking.ingredients.smallmeat_cooked
---@field tags table
---@field [any] any
module.ingredients.smallmeat_cooked = {}

---@class module.cooking.ingredients.smallmeat_dried
---@field tags table
---@field [any] any
module.ingredients.smallmeat_dried = {}

---@class module.cooking.ingredients.succulent_picked_dried
---@field tags table
---@field [any] any
module.ingredients.succulent_picked_dried = {}

---@class module.cooking.ingredients.tallbirdegg
---@field tags table
---@field [any] any
module.ingredients.tallbirdegg = {}

---@class module.cooking.ingredients.tallbirdegg_cooked
---@field tags table
---@field [any] any
module.ingredients.tallbirdegg_cooked = {}

---@class module.cooking.ingredients.tillweed_dried
---@field tags table
---@field [any] any
module.ingredients.tillweed_dried = {}

---@class module.cooking.ingredients.tomato
---@field tags table
---@field [any] any
module.ingredients.tomato = {}

---@class module.cooking.ingredients.tomato_cooked
---@field tags table
---@field [any] any
module.ingredients.tomato_cooked = {}

---@class module.cooking.ingredients.trunk_cooked
---@field tags table
---@field [any] any
module.ingredients.trunk_cooked = {}

---@class module.cooking.ingredients.trunk_summer
---@field tags table
---@field [any] any
module.ingredients.trunk_summer = {}

---@class module.cooking.ingredients.trunk_winter
---@field tags table
---@field [any] any
module.ingredients.trunk_winter = {}

---@class module.cooking.ingredients.twigs
---@field tags table
---@field [any] any
module.ingredients.twigs = {}

---@class module.cooking.ingredients.watermelon
---@field tags table
---@field [any] any
module.ingredients.watermelon = {}

---@class module.cooking.ingredients.watermelon_cooked
---@field tags table
---@field [any] any
module.ingredients.watermelon_cooked = {}

---@class module.cooking.ingredients.wobster_sheller_land
---@field tags table
---@field [any] any
module.ingredients.wobster_sheller_land = {}

---@class module.cooking.ingredients.wormlight
---@field tags table
---@field [any] any
module.ingredients.wormlight = {}

---@class module.cooking.ingredients.wormlight_lesser
---@field tags table
---@field [any] any
module.ingredients.wormlight_lesser = {}

--- Whether a prefab can go in a pot.
---@param prefab? string
---@return boolean
function module.IsCookingIngredient(prefab) end

--- Whether a prefab is none of the game's dishes.
---@param prefab? string
---@return boolean
function module.IsModCookerFood(prefab) end

---@class module.cooking.recipes
---@field portablespicer table
---@field [any] any
module.recipes = {}

---@class module.cooking.recipes.archive_cookpot
---@field asparagussoup table
---@field baconeggs table
---@field bananajuice table
---@field bananapop table
---@field barnaclepita table
---@field barnaclestuffedfishhead table
---@field barnaclesushi table
---@field barnaclinguine table
---@field batnosehat table
---@field beefalofeed table
---@field beefalotreat table
---@field bonestew table
---@field bunnystew table
---@field butterflymuffin table
---@field californiaroll table
---@field ceviche table
---@field dragonpie table
---@field dustmeringue table
---@field figatoni table
---@field figkabab table
---@field fishsticks table
---@field fishtacos table
---@field flowersalad table
---@field frogglebunwich table
---@field frognewton table
---@field frozenbananadaiquiri table
---@field fruitmedley table
---@field guacamole table
---@field honeyham table
---@field honeynuggets table
---@field hotchili table
---@field icecream table
---@field jammypreserves table
---@field jellybean table
---@field justeggs table
---@field kabobs table
---@field koalefig_trunk table
---@field leafloaf table
---@field leafymeatburger table
---@field leafymeatsouffle table
---@field lobsterbisque table
---@field lobsterdinner table
---@field mandrakesoup table
---@field mashedpotatoes table
---@field meatballs table
---@field meatysalad table
---@field monsterlasagna table
---@field pepperpopper table
---@field perogies table
---@field potatotornado table
---@field powcake table
---@field pumpkincookie table
---@field ratatouille table
---@field salsa table
---@field seafoodgumbo table
---@field shroombait table
---@field shroomcake table
---@field stuffedeggplant table
---@field surfnturf table
---@field sweettea table
---@field taffy table
---@field talleggs table
---@field trailmix table
---@field turkeydinner table
---@field unagi table
---@field veggieomlet table
---@field vegstinger table
---@field waffles table
---@field watermelonicle table
---@field wetgoop table
---@field [any] any
module.recipes.archive_cookpot = {}

---@class module.cooking.recipes.cookpot
---@field asparagussoup table
---@field baconeggs table
---@field bananajuice table
---@field bananapop table
---@field barnaclepita table
---@field barnaclestuffedfishhead table
---@field barnaclesushi table
---@field barnaclinguine table
---@field batnosehat table
---@field beefalofeed table
---@field beefalotreat table
---@field bonestew table
---@field bunnystew table
---@field butterflymuffin table
---@field californiaroll table
---@field ceviche table
---@field dragonpie table
---@field dustmeringue table
---@field figatoni table
---@field figkabab table
---@field fishsticks table
---@field fishtacos table
---@field flowersalad table
---@field frogglebunwich table
---@field frognewton table
---@field frozenbananadaiquiri table
---@field fruitmedley table
---@field guacamole table
---@field honeyham table
---@field honeynuggets table
---@field hotchili table
---@field icecream table
---@field jammypreserves table
---@field jellybean table
---@field justeggs table
---@field kabobs table
---@field koalefig_trunk table
---@field leafloaf table
---@field leafymeatburger table
---@field leafymeatsouffle table
---@field lobsterbisque table
---@field lobsterdinner table
---@field mandrakesoup table
---@field mashedpotatoes table
---@field meatballs table
---@field meatysalad table
---@field monsterlasagna table
---@field pepperpopper table
---@field perogies table
---@field potatotornado table
---@field powcake table
---@field pumpkincookie table
---@field ratatouille table
---@field salsa table
---@field seafoodgumbo table
---@field shroombait table
---@field shroomcake table
---@field stuffedeggplant table
---@field surfnturf table
---@field sweettea table
---@field taffy table
---@field talleggs table
---@field trailmix table
---@field turkeydinner table
---@field unagi table
---@field veggieomlet table
---@field vegstinger table
---@field waffles table
---@field watermelonicle table
---@field wetgoop table
---@field [any] any
module.recipes.cookpot = {}

---@class module.cooking.recipes.portablecookpot
---@field asparagussoup table
---@field baconeggs table
---@field bananajuice table
---@field bananapop table
---@field barnaclepita table
---@field barnaclestuffedfishhead table
---@field barnaclesushi table
---@field barnaclinguine table
---@field batnosehat table
---@field beefalofeed table
---@field beefalotreat table
---@field bonesoup table
---@field bonestew table
---@field bunnystew table
---@field butterflymuffin table
---@field californiaroll table
---@field ceviche table
---@field dragonchilisalad table
---@field dragonpie table
---@field dustmeringue table
---@field figatoni table
---@field figkabab table
---@field fishsticks table
---@field fishtacos table
---@field flowersalad table
---@field freshfruitcrepes table
---@field frogfishbowl table
---@field frogglebunwich table
---@field frognewton table
---@field frozenbananadaiquiri table
---@field fruitmedley table
---@field gazpacho table
---@field glowberrymousse table
---@field guacamole table
---@field honeyham table
---@field honeynuggets table
---@field hotchili table
---@field icecream table
---@field jammypreserves table
---@field jellybean table
---@field justeggs table
---@field kabobs table
---@field koalefig_trunk table
---@field leafloaf table
---@field leafymeatburger table
---@field leafymeatsouffle table
---@field lobsterbisque table
---@field lobsterdinner table
---@field mandrakesoup table
---@field mashedpotatoes table
---@field meatballs table
---@field meatysalad table
---@field monsterlasagna table
---@field monstertartare table
---@field moqueca table
---@field nightmarepie table
---@field pepperpopper table
---@field perogies table
---@field potatosouffle table
---@field potatotornado table
---@field powcake table
---@field pumpkincookie table
---@field ratatouille table
---@field salsa table
---@field seafoodgumbo table
---@field shroombait table
---@field shroomcake table
---@field stuffedeggplant table
---@field surfnturf table
---@field sweettea table
---@field taffy table
---@field talleggs table
---@field trailmix table
---@field turkeydinner table
---@field unagi table
---@field veggieomlet table
---@field vegstinger table
---@field voltgoatjelly table
---@field waffles table
---@field watermelonicle table
---@field wetgoop table
---@field [any] any
module.recipes.portablecookpot = {}

return module
