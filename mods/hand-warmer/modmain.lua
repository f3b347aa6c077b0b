PrefabFiles = { "handwarmer" }

TUNING.HANDWARMER_HEAT = 50
TUNING.HANDWARMER_DURATION = 240

local STRINGS = GLOBAL.STRINGS
STRINGS.NAMES.HANDWARMER = "Hand Warmer"
STRINGS.RECIPE_DESC.HANDWARMER = "A little summer for your pocket."
STRINGS.CHARACTERS.GENERIC.DESCRIBE.HANDWARMER = "I can feel my fingers again."

AddRecipe2(
    "handwarmer",
    { Ingredient("nitre", 1), Ingredient("charcoal", 2) },
    GLOBAL.TECH.SCIENCE_ONE,
    { image = "heat_rock4.tex" },
    { "WINTER" }
)
