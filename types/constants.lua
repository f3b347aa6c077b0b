---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

---@class G.ALL_DLC_TABLE
---@field REIGN_OF_GIANTS boolean # `true`
---@field [any] any
ALL_DLC_TABLE = {}

---@type string[]
ALL_HAT_PREFAB_NAMES = nil

--- `1`
---@type number
ALT_RENDERPATH = nil

--- `2`
---@type number
ANCHOR_BOTTOM = nil

--- `1`
---@type number
ANCHOR_LEFT = nil

--- `0`
---@type number
ANCHOR_MIDDLE = nil

--- `2`
---@type number
ANCHOR_RIGHT = nil

--- `1`
---@type number
ANCHOR_TOP = nil

---@class G.ANIM_ORIENTATION
---@field BillBoard number # `0`
---@field Default number # `0`
---@field OnGround number # `1`
---@field OnGroundFixed number # `2`
---@field [any] any
ANIM_ORIENTATION = {}

---@class G.ANIM_SORT_ORDER
---@field OCEAN_BOAT number # `2`
---@field OCEAN_BOAT_BUMPERS number # `3`
---@field OCEAN_SKYSHADOWS number # `4`
---@field OCEAN_UNDERWATER number # `0`
---@field OCEAN_WAVES number # `1`
---@field OCEAN_WHIRLPORTAL number # `1`
---@field [any] any
ANIM_SORT_ORDER = {}

---@class G.ANIM_SORT_ORDER_BELOW_GROUND
---@field BOAT_LIP number # `2`
---@field BOAT_TRAIL number # `1`
---@field UNDERWATER number # `0`
---@field UNUSED number # `3`
---@field [any] any
ANIM_SORT_ORDER_BELOW_GROUND = {}

--- `2`
---@type number
ANNOUNCEMENT_FADE_TIME = nil

---@class G.ANNOUNCEMENT_ICONS
---@field [any] any
ANNOUNCEMENT_ICONS = {}

---@class G.ANNOUNCEMENT_ICONS.afk_start
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"AFKstart.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.afk_start = {}

---@class G.ANNOUNCEMENT_ICONS.afk_stop
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"AFKstop.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.afk_stop = {}

---@class G.ANNOUNCEMENT_ICONS.banned_from_game
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"banned.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.banned_from_game = {}

---@class G.ANNOUNCEMENT_ICONS.death
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"death.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.death = {}

---@class G.ANNOUNCEMENT_ICONS.default
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"announcement.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.default = {}

---@class G.ANNOUNCEMENT_ICONS.dice_roll
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"diceroll.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.dice_roll = {}

---@class G.ANNOUNCEMENT_ICONS.item_drop
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"item_drop.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.item_drop = {}

---@class G.ANNOUNCEMENT_ICONS.join_game
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"join.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.join_game = {}

---@class G.ANNOUNCEMENT_ICONS.kicked_from_game
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"kicked.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.kicked_from_game = {}

---@class G.ANNOUNCEMENT_ICONS.leave_game
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"leave.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.leave_game = {}

---@class G.ANNOUNCEMENT_ICONS.mod
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"mod_announcement.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.mod = {}

---@class G.ANNOUNCEMENT_ICONS.resurrect
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"resurrect.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.resurrect = {}

---@class G.ANNOUNCEMENT_ICONS.vote
---@field atlas string # `"images/button_icons.xml"`
---@field texture string # `"vote.tex"`
---@field [any] any
ANNOUNCEMENT_ICONS.vote = {}

--- `7`
---@type number
ANNOUNCEMENT_LIFETIME = nil

--- `10`
---@type number
ANNOUNCEMENT_QUEUE_SIZE = nil

--- `false`
---@type boolean
AUTOSPAWN_MASTER_SECONDARY = nil

---@type { data: number, text: string }[]
AXISALIGNMENT_VALUES = nil

--- `60`
---@type number
BACK_BUTTON_X = nil

--- `60`
---@type number
BACK_BUTTON_Y = nil

---@type string[]
BACKEND_PREFABS = nil

---@class G.BASE_ALTERNATE_FOR_BODY
---@field wanda_bishop_d_old boolean # `true`
---@field wanda_formal_old boolean # `true`
---@field wanda_ice_old boolean # `true`
---@field wanda_lunar_old boolean # `true`
---@field wanda_masquerade_old boolean # `true`
---@field wanda_nature_old boolean # `true`
---@field wanda_old boolean # `true`
---@field wanda_rose_old boolean # `true`
---@field wanda_shadow_old boolean # `true`
---@field wanda_steampunk_old boolean # `true`
---@field wanda_western_old boolean # `true`
---@field wanda_yule_old boolean # `true`
---@field webber boolean # `true`
---@field webber_bat boolean # `true`
---@field webber_bat_d boolean # `true`
---@field webber_boy boolean # `true`
---@field webber_combatant boolean # `true`
---@field webber_formal boolean # `true`
---@field webber_gladiator boolean # `true`
---@field webber_ice boolean # `true`
---@field webber_lunar boolean # `true`
---@field webber_magma boolean # `true`
---@field webber_nature boolean # `true`
---@field webber_pirate boolean # `true`
---@field webber_punk boolean # `true`
---@field webber_rose boolean # `true`
---@field webber_shadow boolean # `true`
---@field webber_spring boolean # `true`
---@field webber_survivor boolean # `true`
---@field webber_victorian boolean # `true`
---@field webber_wrestler boolean # `true`
---@field webber_yule boolean # `true`
---@field wendy boolean # `true`
---@field wendy_lureplant boolean # `true`
---@field wes boolean # `true`
---@field wes_clown boolean # `true`
---@field wes_combatant boolean # `true`
---@field wes_cook boolean # `true`
---@field wes_formal boolean # `true`
---@field wes_gladiator boolean # `true`
---@field wes_harlequin boolean # `true`
---@field wes_ice boolean # `true`
---@field wes_magma boolean # `true`
---@field wes_mandrake boolean # `true`
---@field wes_mandrake_d boolean # `true`
---@field wes_masquerade boolean # `true`
---@field wes_nature boolean # `true`
---@field wes_pirate boolean # `true`
---@field wes_rose boolean # `true`
---@field wes_shadow boolean # `true`
---@field wes_survivor boolean # `true`
---@field wes_victorian boolean # `true`
---@field wes_western boolean # `true`
---@field wes_wrestler boolean # `true`
---@field wes_yule boolean # `true`
---@field wickerbottom boolean # `true`
---@field wickerbottom_combatant boolean # `true`
---@field wickerbottom_cook boolean # `true`
---@field wickerbottom_formal boolean # `true`
---@field wickerbottom_gladiator boolean # `true`
---@field wickerbottom_ice boolean # `true`
---@field wickerbottom_lightninggoat boolean # `true`
---@field wickerbottom_lightninggoat_d boolean # `true`
---@field wickerbottom_lunar boolean # `true`
---@field wickerbottom_magma boolean # `true`
---@field wickerbottom_nature boolean # `true`
---@field wickerbottom_ornate boolean # `true`
---@field wickerbottom_pirate boolean # `true`
---@field wickerbottom_rose boolean # `true`
---@field wickerbottom_shadow boolean # `true`
---@field wickerbottom_spiderwitch boolean # `true`
---@field wickerbottom_survivor boolean # `true`
---@field wickerbottom_victorian boolean # `true`
---@field wickerbottom_yule boolean # `true`
---@field wormwood boolean # `true`
---@field wormwood_ancient boolean # `true`
---@field wormwood_ancient_stage2 boolean # `true`
---@field wormwood_ancient_stage3 boolean # `true`
---@field wormwood_ancient_stage4 boolean # `true`
---@field wormwood_cactus boolean # `true`
---@field wormwood_cactus_stage2 boolean # `true`
---@field wormwood_cactus_stage3 boolean # `true`
---@field wormwood_cactus_stage4 boolean # `true`
---@field wormwood_formal boolean # `true`
---@field wormwood_formal_stage2 boolean # `true`
---@field wormwood_formal_stage3 boolean # `true`
---@field wormwood_formal_stage4 boolean # `true`
---@field wormwood_ice boolean # `true`
---@field wormwood_ice_stage2 boolean # `true`
---@field wormwood_ice_stage3 boolean # `true`
---@field wormwood_ice_stage4 boolean # `true`
---@field wormwood_lunar boolean # `true`
---@field wormwood_lunar_stage2 boolean # `true`
---@field wormwood_lunar_stage3 boolean # `true`
---@field wormwood_lunar_stage4 boolean # `true`
---@field wormwood_mushroom boolean # `true`
---@field wormwood_mushroom_stage2 boolean # `true`
---@field wormwood_mushroom_stage3 boolean # `true`
---@field wormwood_mushroom_stage4 boolean # `true`
---@field wormwood_nature boolean # `true`
---@field wormwood_nature_stage2 boolean # `true`
---@field wormwood_nature_stage3 boolean # `true`
---@field wormwood_nature_stage4 boolean # `true`
---@field wormwood_pumpkin boolean # `true`
---@field wormwood_pumpkin_stage2 boolean # `true`
---@field wormwood_pumpkin_stage3 boolean # `true`
---@field wormwood_pumpkin_stage4 boolean # `true`
---@field wormwood_rose boolean # `true`
---@field wormwood_rose_stage2 boolean # `true`
---@field wormwood_rose_stage3 boolean # `true`
---@field wormwood_rose_stage4 boolean # `true`
---@field wormwood_saladmander boolean # `true`
---@field wormwood_saladmander_d boolean # `true`
---@field wormwood_saladmander_stage2 boolean # `true`
---@field wormwood_saladmander_stage3 boolean # `true`
---@field wormwood_saladmander_stage4 boolean # `true`
---@field wormwood_shadow boolean # `true`
---@field wormwood_shadow_stage2 boolean # `true`
---@field wormwood_shadow_stage3 boolean # `true`
---@field wormwood_shadow_stage4 boolean # `true`
---@field wormwood_stage_2 boolean # `true`
---@field wormwood_stage_3 boolean # `true`
---@field wormwood_stage_4 boolean # `true`
---@field wormwood_survivor boolean # `true`
---@field wormwood_survivor_stage2 boolean # `true`
---@field wormwood_survivor_stage3 boolean # `true`
---@field wormwood_survivor_stage4 boolean # `true`
---@field wormwood_victorian boolean # `true`
---@field wormwood_victorian_stage4 boolean # `true`
---@field wortox boolean # `true`
---@field wortox_ancient boolean # `true`
---@field wortox_dragon boolean # `true`
---@field wortox_formal boolean # `true`
---@field wortox_ice boolean # `true`
---@field wortox_lunar boolean # `true`
---@field wortox_masquerade boolean # `true`
---@field wortox_minotaur boolean # `true`
---@field wortox_nature boolean # `true`
---@field wortox_noeyeddeer_d boolean # `true`
---@field wortox_original boolean # `true`
---@field wortox_pirate boolean # `true`
---@field wortox_rose boolean # `true`
---@field wortox_shadow boolean # `true`
---@field wortox_survivor boolean # `true`
---@field wortox_victorian boolean # `true`
---@field wortox_yule boolean # `true`
---@field wurt boolean # `true`
---@field wurt_ancient boolean # `true`
---@field wurt_cave boolean # `true`
---@field wurt_formal boolean # `true`
---@field wurt_ice boolean # `true`
---@field wurt_lunar boolean # `true`
---@field wurt_masquerade boolean # `true`
---@field wurt_nature boolean # `true`
---@field wurt_pirate boolean # `true`
---@field wurt_rose boolean # `true`
---@field wurt_shadow boolean # `true`
---@field wurt_squid boolean # `true`
---@field wurt_survivor boolean # `true`
---@field wurt_toadstool boolean # `true`
---@field wurt_toadstool_d boolean # `true`
---@field wurt_victorian boolean # `true`
---@field wurt_yule boolean # `true`
---@field wx78 boolean # `true`
---@field wx78_combatant boolean # `true`
---@field wx78_cook boolean # `true`
---@field wx78_formal boolean # `true`
---@field wx78_gladiator boolean # `true`
---@field wx78_ice boolean # `true`
---@field wx78_lunar boolean # `true`
---@field wx78_magma boolean # `true`
---@field wx78_nature boolean # `true`
---@field wx78_pirate boolean # `true`
---@field wx78_retro boolean # `true`
---@field wx78_rhinorook boolean # `true`
---@field wx78_rhinorook_d boolean # `true`
---@field wx78_rose boolean # `true`
---@field wx78_shadow boolean # `true`
---@field wx78_survivor boolean # `true`
---@field wx78_victorian boolean # `true`
---@field wx78_wip boolean # `true`
---@field wx78_wrestler boolean # `true`
---@field [any] any
BASE_ALTERNATE_FOR_BODY = {}

---@class G.BASE_ALTERNATE_FOR_SKIRT
---@field wanda_bishop_d_old boolean # `true`
---@field wanda_formal_old boolean # `true`
---@field wanda_ice_old boolean # `true`
---@field wanda_lunar_old boolean # `true`
---@field wanda_masquerade_old boolean # `true`
---@field wanda_nature_old boolean # `true`
---@field wanda_old boolean # `true`
---@field wanda_rose_old boolean # `true`
---@field wanda_shadow_old boolean # `true`
---@field wanda_steampunk_old boolean # `true`
---@field wanda_western_old boolean # `true`
---@field wanda_yule_old boolean # `true`
---@field wickerbottom boolean # `true`
---@field wickerbottom_combatant boolean # `true`
---@field wickerbottom_cook boolean # `true`
---@field wickerbottom_formal boolean # `true`
---@field wickerbottom_gladiator boolean # `true`
---@field wickerbottom_ice boolean # `true`
---@field wickerbottom_lightninggoat boolean # `true`
---@field wickerbottom_lightninggoat_d boolean # `true`
---@field wickerbottom_lunar boolean # `true`
---@field wickerbottom_magma boolean # `true`
---@field wickerbottom_nature boolean # `true`
---@field wickerbottom_ornate boolean # `true`
---@field wickerbottom_pirate boolean # `true`
---@field wickerbottom_rose boolean # `true`
---@field wickerbottom_shadow boolean # `true`
---@field wickerbottom_spiderwitch boolean # `true`
---@field wickerbottom_survivor boolean # `true`
---@field wickerbottom_victorian boolean # `true`
---@field wickerbottom_yule boolean # `true`
---@field [any] any
BASE_ALTERNATE_FOR_SKIRT = {}

---@class G.BASE_FEET_SIZE
---@field wanda number # `3`
---@field wanda_bishop number # `1`
---@field wanda_bishop_d number # `1`
---@field wanda_bishop_d_old number # `1`
---@field wanda_bishop_d_young number # `1`
---@field wanda_bishop_old number # `1`
---@field wanda_bishop_young number # `1`
---@field wanda_formal number # `1`
---@field wanda_formal_old number # `1`
---@field wanda_formal_young number # `1`
---@field wanda_ice number # `1`
---@field wanda_ice_old number # `1`
---@field wanda_ice_young number # `1`
---@field wanda_lunar number # `1`
---@field wanda_lunar_old number # `1`
---@field wanda_lunar_young number # `1`
---@field wanda_masquerade number # `1`
---@field wanda_nature number # `1`
---@field wanda_nature_old number # `1`
---@field wanda_nature_young number # `1`
---@field wanda_old number # `3`
---@field wanda_rose number # `1`
---@field wanda_rose_old number # `1`
---@field wanda_rose_young number # `1`
---@field wanda_shadow number # `1`
---@field wanda_shadow_old number # `1`
---@field wanda_shadow_young number # `1`
---@field wanda_steampunk number # `1`
---@field wanda_steampunk_old number # `1`
---@field wanda_steampunk_young number # `1`
---@field wanda_western number # `1`
---@field wanda_western_old number # `1`
---@field wanda_western_young number # `1`
---@field wanda_young number # `3`
---@field wanda_yule number # `1`
---@field wanda_yule_old number # `1`
---@field wanda_yule_young number # `1`
---@field wickerbottom number # `3`
---@field wickerbottom_combatant number # `3`
---@field wickerbottom_cook number # `3`
---@field wickerbottom_formal number # `3`
---@field wickerbottom_gladiator number # `3`
---@field wickerbottom_ice number # `3`
---@field wickerbottom_lightninggoat_d number # `3`
---@field wickerbottom_lunar number # `3`
---@field wickerbottom_magma number # `3`
---@field wickerbottom_nature number # `3`
---@field wickerbottom_ornate number # `3`
---@field wickerbottom_rose number # `3`
---@field wickerbottom_shadow number # `3`
---@field wickerbottom_spiderwitch number # `3`
---@field wickerbottom_victorian number # `3`
---@field wickerbottom_yule number # `3`
---@field woodie number # `3`
---@field woodie_cook number # `3`
---@field wurt number # `-1`
---@field wurt_ancient number # `-1`
---@field wurt_ancient_powerup number # `-1`
---@field wurt_cave number # `-1`
---@field wurt_cave_powerup number # `-1`
---@field wurt_formal number # `-1`
---@field wurt_formal_powerup number # `-1`
---@field wurt_ice number # `-1`
---@field wurt_ice_powerup number # `-1`
---@field wurt_lunar number # `-1`
---@field wurt_lunar_powerup number # `-1`
---@field wurt_nature number # `-1`
---@field wurt_nature_powerup number # `-1`
---@field wurt_pirate number # `-1`
---@field wurt_pirate_powerup number # `-1`
---@field wurt_powerup number # `-1`
---@field wurt_rose number # `-1`
---@field wurt_rose_powerup number # `-1`
---@field wurt_shadow number # `-1`
---@field wurt_shadow_powerup number # `-1`
---@field wurt_squid number # `-1`
---@field wurt_squid_powerup number # `-1`
---@field wurt_survivor number # `-1`
---@field wurt_survivor_powerup number # `-1`
---@field wurt_toadstool number # `-1`
---@field wurt_toadstool_d number # `-1`
---@field wurt_toadstool_d_powerup number # `-1`
---@field wurt_toadstool_powerup number # `-1`
---@field wurt_victorian number # `-1`
---@field wurt_victorian_powerup number # `-1`
---@field wurt_yule number # `-1`
---@field wurt_yule_powerup number # `-1`
---@field wx78 number # `3`
---@field wx78_combatant number # `3`
---@field wx78_cook number # `3`
---@field wx78_formal number # `3`
---@field wx78_gladiator number # `3`
---@field wx78_ice number # `3`
---@field wx78_lunar number # `3`
---@field wx78_magma number # `3`
---@field wx78_nature number # `3`
---@field wx78_pirate number # `3`
---@field wx78_retro number # `3`
---@field wx78_rhinorook number # `10`
---@field wx78_rhinorook_d number # `3`
---@field wx78_rose number # `3`
---@field wx78_victorian number # `3`
---@field wx78_wip number # `3`
---@field wx78_wrestler number # `3`
---@field wx78_yule number # `3`
---@field [any] any
BASE_FEET_SIZE = {}

---@type table
BASE_LEGS_SIZE = nil

---@class G.BASE_TORSO_TUCK
---@field wanda string # `"full"`
---@field wanda_old string # `"full"`
---@field wanda_young string # `"full"`
---@field waxwell_formal string # `"full"`
---@field waxwell_rose string # `"full"`
---@field waxwell_survivor string # `"full"`
---@field waxwell_unshadow string # `"full"`
---@field waxwell_victorian string # `"full"`
---@field webber string # `"full"`
---@field webber_bat string # `"full"`
---@field webber_bat_d string # `"full"`
---@field webber_boy string # `"full"`
---@field webber_combatant string # `"full"`
---@field webber_formal string # `"full"`
---@field webber_gladiator string # `"full"`
---@field webber_ice string # `"full"`
---@field webber_lunar string # `"full"`
---@field webber_magma string # `"full"`
---@field webber_nature string # `"full"`
---@field webber_pirate string # `"full"`
---@field webber_punk string # `"full"`
---@field webber_rose string # `"full"`
---@field webber_shadow string # `"full"`
---@field webber_spring string # `"full"`
---@field webber_survivor string # `"full"`
---@field webber_victorian string # `"full"`
---@field webber_wrestler string # `"full"`
---@field webber_yule string # `"full"`
---@field wendy string # `"untucked_wide"`
---@field wendy_formal string # `"untucked"`
---@field wendy_handmedown string # `"untucked"`
---@field wendy_lunar string # `"untucked"`
---@field wendy_lureplant string # `"full"`
---@field wendy_lureplant_d string # `"untucked"`
---@field wendy_rose string # `"untucked"`
---@field wendy_shadow string # `"untucked"`
---@field wendy_survivor string # `"untucked"`
---@field wendy_victorian string # `"untucked"`
---@field wes string # `"full"`
---@field wes_clown string # `"full"`
---@field wes_combatant string # `"full"`
---@field wes_formal string # `"full"`
---@field wes_gladiator string # `"full"`
---@field wes_harlequin string # `"full"`
---@field wes_ice string # `"full"`
---@field wes_magma string # `"full"`
---@field wes_mandrake string # `"full"`
---@field wes_mandrake_d string # `"full"`
---@field wes_masquerade string # `"full"`
---@field wes_nature string # `"full"`
---@field wes_pirate string # `"full"`
---@field wes_rose string # `"full"`
---@field wes_shadow string # `"full"`
---@field wes_survivor string # `"full"`
---@field wes_victorian string # `"full"`
---@field wes_western string # `"full"`
---@field wes_wrestler string # `"full"`
---@field wes_yule string # `"full"`
---@field wickerbottom string # `"full"`
---@field wickerbottom_combatant string # `"full"`
---@field wickerbottom_formal string # `"full"`
---@field wickerbottom_gladiator string # `"full"`
---@field wickerbottom_ice string # `"full"`
---@field wickerbottom_lightninggoat string # `"full"`
---@field wickerbottom_lightninggoat_d string # `"full"`
---@field wickerbottom_lunar string # `"full"`
---@field wickerbottom_magma string # `"full"`
---@field wickerbottom_masquerade string # `"full"`
---@field wickerbottom_nature string # `"full"`
---@field wickerbottom_ornate string # `"full"`
---@field wickerbottom_pirate string # `"full"`
---@field wickerbottom_rose string # `"full"`
---@field wickerbottom_shadow string # `"full"`
---@field wickerbottom_spiderwitch string # `"full"`
---@field wickerbottom_survivor string # `"full"`
---@field wickerbottom_victorian string # `"full"`
---@field wickerbottom_yule string # `"full"`
---@field wilson_pigguard string # `"full"`
---@field winona_grassgecko string # `"full"`
---@field wolfgang string # `"full"`
---@field wolfgang_formal string # `"full"`
---@field wolfgang_mighty string # `"full"`
---@field wolfgang_mighty_formal string # `"full"`
---@field wolfgang_mighty_nature string # `"full"`
---@field wolfgang_mighty_rose string # `"full"`
---@field wolfgang_mighty_shadow string # `"full"`
---@field wolfgang_mighty_survivor string # `"full"`
---@field wolfgang_mighty_victorian string # `"full"`
---@field wolfgang_mighty_walrus_d string # `"full"`
---@field wolfgang_nature string # `"full"`
---@field wolfgang_rose string # `"full"`
---@field wolfgang_shadow string # `"full"`
---@field wolfgang_skinny string # `"full"`
---@field wolfgang_skinny_formal string # `"full"`
---@field wolfgang_skinny_nature string # `"full"`
---@field wolfgang_skinny_rose string # `"full"`
---@field wolfgang_skinny_shadow string # `"full"`
---@field wolfgang_skinny_survivor string # `"full"`
---@field wolfgang_skinny_walrus_d string # `"full"`
---@field wolfgang_survivor string # `"full"`
---@field wolfgang_victorian string # `"full"`
---@field wolfgang_walrus_d string # `"full"`
---@field wonkey string # `"full"`
---@field wortox string # `"untucked_wide"`
---@field wortox_ancient string # `"untucked_wide"`
---@field wortox_dragon string # `"untucked_wide"`
---@field wortox_formal string # `"untucked_wide"`
---@field wortox_ice string # `"untucked_wide"`
---@field wortox_lunar string # `"untucked_wide"`
---@field wortox_masquerade string # `"untucked_wide"`
---@field wortox_minotaur string # `"untucked_wide"`
---@field wortox_nature string # `"untucked_wide"`
---@field wortox_noeyeddeer string # `"untucked_wide"`
---@field wortox_noeyeddeer_d string # `"untucked_wide"`
---@field wortox_original string # `"untucked_wide"`
---@field wortox_pirate string # `"untucked_wide"`
---@field wortox_rose string # `"untucked_wide"`
---@field wortox_shadow string # `"untucked_wide"`
---@field wortox_survivor string # `"untucked_wide"`
---@field wortox_yule string # `"untucked_wide"`
---@field wurt string # `"full"`
---@field wurt_ancient string # `"full"`
---@field wurt_ancient_powerup string # `"full"`
---@field wurt_cave string # `"full"`
---@field wurt_cave_powerup string # `"full"`
---@field wurt_formal string # `"full"`
---@field wurt_formal_powerup string # `"full"`
---@field wurt_ice string # `"full"`
---@field wurt_ice_powerup string # `"full"`
---@field wurt_lunar string # `"full"`
---@field wurt_lunar_powerup string # `"full"`
---@field wurt_masquerade string # `"full"`
---@field wurt_masquerade_powerup string # `"full"`
---@field wurt_nature string # `"full"`
---@field wurt_nature_powerup string # `"full"`
---@field wurt_pirate string # `"full"`
---@field wurt_pirate_powerup string # `"full"`
---@field wurt_powerup string # `"full"`
---@field wurt_rose string # `"full"`
---@field wurt_rose_powerup string # `"full"`
---@field wurt_shadow string # `"full"`
---@field wurt_shadow_powerup string # `"full"`
---@field wurt_squid string # `"full"`
---@field wurt_squid_powerup string # `"full"`
---@field wurt_survivor string # `"full"`
---@field wurt_survivor_powerup string # `"full"`
---@field wurt_toadstool string # `"untucked"`
---@field wurt_toadstool_d string # `"full"`
---@field wurt_toadstool_d_powerup string # `"full"`
---@field wurt_toadstool_powerup string # `"untucked"`
---@field wurt_victorian string # `"full"`
---@field wurt_victorian_powerup string # `"full"`
---@field wurt_yule string # `"full"`
---@field wurt_yule_powerup string # `"full"`
---@field [any] any
BASE_TORSO_TUCK = {}

---@class G.BEEFALO_CLOTHING_SYMBOLS
---@field beefalo_antler boolean # `true`
---@field beefalo_beard boolean # `true`
---@field beefalo_body boolean # `true`
---@field beefalo_body_heat boolean # `true`
---@field beefalo_eye boolean # `true`
---@field beefalo_facebase boolean # `true`
---@field beefalo_headbase boolean # `true`
---@field beefalo_hoof boolean # `true`
---@field beefalo_jowls boolean # `true`
---@field beefalo_lip_crease boolean # `true`
---@field beefalo_mouthmouth boolean # `true`
---@field beefalo_nose boolean # `true`
---@field beefalo_tail boolean # `true`
---@field beffalo_lips boolean # `true`
---@field [any] any
BEEFALO_CLOTHING_SYMBOLS = {}

---@class G.BEEFALO_HIDE_SYMBOLS
---@field beefalo_eye boolean # `true`
---@field [any] any
BEEFALO_HIDE_SYMBOLS = {}

---@class G.BERNIEALLEGIANCE
---@field LUNAR number # `2`
---@field SHADOW number # `1`
---@field [any] any
BERNIEALLEGIANCE = {}

---@class G.BGCOLOURS
---@field FULL number[]
---@field GREY number[]
---@field HALF number[]
---@field PURPLE number[]
---@field RED number[]
---@field YELLOW number[]
---@field [any] any
BGCOLOURS = {}

---@type number[]
BLACK = nil

---@class G.BLENDMODE
---@field Additive number # `2`
---@field AlphaAdditive number # `5`
---@field AlphaBlended number # `1`
---@field Disabled number # `0`
---@field InverseAlpha number # `4`
---@field Premultiplied number # `3`
---@field VFXTest number # `6`
---@field [any] any
BLENDMODE = {}

--- `"stint-ucr"`
---@type string
BODYTEXTFONT = nil

---@type number[]
BROWN = nil

---@class G.BUILDMODE
---@field LAND number # `1`
---@field NONE number # `0`
---@field WATER number # `2`
---@field [any] any
BUILDMODE = {}

--- `"buttonfont"`
---@type string
BUTTONFONT = nil

---@class G.CA_SEED_MODE
---@field SEED_CENTROID number # `1`
---@field SEED_RANDOM number # `0`
---@field SEED_SITE number # `2`
---@field SEED_WALLS number # `3`
---@field [any] any
CA_SEED_MODE = {}

---@class G.CAMERASHAKE
---@field FULL number # `0`
---@field SIDE number # `1`
---@field VERTICAL number # `2`
---@field [any] any
CAMERASHAKE = {}

--- `false`
---@type boolean
CAN_USE_DBUI = nil

---@class G.CARRAT_MUSIC_STATES
---@field NONE number # `0`
---@field RACE number # `2`
---@field TRAINING number # `1`
---@field [any] any
CARRAT_MUSIC_STATES = {}

---@class G.CHARACTER_BUTTON_OFFSET
---@field default number # `-47`
---@field wanda number # `-51`
---@field waxwell number # `-45`
---@field webber number # `-45`
---@field wendy number # `-45`
---@field wilson number # `-51`
---@field winona number # `-49`
---@field wormwood number # `-53`
---@field wortox number # `-53`
---@field wurt number # `-45`
---@field [any] any
CHARACTER_BUTTON_OFFSET = {}

---@class G.CHARACTER_BUTTON_SCALE
---@field default number # `0.23`
---@field wurt number # `0.24`
---@field [any] any
CHARACTER_BUTTON_SCALE = {}

---@class G.CHARACTER_COLOURS
---@field default number[]
---@field walter number[]
---@field wanda number[]
---@field warly number[]
---@field waxwell number[]
---@field webber number[]
---@field wendy number[]
---@field wes number[]
---@field wickerbottom number[]
---@field willow number[]
---@field wilson number[]
---@field winona number[]
---@field wolfgang number[]
---@field woodie number[]
---@field wormwood number[]
---@field wortox number[]
---@field wurt number[]
---@field wx78 number[]
---@field [any] any
CHARACTER_COLOURS = {}

---@class G.CHARACTER_GENDERS
---@field FEMALE string[]
---@field MALE string[]
---@field NEUTRAL table
---@field PLURAL table
---@field ROBOT string[]
---@field [any] any
CHARACTER_GENDERS = {}

---@class G.CHARACTER_INGREDIENT
---@field HEALTH string # `"decrease_health"`
---@field MAX_HEALTH string # `"half_health"`
---@field MAX_SANITY string # `"half_sanity"`
---@field OLDAGE string # `"decrease_oldage"`
---@field SANITY string # `"decrease_sanity"`
---@field [any] any
CHARACTER_INGREDIENT = {}

--- `5`
---@type number
CHARACTER_INGREDIENT_SEG = nil

---@class G.CHARACTER_VIDEOS
---@field walter string[]
---@field wanda string[]
---@field warly string[]
---@field wathgrithr string[]
---@field waxwell string[]
---@field webber string[]
---@field wendy string[]
---@field wes string[]
---@field wickerbottom string[]
---@field willow string[]
---@field wilson string[]
---@field winona string[]
---@field wolfgang string[]
---@field woodie string[]
---@field wormwood string[]
---@field wortox string[]
---@field wurt string[]
---@field wx78 string[]
---@field [any] any
CHARACTER_VIDEOS = {}

---@class G.CHARLIERESIDUE_MAP_ACTIONS
---@field NONE number # `0`
---@field WORMHOLE number # `1`
---@field [any] any
CHARLIERESIDUE_MAP_ACTIONS = {}

--- `"bellefair"`
---@type string
CHATFONT = nil

--- `"bellefair_outline"`
---@type string
CHATFONT_OUTLINE = nil

---@class G.CHATPRIORITIES
---@field HIGH number # `2`
---@field LOW number # `1`
---@field MAX number # `3`
---@field NOCHAT number # `0`
---@field [any] any
CHATPRIORITIES = {}

---@class G.ChatTypes
---@field Announcement number # `3`
---@field ChatterMessage number # `7`
---@field CommandResponse number # `6`
---@field Emote number # `2`
---@field Message number # `1`
---@field SkinAnnouncement number # `4`
---@field SystemMessage number # `5`
---@field [any] any
ChatTypes = {}

--- `false`
---@type boolean
CHEATS_ENABLED = nil

---@class G.CLIENT_RPC
---@field AddSkillXP number # `1`
---@field LearnBuilderRecipe number # `2`
---@field LearnFertilizerStage number # `3`
---@field LearnFoodStats number # `4`
---@field LearnPlantStage number # `5`
---@field LearnRecipe number # `6`
---@field PostActivateHandshake number # `7`
---@field RecieveChatHistory number # `8`
---@field RecievePopupMessage number # `9`
---@field SetSkillActivatedState number # `10`
---@field ShowPopup number # `11`
---@field TakeOversizedPicture number # `12`
---@field TryToTeachScrapbookData number # `13`
---@field UpdateAccomplishment number # `14`
---@field UpdateCountAccomplishment number # `15`
---@field [any] any
CLIENT_RPC = {}

---@class G.CLIENTAUTHORITATIVESETTINGS
---@field PLATFORMHOPDELAY number # `0`
---@field [any] any
CLIENTAUTHORITATIVESETTINGS = {}

---@type table
CLOTHING_SFX = nil

---@class G.CLOTHING_SYMBOLS
---@field arm_lower boolean # `true`
---@field arm_lower_cuff boolean # `true`
---@field arm_skin boolean # `true`
---@field arm_upper boolean # `true`
---@field arm_upper_skin boolean # `true`
---@field foot boolean # `true`
---@field hand boolean # `true`
---@field hand_idle_wormwood boolean # `true`
---@field hand_wickerbottom boolean # `true`
---@field leg boolean # `true`
---@field skirt boolean # `true`
---@field tail boolean # `true`
---@field torso boolean # `true`
---@field torso_pelvis boolean # `true`
---@field [any] any
CLOTHING_SYMBOLS = {}

--- `100000`
---@type number
CLOUD_SAVES_SAVE_OFFSET = nil

--- `"ptmono"`
---@type string
CODEFONT = nil

---@class G.COLLISION
---@field BOAT_LIMITS number # `64`
---@field CHARACTERS number # `1024`
---@field FLYERS number # `2048`
---@field GIANTS number # `16384`
---@field GROUND number # `32`
---@field ITEMS number # `256`
---@field LAND_OCEAN_LIMITS number # `128`
---@field LIMITS number # `192`
---@field OBSTACLES number # `512`
---@field SANITY number # `4096`
---@field SMALLOBSTACLES number # `8192`
---@field WORLD number # `224`
---@field [any] any
COLLISION = {}

---@class G.COMMAND_PERMISSION
---@field ADMIN string # `"ADMIN"`
---@field MODERATOR string # `"MODERATOR"`
---@field USER string # `"USER"`
---@field [any] any
COMMAND_PERMISSION = {}

---@class G.COMMAND_RESULT
---@field ALLOW string # `"ALLOW"`
---@field DENY string # `"DENY"`
---@field DISABLED string # `"DISABLED"`
---@field INVALID string # `"INVALID"`
---@field VOTE string # `"VOTE"`
---@field [any] any
COMMAND_RESULT = {}

--- `3`
---@type number
CONTAINER_AUTOCLOSE_DISTANCE = nil

---@class G.CONTAINERTEST
---@field COOKING number # `1`
---@field NONE number # `0`
---@field PERISHABLE_FOOD number # `2`
---@field TELEPORTATO number # `3`
---@field [any] any
CONTAINERTEST = {}

--- `29`
---@type number
CONTROL_ACCEPT = nil

--- `4`
---@type number
CONTROL_ACTION = nil

--- `2`
---@type number
CONTROL_ATTACK = nil

--- `101`
---@type number
CONTROL_AXISALIGNEDPLACEMENT_CYCLEGRID = nil

--- `100`
---@type number
CONTROL_AXISALIGNEDPLACEMENT_TOGGLEMOD = nil

--- `90`
---@type number
CONTROL_CAM_AND_INV_MODIFIER = nil

--- `30`
---@type number
CONTROL_CANCEL = nil

--- `91`
---@type number
CONTROL_CHARACTER_COMMAND_WHEEL = nil

--- `57`
---@type number
CONTROL_CONTROLLER_ACTION = nil

--- `58`
---@type number
CONTROL_CONTROLLER_ALTACTION = nil

--- `56`
---@type number
CONTROL_CONTROLLER_ATTACK = nil

--- `74`
---@type number
CONTROL_CRAFTING_MODIFIER = nil

--- `75`
---@type number
CONTROL_CRAFTING_PINLEFT = nil

--- `76`
---@type number
CONTROL_CRAFTING_PINRIGHT = nil

--- `102`
---@type number
CONTROL_CUSTOM_START = nil

--- `26`
---@type number
CONTROL_FOCUS_DOWN = nil

--- `27`
---@type number
CONTROL_FOCUS_LEFT = nil

--- `28`
---@type number
CONTROL_FOCUS_RIGHT = nil

--- `25`
---@type number
CONTROL_FOCUS_UP = nil

--- `39`
---@type number
CONTROL_FORCE_ATTACK = nil

--- `38`
---@type number
CONTROL_FORCE_INSPECT = nil

--- `41`
---@type number
CONTROL_FORCE_STACK = nil

--- `40`
---@type number
CONTROL_FORCE_TRADE = nil

--- `3`
---@type number
CONTROL_INSPECT = nil

--- `72`
---@type number
CONTROL_INSPECT_SELF = nil

--- `15`
---@type number
CONTROL_INV_1 = nil

--- `24`
---@type number
CONTROL_INV_10 = nil

--- `77`
---@type number
CONTROL_INV_11 = nil

--- `78`
---@type number
CONTROL_INV_12 = nil

--- `79`
---@type number
CONTROL_INV_13 = nil

--- `80`
---@type number
CONTROL_INV_14 = nil

--- `81`
---@type number
CONTROL_INV_15 = nil

--- `16`
---@type number
CONTROL_INV_2 = nil

--- `17`
---@type number
CONTROL_INV_3 = nil

--- `18`
---@type number
CONTROL_INV_4 = nil

--- `19`
---@type number
CONTROL_INV_5 = nil

--- `20`
---@type number
CONTROL_INV_6 = nil

--- `21`
---@type number
CONTROL_INV_7 = nil

--- `22`
---@type number
CONTROL_INV_8 = nil

--- `23`
---@type number
CONTROL_INV_9 = nil

--- `50`
---@type number
CONTROL_INVENTORY_DOWN = nil

--- `54`
---@type number
CONTROL_INVENTORY_DROP = nil

--- `51`
---@type number
CONTROL_INVENTORY_EXAMINE = nil

--- `47`
---@type number
CONTROL_INVENTORY_LEFT = nil

--- `48`
---@type number
CONTROL_INVENTORY_RIGHT = nil

--- `49`
---@type number
CONTROL_INVENTORY_UP = nil

--- `53`
---@type number
CONTROL_INVENTORY_USEONSCENE = nil

--- `52`
---@type number
CONTROL_INVENTORY_USEONSELF = nil

--- `14`
---@type number
CONTROL_MAP = nil

--- `60`
---@type number
CONTROL_MAP_ZOOM_IN = nil

--- `61`
---@type number
CONTROL_MAP_ZOOM_OUT = nil

--- `83`
---@type number
CONTROL_MENU_BACK = nil

--- `85`
---@type number
CONTROL_MENU_L2 = nil

--- `68`
---@type number
CONTROL_MENU_MISC_1 = nil

--- `69`
---@type number
CONTROL_MENU_MISC_2 = nil

--- `70`
---@type number
CONTROL_MENU_MISC_3 = nil

--- `71`
---@type number
CONTROL_MENU_MISC_4 = nil

--- `86`
---@type number
CONTROL_MENU_R2 = nil

--- `84`
---@type number
CONTROL_MENU_START = nil

--- `6`
---@type number
CONTROL_MOVE_DOWN = nil

--- `7`
---@type number
CONTROL_MOVE_LEFT = nil

--- `8`
---@type number
CONTROL_MOVE_RIGHT = nil

--- `5`
---@type number
CONTROL_MOVE_UP = nil

--- `34`
---@type number
CONTROL_NEXTVALUE = nil

--- `87`
---@type number
CONTROL_OPEN_COMMAND_WHEEL = nil

--- `46`
---@type number
CONTROL_OPEN_CRAFTING = nil

--- `42`
---@type number
CONTROL_OPEN_DEBUG_CONSOLE = nil

--- `-1`
---@type number
CONTROL_OPEN_DEBUG_MENU = nil

--- `45`
---@type number
CONTROL_OPEN_INVENTORY = nil

--- `13`
---@type number
CONTROL_PAUSE = nil

--- `97`
---@type number
CONTROL_PRESET_DPAD_DOWN = nil

--- `98`
---@type number
CONTROL_PRESET_DPAD_LEFT = nil

--- `99`
---@type number
CONTROL_PRESET_DPAD_RIGHT = nil

--- `96`
---@type number
CONTROL_PRESET_DPAD_UP = nil

--- `93`
---@type number
CONTROL_PRESET_RSTICK_DOWN = nil

--- `94`
---@type number
CONTROL_PRESET_RSTICK_LEFT = nil

--- `95`
---@type number
CONTROL_PRESET_RSTICK_RIGHT = nil

--- `92`
---@type number
CONTROL_PRESET_RSTICK_UP = nil

--- `33`
---@type number
CONTROL_PREVVALUE = nil

--- `0`
---@type number
CONTROL_PRIMARY = nil

--- `55`
---@type number
CONTROL_PUTSTACK = nil

--- `11`
---@type number
CONTROL_ROTATE_LEFT = nil

--- `12`
---@type number
CONTROL_ROTATE_RIGHT = nil

--- `1`
---@type number
CONTROL_SCHEME_CAM_AND_INV = nil

--- `31`
---@type number
CONTROL_SCROLLBACK = nil

--- `32`
---@type number
CONTROL_SCROLLFWD = nil

--- `1`
---@type number
CONTROL_SECONDARY = nil

--- `73`
---@type number
CONTROL_SERVER_PAUSE = nil

--- `67`
---@type number
CONTROL_SHOW_PLAYER_STATUS = nil

--- `68`
---@type number
CONTROL_SKIN_PRESETS = nil

--- `35`
---@type number
CONTROL_SPLITSTACK = nil

--- `82`
---@type number
CONTROL_START_EMOJI = nil

--- `89`
---@type number
CONTROL_TARGET_CYCLE = nil

--- `88`
---@type number
CONTROL_TARGET_LOCK = nil

--- `44`
---@type number
CONTROL_TOGGLE_DEBUGRENDER = nil

--- `43`
---@type number
CONTROL_TOGGLE_LOG = nil

--- `66`
---@type number
CONTROL_TOGGLE_PLAYER_STATUS = nil

--- `63`
---@type number
CONTROL_TOGGLE_SAY = nil

--- `65`
---@type number
CONTROL_TOGGLE_SLASH_COMMAND = nil

--- `64`
---@type number
CONTROL_TOGGLE_WHISPER = nil

--- `36`
---@type number
CONTROL_TRADEITEM = nil

--- `37`
---@type number
CONTROL_TRADESTACK = nil

--- `59`
---@type number
CONTROL_USE_ITEM_ON_ITEM = nil

--- `9`
---@type number
CONTROL_ZOOM_IN = nil

--- `10`
---@type number
CONTROL_ZOOM_OUT = nil

---@class G.COOKER_INGREDIENT_MEDIUM
---@field fish number # `1`
---@field meat number # `1`
---@field [any] any
COOKER_INGREDIENT_MEDIUM = {}

---@class G.COOKER_INGREDIENT_MEDIUM_ICE
---@field fish number # `1`
---@field frozen number # `1`
---@field meat number # `1`
---@field [any] any
COOKER_INGREDIENT_MEDIUM_ICE = {}

---@class G.COOKER_INGREDIENT_SMALL
---@field fish number # `0.5`
---@field meat number # `0.5`
---@field [any] any
COOKER_INGREDIENT_SMALL = {}

--- `"images/crafting_menu.xml"`
---@type string
CRAFTING_ATLAS = nil

--- `"images/crafting_menu_icons.xml"`
---@type string
CRAFTING_ICONS_ATLAS = nil

---@type string[]
CRAFTINGSTATION_LIMITED_RECIPES = nil

--- `10`
---@type number
CRAFTINGSTATION_LIMITED_RECIPES_COUNT = nil

---@class G.CRAFTINGSTATION_LIMITED_RECIPES_LOOKUPS
---@field wanderingtradershop_bluegem number # `9`
---@field wanderingtradershop_cutgrass number # `2`
---@field wanderingtradershop_cutreeds number # `5`
---@field wanderingtradershop_flint number # `4`
---@field wanderingtradershop_gears number # `1`
---@field wanderingtradershop_livinglog number # `7`
---@field wanderingtradershop_moonglass number # `10`
---@field wanderingtradershop_pigskin number # `6`
---@field wanderingtradershop_redgem number # `8`
---@field wanderingtradershop_twigs number # `3`
---@field [any] any
CRAFTINGSTATION_LIMITED_RECIPES_LOOKUPS = {}

--- `1`
---@type number
CURRENT_BETA = nil

---@class G.CUSTOM_RECIPETABS
---@field [any] any
CUSTOM_RECIPETABS = {}

---@class G.CUSTOM_RECIPETABS.BALLOONOMANCY
---@field icon string # `"tab_balloonomancy.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field owner_tag string # `"balloonomancer"`
---@field sort number # `999`
---@field str string # `"BALLOONOMANCY"`
---@field [any] any
CUSTOM_RECIPETABS.BALLOONOMANCY = {}

---@class G.CUSTOM_RECIPETABS.BATTLESONGS
---@field icon string # `"tab_battlesongs.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field owner_tag string # `"battlesinger"`
---@field sort number # `999`
---@field str string # `"BATTLESONGS"`
---@field [any] any
CUSTOM_RECIPETABS.BATTLESONGS = {}

---@class G.CUSTOM_RECIPETABS.BOOKS
---@field icon string # `"tab_book.tex"`
---@field owner_tag string # `"bookbuilder"`
---@field sort number # `999`
---@field str string # `"BOOKS"`
---@field [any] any
CUSTOM_RECIPETABS.BOOKS = {}

---@class G.CUSTOM_RECIPETABS.CLOCKMAKER
---@field icon string # `"tab_clockmaker.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field owner_tag string # `"clockmaker"`
---@field sort number # `999`
---@field str string # `"CLOCKMAKER"`
---@field [any] any
CUSTOM_RECIPETABS.CLOCKMAKER = {}

---@class G.CUSTOM_RECIPETABS.ELIXIRBREWING
---@field icon string # `"tab_elixirbrewing.tex"`
---@field owner_tag string # `"elixirbrewer"`
---@field sort number # `999`
---@field str string # `"ELIXIRBREWING"`
---@field [any] any
CUSTOM_RECIPETABS.ELIXIRBREWING = {}

---@class G.CUSTOM_RECIPETABS.ENGINEERING
---@field icon string # `"tab_engineering.tex"`
---@field owner_tag string # `"handyperson"`
---@field sort number # `999`
---@field str string # `"ENGINEERING"`
---@field [any] any
CUSTOM_RECIPETABS.ENGINEERING = {}

---@class G.CUSTOM_RECIPETABS.NATURE
---@field icon string # `"tab_nature.tex"`
---@field owner_tag string # `"plantkin"`
---@field sort number # `999`
---@field str string # `"NATURE"`
---@field [any] any
CUSTOM_RECIPETABS.NATURE = {}

---@class G.CUSTOM_RECIPETABS.SHADOW
---@field icon string # `"tab_shadow.tex"`
---@field owner_tag string # `"shadowmagic"`
---@field sort number # `999`
---@field str string # `"SHADOW"`
---@field [any] any
CUSTOM_RECIPETABS.SHADOW = {}

---@class G.CUSTOM_RECIPETABS.SLINGSHOTAMMO
---@field icon string # `"tab_slingshot.tex"`
---@field owner_tag string # `"pebblemaker"`
---@field sort number # `999`
---@field str string # `"SLINGSHOTAMMO"`
---@field [any] any
CUSTOM_RECIPETABS.SLINGSHOTAMMO = {}

---@class G.CUSTOM_RECIPETABS.SPIDERCRAFT
---@field icon string # `"tab_spidercraft.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field owner_tag string # `"spiderwhisperer"`
---@field sort number # `999`
---@field str string # `"SPIDERCRAFT"`
---@field [any] any
CUSTOM_RECIPETABS.SPIDERCRAFT = {}

---@class G.CUSTOM_RECIPETABS.STRONGMAN
---@field icon string # `"tab_strongman.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field owner_tag string # `"strongman"`
---@field sort number # `999`
---@field str string # `"STRONGMAN"`
---@field [any] any
CUSTOM_RECIPETABS.STRONGMAN = {}

---@type number[]
DARKGREY = nil

--- `false`
---@type boolean
DEBUG_MENU_ENABLED = nil

--- `false`
---@type boolean
DEBUGGER_ENABLED = nil

--- `true`
---@type boolean
DEBUGRENDER_ENABLED = nil

---@type string[]
DEFAULT_FALLBACK_TABLE = nil

---@type string[]
DEFAULT_FALLBACK_TABLE_OUTLINE = nil

--- `"survival"`
---@type string
DEFAULT_GAME_MODE = nil

--- `"127.0.0.1"`
---@type string
DEFAULT_JOIN_IP = nil

--- `"forest"`
---@type string
DEFAULT_LOCATION = nil

---@type number[]
DEFAULT_PLAYER_COLOUR = nil

--- `"/server_save"`
---@type string
DEFAULT_SERVER_SAVE_FILE = nil

---@type number[]
DEFAULT_SKIN_COLOR = nil

--- `55`
---@type number
DEFAULT_TITLE_SIZE = nil

--- `"opensans"`
---@type string
DEFAULTFONT = nil

--- `0.017453292519943`
---@type number
DEGREES = nil

--- `false`
---@type boolean
DEMO_QUITTING = nil

---@class G.DEPLOYMODE
---@field ANYWHERE number # `2`
---@field CUSTOM number # `7`
---@field DEFAULT number # `1`
---@field MAST number # `7`
---@field NONE number # `0`
---@field PLANT number # `4`
---@field TURF number # `3`
---@field WALL number # `5`
---@field WATER number # `6`
---@field [any] any
DEPLOYMODE = {}

---@class G.DEPLOYSPACING
---@field DEFAULT number # `0`
---@field LARGE number # `5`
---@field LESS number # `2`
---@field MEDIUM number # `1`
---@field NONE number # `3`
---@field ONEPOINTFIVE number # `6`
---@field PLACER_DEFAULT number # `4`
---@field [any] any
DEPLOYSPACING = {}

---@type table
DEPLOYSPACING_RADIUS = nil

--- `"opensans"`
---@type string
DIALOGFONT = nil

--- `false`
---@type boolean
DISABLE_MOD_WARNING = nil

--- `1.2`
---@type number
DISAPPEAR_COLOR_MULT = nil

--- `2`
---@type number
DISAPPEAR_TIME = nil

---@type number[]
DLC_LIST = nil

--- `219740`
---@type number
DONT_STARVE_APPID = nil

--- `322330`
---@type number
DONT_STARVE_TOGETHER_APPID = nil

--- `3`
---@type number
DOUBLE_CLICK_POS_THRESHOLD = nil

--- `0.5`
---@type number
DOUBLE_CLICK_TIMEOUT = nil

---@type string[]
DST_CHARACTERLIST = nil

---@type string[]
DST_NPCCHATTERLIST = nil

---@class G.EDIBLE_VALUES_MEDIUM_MEAT
---@field foodtype string # `"MEAT"`
---@field health number # `8`
---@field hunger number # `25`
---@field sanity number # `0`
---@field [any] any
EDIBLE_VALUES_MEDIUM_MEAT = {}

---@class G.EDIBLE_VALUES_MEDIUM_VEGGIE
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `25`
---@field sanity number # `0`
---@field [any] any
EDIBLE_VALUES_MEDIUM_VEGGIE = {}

---@class G.EDIBLE_VALUES_PLANTMEAT
---@field foodtype string # `"MEAT"`
---@field health number # `0`
---@field hunger number # `12.5`
---@field sanity number # `-10`
---@field [any] any
EDIBLE_VALUES_PLANTMEAT = {}

---@class G.EDIBLE_VALUES_SMALL_MEAT
---@field foodtype string # `"MEAT"`
---@field health number # `1`
---@field hunger number # `12.5`
---@field sanity number # `0`
---@field [any] any
EDIBLE_VALUES_SMALL_MEAT = {}

---@class G.EDIBLE_VALUES_SMALL_VEGGIE
---@field foodtype string # `"VEGGIE"`
---@field health number # `3`
---@field hunger number # `12.5`
---@field sanity number # `0`
---@field [any] any
EDIBLE_VALUES_SMALL_VEGGIE = {}

--- `0.39269908169872`
---@type number
EIGHTHPI = nil

---@class G.EMOTE_ITEMS
---@field [any] any
EMOTE_ITEMS = {}

---@class G.EMOTE_ITEMS.emote_carol
---@field cmd_name string # `"carol"`
---@field rarity string # `"Reward"`
---@field release_group number # `36`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_carol = {}

---@class G.EMOTE_ITEMS.emote_carol.data
---@field anim string[]
---@field fx boolean # `false`
---@field item_type string # `"emote_carol"`
---@field loop boolean # `true`
---@field mounted boolean # `true`
---@field mountsound string # `"sleep"`
---@field mountsound2 string # `"grunt"`
---@field mountsound2delay number # `1.8`
---@field mountsound2period number # `2.4`
---@field mountsounddelay number # `0.65`
---@field mountsoundperiod number # `2.4`
---@field requires_validation boolean # `true`
---@field sounddelay number # `0.8`
---@field soundlooped boolean # `true`
---@field soundoverride string # `"carol"`
---@field tags string[]
---@field [any] any
EMOTE_ITEMS.emote_carol.data = {}

---@class G.EMOTE_ITEMS.emote_dance_chicken
---@field cmd_name string # `"chicken"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_dance_chicken = {}

---@class G.EMOTE_ITEMS.emote_dance_chicken.data
---@field anim string[]
---@field fx boolean # `false`
---@field item_type string # `"emote_dance_chicken"`
---@field loop boolean # `true`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field tags string[]
---@field [any] any
EMOTE_ITEMS.emote_dance_chicken.data = {}

---@class G.EMOTE_ITEMS.emote_dance_robot
---@field cmd_name string # `"robot"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_dance_robot = {}

---@class G.EMOTE_ITEMS.emote_dance_robot.data
---@field anim string[]
---@field fx boolean # `false`
---@field item_type string # `"emote_dance_robot"`
---@field loop boolean # `true`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field tags string[]
---@field [any] any
EMOTE_ITEMS.emote_dance_robot.data = {}

---@class G.EMOTE_ITEMS.emote_dance_step
---@field cmd_name string # `"step"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_dance_step = {}

---@class G.EMOTE_ITEMS.emote_dance_step.data
---@field anim string[]
---@field fx boolean # `false`
---@field item_type string # `"emote_dance_step"`
---@field loop boolean # `true`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field tags string[]
---@field [any] any
EMOTE_ITEMS.emote_dance_step.data = {}

---@class G.EMOTE_ITEMS.emote_fistshake
---@field cmd_name string # `"fistshake"`
---@field rarity string # `"Reward"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_fistshake = {}

---@class G.EMOTE_ITEMS.emote_fistshake.data
---@field anim string # `"emote_fistshake"`
---@field fx boolean # `false`
---@field item_type string # `"emote_fistshake"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field sitting boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_fistshake.data = {}

---@class G.EMOTE_ITEMS.emote_flex
---@field cmd_name string # `"flex"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_flex = {}

---@class G.EMOTE_ITEMS.emote_flex.data
---@field anim string # `"emote_flex"`
---@field fx boolean # `false`
---@field item_type string # `"emote_flex"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field sitting boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_flex.data = {}

---@class G.EMOTE_ITEMS.emote_impatient
---@field cmd_name string # `"impatient"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_impatient = {}

---@class G.EMOTE_ITEMS.emote_impatient.data
---@field anim string # `"emote_impatient"`
---@field fx boolean # `false`
---@field item_type string # `"emote_impatient"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_impatient.data = {}

---@class G.EMOTE_ITEMS.emote_jumpcheer
---@field cmd_name string # `"cheer"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_jumpcheer = {}

---@class G.EMOTE_ITEMS.emote_jumpcheer.data
---@field anim string # `"emote_jumpcheer"`
---@field fx boolean # `false`
---@field item_type string # `"emote_jumpcheer"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_jumpcheer.data = {}

---@class G.EMOTE_ITEMS.emote_laugh
---@field cmd_name string # `"laugh"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_laugh = {}

---@class G.EMOTE_ITEMS.emote_laugh.data
---@field anim string # `"emote_laugh"`
---@field fx boolean # `false`
---@field item_type string # `"emote_laugh"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field sitting boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_laugh.data = {}

---@class G.EMOTE_ITEMS.emote_shrug
---@field cmd_name string # `"shrug"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_shrug = {}

---@class G.EMOTE_ITEMS.emote_shrug.data
---@field anim string # `"emote_shrug"`
---@field fx boolean # `false`
---@field item_type string # `"emote_shrug"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_shrug.data = {}

---@class G.EMOTE_ITEMS.emote_sleepy
---@field aliases string[]
---@field cmd_name string # `"sleepy"`
---@field rarity string # `"Reward"`
---@field release_group number # `20`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_sleepy = {}

---@class G.EMOTE_ITEMS.emote_sleepy.data
---@field anim string # `"emote_sleepy"`
---@field fx boolean # `false`
---@field item_type string # `"emote_sleepy"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field mountsound string # `"curious"`
---@field mountsounddelay number # `0.88`
---@field requires_validation boolean # `true`
---@field sitting boolean # `true`
---@field sounddelay number # `0.26666666666667`
---@field soundoverride string # `"eye_rub_vo"`
---@field [any] any
EMOTE_ITEMS.emote_sleepy.data = {}

---@class G.EMOTE_ITEMS.emote_slowclap
---@field cmd_name string # `"slowclap"`
---@field rarity string # `"Distinguished"`
---@field rarity_modifier string # `"Woven"`
---@field release_group number # `32`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_slowclap = {}

---@class G.EMOTE_ITEMS.emote_slowclap.data
---@field anim string # `"emote_slowclap"`
---@field fx boolean # `false`
---@field item_type string # `"emote_slowclap"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field requires_validation boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_slowclap.data = {}

---@class G.EMOTE_ITEMS.emote_swoon
---@field cmd_name string # `"swoon"`
---@field rarity string # `"Loyal"`
---@field release_group number # `24`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_swoon = {}

---@class G.EMOTE_ITEMS.emote_swoon.data
---@field anim string # `"emote_swoon"`
---@field fx boolean # `false`
---@field item_type string # `"emote_swoon"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field mountsound string # `"curious"`
---@field requires_validation boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_swoon.data = {}

---@class G.EMOTE_ITEMS.emote_tiphat
---@field cmd_name string # `"tiphat"`
---@field rarity string # `"Reward"`
---@field release_group number # `167`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_tiphat = {}

---@class G.EMOTE_ITEMS.emote_tiphat.data
---@field anim string # `"emote_hat_tip"`
---@field fx boolean # `false`
---@field item_type string # `"emote_tiphat"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field needshat boolean # `true`
---@field requires_validation boolean # `true`
---@field [any] any
EMOTE_ITEMS.emote_tiphat.data = {}

---@class G.EMOTE_ITEMS.emote_yawn
---@field cmd_name string # `"yawn"`
---@field rarity string # `"Reward"`
---@field release_group number # `20`
---@field skin_tags string[]
---@field type string # `"emote"`
---@field [any] any
EMOTE_ITEMS.emote_yawn = {}

---@class G.EMOTE_ITEMS.emote_yawn.data
---@field anim string # `"emote_yawn"`
---@field fx boolean # `false`
---@field item_type string # `"emote_yawn"`
---@field loop boolean # `false`
---@field mounted boolean # `true`
---@field mountsound string # `"yell"`
---@field mountsounddelay number # `0.1`
---@field requires_validation boolean # `true`
---@field sounddelay number # `0.5`
---@field soundoverride string # `"yawn"`
---@field [any] any
EMOTE_ITEMS.emote_yawn.data = {}

---@class G.EMOTE_TYPE
---@field ACTION number # `1`
---@field EMOTION number # `0`
---@field UNLOCKABLE number # `2`
---@field [any] any
EMOTE_TYPE = {}

--- `true`
---@type boolean
ENCODE_SAVES = nil

---@class G.ENTITLEMENTLOOKUPS
---@field [any] any
ENTITLEMENTLOOKUPS = {}

---@class G.ENTITLEMENTLOOKUPS.PSN
---@field DXWAND string # `"pack_wanda_deluxe"`
---@field DXWORM string # `"pack_wormwood_deluxe"`
---@field DXWORT string # `"pack_wortox_deluxe"`
---@field DXWURT string # `"pack_wurt_deluxe"`
---@field FANTAS string # `"pack_fantasy_items"`
---@field FORGWP string # `"pack_forge_weapons"`
---@field WELCOM string # `"pack_boomerang_psn"`
---@field [any] any
ENTITLEMENTLOOKUPS.PSN = {}

--- `64`
---@type number
ENTITY_POPIN_RADIUS = nil

--- `4096`
---@type number
ENTITY_POPIN_RADIUS_SQ = nil

--- `76.8`
---@type number
ENTITY_POPOUT_RADIUS = nil

--- `5898.24`
---@type number
ENTITY_POPOUT_RADIUS_SQ = nil

---@class G.EQUIPMENTSETNAMES
---@field DREADSTONE string # `"dreadstone"`
---@field LUNARPLANT string # `"lunarplant"`
---@field VOIDCLOTH string # `"voidcloth"`
---@field YOTH_KNIGHT string # `"yoth_knight"`
---@field YOTH_PRINCESS string # `"yoth_princess"`
---@field [any] any
EQUIPMENTSETNAMES = {}

---@class G.EQUIPSLOTS
---@field BEARD string # `"beard"`
---@field BODY string # `"body"`
---@field HANDS string # `"hands"`
---@field HEAD string # `"head"`
---@field [any] any
EQUIPSLOTS = {}

---@class G.EQUIVALENT_ATTUNABLE_TAGS
---@field gravestoneresurrector string # `"remoteresurrector"`
---@field remoteresurrector string # `"gravestoneresurrector"`
---@field [any] any
EQUIVALENT_ATTUNABLE_TAGS = {}

---@class G.EVENT_ICONS
---@field event_forge string[]
---@field event_hallowed string[]
---@field event_ice string[]
---@field event_quagmire string[]
---@field event_yotv string[]
---@field event_yule string[]
---@field [any] any
EVENT_ICONS = {}

---@class G.EVENTSERVER_LEVEL_LOCATIONS
---@field LAVAARENA string[]
---@field QUAGMIRE string[]
---@field [any] any
EVENTSERVER_LEVEL_LOCATIONS = {}

--- `3`
---@type number
FACING_DOWN = nil

--- `7`
---@type number
FACING_DOWNLEFT = nil

--- `6`
---@type number
FACING_DOWNRIGHT = nil

--- `2`
---@type number
FACING_LEFT = nil

--- `8`
---@type number
FACING_NONE = nil

--- `0`
---@type number
FACING_RIGHT = nil

--- `1`
---@type number
FACING_UP = nil

--- `5`
---@type number
FACING_UPLEFT = nil

--- `4`
---@type number
FACING_UPRIGHT = nil

--- `true`
---@type boolean
FADE_IN = nil

--- `false`
---@type boolean
FADE_OUT = nil

---@type number[]
FADE_WHITE_COLOUR = nil

--- `"FAILED"`
---@type string
FAILED = nil

--- `"fallback_font"`
---@type string
FALLBACK_FONT = nil

--- `"fallback_font_full"`
---@type string
FALLBACK_FONT_FULL = nil

--- `"fallback_font_full_outline"`
---@type string
FALLBACK_FONT_FULL_OUTLINE = nil

--- `"fallback_font_outline"`
---@type string
FALLBACK_FONT_OUTLINE = nil

---@class G.FALLINGREASON
---@field OCEAN string # `"ocean"`
---@field VOID string # `"void"`
---@field [any] any
FALLINGREASON = {}

---@class G.FALLOFF_IDS
---@field DOCK_FALLOFF number # `2`
---@field FALLOFF number # `1`
---@field INVISIBLE number # `4`
---@field OCEANICE_FALLOFF number # `3`
---@field [any] any
FALLOFF_IDS = {}

---@class G.FARM_PLANT_STRESS
---@field HIGH number # `4`
---@field LOW number # `2`
---@field MODERATE number # `3`
---@field NONE number # `1`
---@field [any] any
FARM_PLANT_STRESS = {}

--- `"dontstarve/music/music_FE_yoth2026"`
---@type string
FE_MUSIC = nil

---@type string[]
FESTIVAL_EVENT_BACKEND_PREFABS = nil

---@type string[]
FESTIVAL_EVENT_FRONTEND_PREFABS = nil

---@type string[]
FESTIVAL_EVENT_GLOBAL_PREFABS = nil

---@class G.FESTIVAL_EVENT_MUSIC
---@field [any] any
FESTIVAL_EVENT_MUSIC = {}

---@class G.FESTIVAL_EVENT_MUSIC.lavaarena
---@field bank string # `"lava_arena.fsb"`
---@field sound string # `"dontstarve/music/lava_arena/FE_1_2"`
---@field [any] any
FESTIVAL_EVENT_MUSIC.lavaarena = {}

---@class G.FESTIVAL_EVENT_MUSIC.quagmire
---@field bank string # `"quagmire.fsb"`
---@field sound string # `"dontstarve/quagmire/music/FE"`
---@field [any] any
FESTIVAL_EVENT_MUSIC.quagmire = {}

---@class G.FESTIVAL_EVENTS
---@field LAVAARENA string # `"lavaarena"`
---@field NONE string # `"none"`
---@field QUAGMIRE string # `"quagmire"`
---@field [any] any
FESTIVAL_EVENTS = {}

---@class G.FILTER_MODE
---@field ANISOTROPIC number # `2`
---@field LINEAR number # `1`
---@field NONE number # `3`
---@field POINT number # `0`
---@field [any] any
FILTER_MODE = {}

---@class G.FINAL_UNLOCK_DATA
---@field level number # `10`
---@field percent number # `1`
---@field unlock_order string[]
---@field [any] any
FINAL_UNLOCK_DATA = {}

--- `7`
---@type number
FINALOFFSET_MAX = nil

--- `-7`
---@type number
FINALOFFSET_MIN = nil

---@type ({ adjustadvance: number, alias: string, fallback: string[], filename: string, disable_color: nil }|{ alias: string, disable_color: boolean, filename: string, fallback: nil, adjustadvance: nil }|{ alias: string, fallback: string[], filename: string, adjustadvance: nil, disable_color: nil }|{ alias: string, filename: string, fallback: nil, adjustadvance: nil, disable_color: nil })[]
FONTS = nil

---@class G.FOODGROUP
---@field [any] any
FOODGROUP = {}

---@class G.FOODGROUP.BEARGER
---@field name string # `"BEARGER"`
---@field types string[]
---@field [any] any
FOODGROUP.BEARGER = {}

---@class G.FOODGROUP.BERRIES_AND_SEEDS
---@field name string # `"BERRIES_AND_SEEDS"`
---@field types string[]
---@field [any] any
FOODGROUP.BERRIES_AND_SEEDS = {}

---@class G.FOODGROUP.MOOSE
---@field name string # `"MOOSE"`
---@field types string[]
---@field [any] any
FOODGROUP.MOOSE = {}

---@class G.FOODGROUP.OMNI
---@field name string # `"OMNI"`
---@field types string[]
---@field [any] any
FOODGROUP.OMNI = {}

---@class G.FOODGROUP.VEGETARIAN
---@field name string # `"VEGETARIAN"`
---@field types string[]
---@field [any] any
FOODGROUP.VEGETARIAN = {}

---@class G.FOODTYPE
---@field BERRY string # `"BERRY"`
---@field BURNT string # `"BURNT"`
---@field CORPSE string # `"CORPSE"`
---@field ELEMENTAL string # `"ELEMENTAL"`
---@field GEARS string # `"GEARS"`
---@field GENERIC string # `"GENERIC"`
---@field GOODIES string # `"GOODIES"`
---@field HORRIBLE string # `"HORRIBLE"`
---@field INSECT string # `"INSECT"`
---@field LUNAR_SHARDS string # `"LUNAR_SHARDS"`
---@field MEAT string # `"MEAT"`
---@field MIASMA string # `"MIASMA"`
---@field MONSTER string # `"MONSTER"`
---@field NITRE string # `"NITRE"`
---@field RAW string # `"RAW"`
---@field ROUGHAGE string # `"ROUGHAGE"`
---@field SEEDS string # `"SEEDS"`
---@field VEGGIE string # `"VEGGIE"`
---@field WOOD string # `"WOOD"`
---@field [any] any
FOODTYPE = {}

---@class G.FORGEMATERIALS
---@field LUNARPLANT string # `"lunarplant"`
---@field VOIDCLOTH string # `"voidcloth"`
---@field WAGPUNKBITS string # `"wagpunk_bits"`
---@field [any] any
FORGEMATERIALS = {}

--- `0.033333333333333`
---@type number
FRAMES = nil

---@type number[]
FRONTEND_CHARACTER_CLOSE_COLOUR = nil

---@type number[]
FRONTEND_CHARACTER_FAR_COLOUR = nil

---@type number[]
FRONTEND_PORTAL_COLOUR = nil

---@type string[]
FRONTEND_PREFABS = nil

---@type number[]
FRONTEND_SMOKE_COLOUR = nil

---@type number[]
FRONTEND_TITLE_COLOUR = nil

---@class G.FUELTYPE
---@field BURNABLE string # `"BURNABLE"`
---@field CAVE string # `"CAVE"`
---@field CHEMICAL string # `"CHEMICAL"`
---@field LIGHTER string # `"LIGHTER"`
---@field MAGIC string # `"MAGIC"`
---@field NIGHTMARE string # `"NIGHTMARE"`
---@field ONEMANBAND string # `"ONEMANBAND"`
---@field PIGTORCH string # `"PIGTORCH"`
---@field USAGE string # `"USAGE"`
---@field WORMLIGHT string # `"WORMLIGHT"`
---@field [any] any
FUELTYPE = {}

---@class G.GAME_MODES
---@field [any] any
GAME_MODES = {}

---@class G.GAME_MODES.lavaarena
---@field cloudcolour number[]
---@field description string # `""`
---@field drop_everything_on_despawn boolean # `true`
---@field ghost_enabled boolean # `false`
---@field ghost_sanity_drain boolean # `false`
---@field hide_received_gifts boolean # `true`
---@field hide_worldgen_loading_screen boolean # `true`
---@field internal boolean # `true`
---@field level_type string # `"LAVAARENA"`
---@field lobbywaitforallplayers boolean # `true`
---@field mod_game_mode boolean # `false`
---@field no_air_attack boolean # `true`
---@field no_avatar_popup boolean # `true`
---@field no_crafting boolean # `true`
---@field no_hunger boolean # `true`
---@field no_minimap boolean # `true`
---@field no_morgue_record boolean # `true`
---@field no_sanity boolean # `true`
---@field override_item_slots number # `0`
---@field override_lobby_music string # `"dontstarve/music/lava_arena/FE2"`
---@field override_normal_mix string # `"lavaarena_normal"`
---@field portal_rez boolean # `false`
---@field resource_renewal boolean # `false`
---@field revivable_corpse boolean # `true`
---@field skin_tag string # `"LAVA"`
---@field spawn_mode string # `"fixed"`
---@field spectator_corpse boolean # `true`
---@field text string # `""`
---@field [any] any
GAME_MODES.lavaarena = {}

---@class G.GAME_MODES.quagmire
---@field description string # `""`
---@field disable_bird_mercy_items boolean # `true`
---@field disable_transplanting boolean # `true`
---@field drop_everything_on_despawn boolean # `true`
---@field eventannouncer_offset number # `-40`
---@field ghost_enabled boolean # `false`
---@field ghost_sanity_drain boolean # `false`
---@field hide_received_gifts boolean # `true`
---@field hide_worldgen_loading_screen boolean # `true`
---@field hud_atlas string # `"images/quagmire_hud.xml"`
---@field icons_use_cc boolean # `true`
---@field internal boolean # `true`
---@field level_type string # `"QUAGMIRE"`
---@field lobbywaitforallplayers boolean # `true`
---@field max_players number # `3`
---@field mod_game_mode boolean # `false`
---@field no_air_attack boolean # `true`
---@field no_avatar_popup boolean # `true`
---@field no_eating boolean # `true`
---@field no_hunger boolean # `true`
---@field no_minimap boolean # `false`
---@field no_morgue_record boolean # `true`
---@field no_sanity boolean # `true`
---@field no_temperature boolean # `true`
---@field non_item_equips boolean # `true`
---@field override_farm_till_spacing number # `1`
---@field override_item_slots number # `4`
---@field override_lobby_music string # `"dontstarve/quagmire/music/FE"`
---@field override_normal_mix string # `"lavaarena_normal"`
---@field portal_rez boolean # `true`
---@field resource_renewal boolean # `false`
---@field revivable_corpse boolean # `true`
---@field skin_tag string # `"VICTORIAN"`
---@field spawn_mode string # `"fixed"`
---@field text string # `""`
---@field [any] any
GAME_MODES.quagmire = {}

---@class G.GAME_MODES.survival
---@field description string # `""`
---@field ghost_enabled boolean # `true`
---@field ghost_sanity_drain boolean # `true`
---@field level_type string # `"SURVIVAL"`
---@field mod_game_mode boolean # `false`
---@field portal_rez boolean # `false`
---@field resource_renewal boolean # `false`
---@field spawn_mode string # `"fixed"`
---@field text string # `""`
---@field [any] any
GAME_MODES.survival = {}

---@class G.GAME_MODES.survival.reset_time
---@field loadingtime number # `180`
---@field time number # `120`
---@field [any] any
GAME_MODES.survival.reset_time = {}

---@class G.GAME_MODES_ORDER
---@field lavaarena number # `2`
---@field quagmire number # `3`
---@field survival number # `1`
---@field [any] any
GAME_MODES_ORDER = {}

--- `904`
---@type number
GESTURE_MAX = nil

--- `902`
---@type number
GESTURE_ROTATE_LEFT = nil

--- `903`
---@type number
GESTURE_ROTATE_RIGHT = nil

--- `900`
---@type number
GESTURE_ZOOM_IN = nil

--- `901`
---@type number
GESTURE_ZOOM_OUT = nil

---@type number[]
GOLD = nil

--- `2.3999632297287`
---@type number
GOLDENANGLE = nil

---@type number[]
GREY = nil

---@class G.GROUND
---@field ABYSS_NOISE number # `124`
---@field ARCHIVE number # `45`
---@field BRICK number # `18`
---@field BRICK_GLOW number # `19`
---@field CARPET number # `11`
---@field CAVE number # `13`
---@field CAVE_NOISE number # `126`
---@field CHECKER number # `12`
---@field DECIDUOUS number # `30`
---@field DESERT_DIRT number # `31`
---@field DIRT number # `4`
---@field DIRT_NOISE number # `123`
---@field FAKE_GROUND number # `200`
---@field FARMING_SOIL number # `47`
---@field FOREST number # `7`
---@field FUNGUS number # `14`
---@field FUNGUS_NOISE number # `127`
---@field FUNGUSGREEN number # `25`
---@field FUNGUSMOON number # `46`
---@field FUNGUSMOON_NOISE number # `120`
---@field FUNGUSRED number # `24`
---@field GRASS number # `6`
---@field GROUND_NOISE number # `125`
---@field IMPASSABLE number # `1`
---@field INVALID number # `65535`
---@field LAVAARENA_FLOOR number # `33`
---@field LAVAARENA_TRIM number # `34`
---@field MARSH number # `8`
---@field METEOR number # `43`
---@field METEORCOAST_NOISE number # `122`
---@field METEORMINE_NOISE number # `121`
---@field MUD number # `17`
---@field OCEAN_BRINEPOOL number # `205`
---@field OCEAN_BRINEPOOL_SHORE number # `206`
---@field OCEAN_COASTAL number # `201`
---@field OCEAN_COASTAL_SHORE number # `202`
---@field OCEAN_END number # `247`
---@field OCEAN_HAZARDOUS number # `207`
---@field OCEAN_REEF number # `205`
---@field OCEAN_REEF_SHORE number # `206`
---@field OCEAN_ROUGH number # `204`
---@field OCEAN_START number # `201`
---@field OCEAN_SWELL number # `203`
---@field OCEAN_WATERLOG number # `208`
---@field PEBBLEBEACH number # `42`
---@field QUAGMIRE_CITYSTONE number # `41`
---@field QUAGMIRE_GATEWAY number # `38`
---@field QUAGMIRE_PARKFIELD number # `36`
---@field QUAGMIRE_PARKSTONE number # `37`
---@field QUAGMIRE_PEATFOREST number # `35`
---@field QUAGMIRE_SOIL number # `39`
---@field ROAD number # `2`
---@field ROCKY number # `3`
---@field SAVANNA number # `5`
---@field SCALE number # `32`
---@field SHELLBEACH number # `44`
---@field SINKHOLE number # `15`
---@field TILES number # `20`
---@field TILES_GLOW number # `21`
---@field TRIM number # `22`
---@field TRIM_GLOW number # `23`
---@field UNDERGROUND number # `128`
---@field UNDERROCK number # `16`
---@field WALL_CAVE number # `154`
---@field WALL_DIRT number # `152`
---@field WALL_FUNGUS number # `155`
---@field WALL_HUNESTONE number # `160`
---@field WALL_HUNESTONE_GLOW number # `161`
---@field WALL_MARSH number # `153`
---@field WALL_MUD number # `157`
---@field WALL_ROCKY number # `151`
---@field WALL_SINKHOLE number # `156`
---@field WALL_STONEEYE number # `162`
---@field WALL_STONEEYE_GLOW number # `163`
---@field WALL_TOP number # `158`
---@field WALL_WOOD number # `159`
---@field WEB number # `9`
---@field WOODFLOOR number # `10`
---@field [any] any
GROUND = {}

---@class G.GROUND_CREEP_IDS
---@field WEBCREEP number # `1`
---@field [any] any
GROUND_CREEP_IDS = {}

---@type table
GROUND_FLOORING = nil

---@type table
GROUND_HARD = nil

---@type table
GROUND_INVISIBLETILES = nil

---@type table
GROUND_ISTEMPTILE = nil

---@type table
GROUND_NAMES = nil

---@type table
GROUND_NOGROUNDOVERLAYS = nil

---@type table
GROUND_ROADWAYS = nil

--- `1.5707963267949`
---@type number
HALFPI = nil

--- `46`
---@type number
HALLOWEDNIGHTS_TINKET_END = nil

--- `32`
---@type number
HALLOWEDNIGHTS_TINKET_START = nil

---@class G.HAPTICS
---@field CATEGORY_ENABLED_BY_DEFAULT boolean # `false`
---@field [any] any
HAPTICS = {}

---@class G.HAPTICS.CATEGORIES
---@field boss number # `32`
---@field danger number # `4`
---@field environment number # `16`
---@field player number # `8`
---@field ui number # `2`
---@field [any] any
HAPTICS.CATEGORIES = {}

--- `"hammerhead"`
---@type string
HEADERFONT = nil

---@class G.HIDE_SKIN_DECORATIONS
---@field beebox_hermit_yule boolean # `true`
---@field hermit_chair_rocking_yule boolean # `true`
---@field hermitcrab_lightpost_yule boolean # `true`
---@field hermitcrab_teashop_yule boolean # `true`
---@field hermithotspring_constr_yule boolean # `true`
---@field hermithotspring_yule boolean # `true`
---@field hermithouse2_yule boolean # `true`
---@field hermithouse_construction1_yule boolean # `true`
---@field hermithouse_construction2_yule boolean # `true`
---@field hermithouse_construction3_yule boolean # `true`
---@field hermithouse_ornament_bow boolean # `true`
---@field hermithouse_ornament_coral boolean # `true`
---@field hermithouse_ornament_driftwood boolean # `true`
---@field hermithouse_ornament_mushroom boolean # `true`
---@field hermithouse_ornament_saltcrystal boolean # `true`
---@field hermithouse_ornament_sanddollar boolean # `true`
---@field hermithouse_ornament_snowflake boolean # `true`
---@field hermithouse_ornament_stocking boolean # `true`
---@field hermithouse_ornament_wood boolean # `true`
---@field hermithouse_ornament_wreath boolean # `true`
---@field hermithouse_yule boolean # `true`
---@field meatrack_hermit_multi_yule boolean # `true`
---@field meatrack_hermit_yule boolean # `true`
---@field [any] any
HIDE_SKIN_DECORATIONS = {}

---@class G.HIDE_SYMBOLS
---@field arm_lower_cuff boolean # `true`
---@field arm_upper boolean # `true`
---@field arm_upper_skin boolean # `true`
---@field foot boolean # `true`
---@field skirt boolean # `true`
---@field torso_pelvis boolean # `true`
---@field [any] any
HIDE_SYMBOLS = {}

---@class G.HOUNDWARNINGTYPE
---@field LVL1 number # `0`
---@field LVL1_WORM number # `4`
---@field LVL2 number # `1`
---@field LVL2_WORM number # `5`
---@field LVL3 number # `2`
---@field LVL3_WORM number # `6`
---@field LVL4 number # `3`
---@field LVL4_WORM number # `7`
---@field WORM_BOSS number # `8`
---@field [any] any
HOUNDWARNINGTYPE = {}

--- `"images/hud.xml"`
---@type string
HUD_ATLAS = nil

--- `false`
---@type boolean
HUMAN_MEAT_ENABLED = nil

---@class G.HUNT_ACTIONS
---@field PROP number # `1`
---@field SLEEP number # `2`
---@field SUCCESS number # `0`
---@field [any] any
HUNT_ACTIONS = {}

--- `0`
---@type number
IAP_TYPE_REAL = nil

--- `1`
---@type number
IAP_TYPE_VIRTUAL = nil

---@type table
INGREDIENT_MOD = nil

---@type table
INGREDIENT_MOD_LOOKUP = nil

---@class G.INSPECTACLES_GAMES
---@field FREE1 number # `2`
---@field NONE number # `0`
---@field WIRES number # `1`
---@field [any] any
INSPECTACLES_GAMES = {}

---@type table
INSPECTACLES_GAMES_LOOKUP = nil

---@class G.INTENTIONS
---@field ANY string # `"any"`
---@field COMPETITIVE string # `"competitive"`
---@field COOPERATIVE string # `"cooperative"`
---@field MADNESS string # `"madness"`
---@field SOCIAL string # `"social"`
---@field [any] any
INTENTIONS = {}

---@class G.INVENTORY_PROGRESS
---@field CHECK_DAILY_GIFT number # `4`
---@field CHECK_DLC number # `3`
---@field CHECK_EVENT number # `2`
---@field CHECK_INVENTORY number # `7`
---@field CHECK_KEYVALUESTORES number # `6`
---@field CHECK_PENDINGKEYVALUESTORES number # `5`
---@field CHECK_SHOP number # `1`
---@field IDLE number # `0`
---@field [any] any
INVENTORY_PROGRESS = {}

---@type table
INVERTED_WORLD_TILES = nil

---@class G.IS_YEAR_OF_THE_SPECIAL_EVENTS
---@field year_of_the_beefalo boolean # `true`
---@field year_of_the_bunnyman boolean # `true`
---@field year_of_the_carrat boolean # `true`
---@field year_of_the_catcoon boolean # `true`
---@field year_of_the_dragonfly boolean # `true`
---@field year_of_the_gobbler boolean # `true`
---@field year_of_the_knight boolean # `true`
---@field year_of_the_pig boolean # `true`
---@field year_of_the_snake boolean # `true`
---@field year_of_the_varg boolean # `true`
---@field [any] any
IS_YEAR_OF_THE_SPECIAL_EVENTS = {}

---@class G.ITEMTAG
---@field FIRE string # `"fire"`
---@field FOOD string # `"food"`
---@field FUEL string # `"fuel"`
---@field FX string # `"FX"`
---@field MEAT string # `"meat"`
---@field STACKABLE string # `"stackable"`
---@field TOOL string # `"tool"`
---@field TREASURE string # `"treasure"`
---@field WEAPON string # `"weapon"`
---@field [any] any
ITEMTAG = {}

--- `48`
---@type number
KEY_0 = nil

--- `49`
---@type number
KEY_1 = nil

--- `50`
---@type number
KEY_2 = nil

--- `51`
---@type number
KEY_3 = nil

--- `52`
---@type number
KEY_4 = nil

--- `53`
---@type number
KEY_5 = nil

--- `54`
---@type number
KEY_6 = nil

--- `55`
---@type number
KEY_7 = nil

--- `56`
---@type number
KEY_8 = nil

--- `57`
---@type number
KEY_9 = nil

--- `97`
---@type number
KEY_A = nil

--- `400`
---@type number
KEY_ALT = nil

--- `98`
---@type number
KEY_B = nil

--- `92`
---@type number
KEY_BACKSLASH = nil

--- `8`
---@type number
KEY_BACKSPACE = nil

--- `99`
---@type number
KEY_C = nil

--- `301`
---@type number
KEY_CAPSLOCK = nil

--- `401`
---@type number
KEY_CTRL = nil

--- `100`
---@type number
KEY_D = nil

--- `127`
---@type number
KEY_DELETE = nil

--- `274`
---@type number
KEY_DOWN = nil

--- `101`
---@type number
KEY_E = nil

--- `279`
---@type number
KEY_END = nil

--- `13`
---@type number
KEY_ENTER = nil

--- `61`
---@type number
KEY_EQUALS = nil

--- `27`
---@type number
KEY_ESCAPE = nil

--- `102`
---@type number
KEY_F = nil

--- `282`
---@type number
KEY_F1 = nil

--- `291`
---@type number
KEY_F10 = nil

--- `292`
---@type number
KEY_F11 = nil

--- `293`
---@type number
KEY_F12 = nil

--- `283`
---@type number
KEY_F2 = nil

--- `284`
---@type number
KEY_F3 = nil

--- `285`
---@type number
KEY_F4 = nil

--- `286`
---@type number
KEY_F5 = nil

--- `287`
---@type number
KEY_F6 = nil

--- `288`
---@type number
KEY_F7 = nil

--- `289`
---@type number
KEY_F8 = nil

--- `290`
---@type number
KEY_F9 = nil

--- `103`
---@type number
KEY_G = nil

--- `104`
---@type number
KEY_H = nil

--- `278`
---@type number
KEY_HOME = nil

--- `105`
---@type number
KEY_I = nil

--- `277`
---@type number
KEY_INSERT = nil

--- `106`
---@type number
KEY_J = nil

--- `107`
---@type number
KEY_K = nil

--- `256`
---@type number
KEY_KP_0 = nil

--- `257`
---@type number
KEY_KP_1 = nil

--- `258`
---@type number
KEY_KP_2 = nil

--- `259`
---@type number
KEY_KP_3 = nil

--- `260`
---@type number
KEY_KP_4 = nil

--- `261`
---@type number
KEY_KP_5 = nil

--- `262`
---@type number
KEY_KP_6 = nil

--- `263`
---@type number
KEY_KP_7 = nil

--- `264`
---@type number
KEY_KP_8 = nil

--- `265`
---@type number
KEY_KP_9 = nil

--- `267`
---@type number
KEY_KP_DIVIDE = nil

--- `271`
---@type number
KEY_KP_ENTER = nil

--- `272`
---@type number
KEY_KP_EQUALS = nil

--- `269`
---@type number
KEY_KP_MINUS = nil

--- `268`
---@type number
KEY_KP_MULTIPLY = nil

--- `266`
---@type number
KEY_KP_PERIOD = nil

--- `270`
---@type number
KEY_KP_PLUS = nil

--- `108`
---@type number
KEY_L = nil

--- `308`
---@type number
KEY_LALT = nil

--- `306`
---@type number
KEY_LCTRL = nil

--- `276`
---@type number
KEY_LEFT = nil

--- `91`
---@type number
KEY_LEFTBRACKET = nil

--- `304`
---@type number
KEY_LSHIFT = nil

--- `311`
---@type number
KEY_LSUPER = nil

--- `109`
---@type number
KEY_M = nil

--- `45`
---@type number
KEY_MINUS = nil

--- `110`
---@type number
KEY_N = nil

--- `111`
---@type number
KEY_O = nil

--- `112`
---@type number
KEY_P = nil

--- `281`
---@type number
KEY_PAGEDOWN = nil

--- `280`
---@type number
KEY_PAGEUP = nil

--- `19`
---@type number
KEY_PAUSE = nil

--- `46`
---@type number
KEY_PERIOD = nil

--- `316`
---@type number
KEY_PRINT = nil

--- `113`
---@type number
KEY_Q = nil

--- `114`
---@type number
KEY_R = nil

--- `307`
---@type number
KEY_RALT = nil

--- `305`
---@type number
KEY_RCTRL = nil

--- `275`
---@type number
KEY_RIGHT = nil

--- `93`
---@type number
KEY_RIGHTBRACKET = nil

--- `303`
---@type number
KEY_RSHIFT = nil

--- `312`
---@type number
KEY_RSUPER = nil

--- `115`
---@type number
KEY_S = nil

--- `302`
---@type number
KEY_SCROLLOCK = nil

--- `59`
---@type number
KEY_SEMICOLON = nil

--- `402`
---@type number
KEY_SHIFT = nil

--- `47`
---@type number
KEY_SLASH = nil

--- `32`
---@type number
KEY_SPACE = nil

--- `116`
---@type number
KEY_T = nil

--- `9`
---@type number
KEY_TAB = nil

--- `96`
---@type number
KEY_TILDE = nil

--- `117`
---@type number
KEY_U = nil

--- `273`
---@type number
KEY_UP = nil

--- `118`
---@type number
KEY_V = nil

--- `119`
---@type number
KEY_W = nil

--- `120`
---@type number
KEY_X = nil

--- `121`
---@type number
KEY_Y = nil

--- `122`
---@type number
KEY_Z = nil

---@class G.KEYS
---@field ARCHIVE number # `60`
---@field AREA number # `49`
---@field AXE number # `3`
---@field BADLANDS number # `43`
---@field BATS number # `52`
---@field BEEHAT number # `15`
---@field BLUE number # `56`
---@field CAVE number # `38`
---@field CAVERN number # `50`
---@field CENTIPEDE number # `61`
---@field CHESSMEN number # `27`
---@field EASY number # `53`
---@field ENTRANCE_INNER number # `44`
---@field ENTRANCE_OUTER number # `45`
---@field FARM number # `12`
---@field FIRE number # `9`
---@field FUNGUS number # `37`
---@field GEARS number # `26`
---@field GOLD number # `14`
---@field GRASS number # `4`
---@field GREEN number # `58`
---@field HARD number # `55`
---@field HARD_HOUNDS number # `19`
---@field HARD_MERMS number # `20`
---@field HARD_SPIDERS number # `18`
---@field HARD_TENTACLES number # `21`
---@field HARD_WALRUS number # `17`
---@field HONEY number # `13`
---@field HOUNDS number # `24`
---@field ISLAND_TIER1 number # `67`
---@field ISLAND_TIER2 number # `68`
---@field ISLAND_TIER3 number # `69`
---@field ISLAND_TIER4 number # `70`
---@field LABYRINTH number # `39`
---@field LIGHT number # `36`
---@field MEAT number # `7`
---@field MEDIUM number # `54`
---@field MERMS number # `25`
---@field MOONMUSH number # `59`
---@field MUSHROOM number # `46`
---@field NONE number # `1`
---@field PASSAGE number # `48`
---@field PICKAXE number # `2`
---@field PIGS number # `8`
---@field POOP number # `10`
---@field QUAGMIRE_FOOD_L1 number # `64`
---@field QUAGMIRE_GATEWAY number # `62`
---@field QUAGMIRE_GIANT number # `66`
---@field QUAGMIRE_PARK_L1 number # `63`
---@field QUAGMIRE_TRIBE number # `65`
---@field RABBIT number # `47`
---@field RED number # `57`
---@field RUINS number # `41`
---@field SACRED number # `42`
---@field SINKHOLE number # `51`
---@field SPIDERS number # `23`
---@field STONE number # `5`
---@field TENTACLES number # `28`
---@field TIER0 number # `29`
---@field TIER1 number # `30`
---@field TIER2 number # `31`
---@field TIER3 number # `32`
---@field TIER4 number # `33`
---@field TIER5 number # `34`
---@field TIER6 number # `35`
---@field TRINKETS number # `16`
---@field WALRUS number # `22`
---@field WILDS number # `40`
---@field WOOD number # `6`
---@field WOOL number # `11`
---@field [any] any
KEYS = {}

---@type string[]
KEYS_ARRAY = nil

---@type string[]
KNOWN_AXISALIGNED_MODS = nil

---@class G.LANGUAGE
---@field ARABIC number # `18`
---@field CHINESE_S number # `22`
---@field CHINESE_S_RAIL number # `23`
---@field CHINESE_T number # `21`
---@field DANISH number # `13`
---@field DUTCH number # `10`
---@field ENGLISH number # `0`
---@field ENGLISH_UK number # `1`
---@field FINNISH number # `11`
---@field FRENCH number # `2`
---@field FRENCH_CA number # `3`
---@field GERMAN number # `6`
---@field ITALIAN number # `7`
---@field JAPANESE number # `20`
---@field KOREAN number # `19`
---@field NORWEGIAN number # `14`
---@field POLISH number # `15`
---@field PORTUGUESE number # `8`
---@field PORTUGUESE_BR number # `9`
---@field RUSSIAN number # `16`
---@field SPANISH number # `4`
---@field SPANISH_LA number # `5`
---@field SWEDISH number # `12`
---@field TURKISH number # `17`
---@field [any] any
LANGUAGE = {}

---@class G.LANGUAGE_STEAMCODE_TO_ID
---@field brazilian number # `9`
---@field danish number # `13`
---@field dutch number # `10`
---@field english number # `0`
---@field finnish number # `11`
---@field french number # `2`
---@field german number # `6`
---@field italian number # `7`
---@field japanese number # `20`
---@field korean number # `19`
---@field norwegian number # `14`
---@field polish number # `15`
---@field portuguese number # `8`
---@field russian number # `16`
---@field schinese number # `22`
---@field spanish number # `4`
---@field swedish number # `12`
---@field tchinese number # `21`
---@field turkish number # `17`
---@field [any] any
LANGUAGE_STEAMCODE_TO_ID = {}

--- `0`
---@type number
LAYER_BACKDROP = nil

--- `4`
---@type number
LAYER_BACKGROUND = nil

--- `2`
---@type number
LAYER_BELOW_GROUND = nil

--- `1`
---@type number
LAYER_BELOW_OCEAN = nil

--- `8`
---@type number
LAYER_FRONTEND = nil

--- `9`
---@type number
LAYER_FRONTEND_DEBUG = nil

--- `3`
---@type number
LAYER_GROUND = nil

--- `2`
---@type number
LAYER_WIP_BELOW_OCEAN = nil

--- `6`
---@type number
LAYER_WORLD = nil

--- `5`
---@type number
LAYER_WORLD_BACKGROUND = nil

--- `7`
---@type number
LAYER_WORLD_DEBUG = nil

---@class G.LAYOUT
---@field CIRCLE_EDGE number # `1`
---@field CIRCLE_FILLED number # `5`
---@field CIRCLE_RANDOM number # `2`
---@field GRID number # `3`
---@field RECTANGLE_EDGE number # `4`
---@field STATIC number # `0`
---@field [any] any
LAYOUT = {}

---@class G.LAYOUT_POSITION
---@field CENTER number # `1`
---@field RANDOM number # `0`
---@field [any] any
LAYOUT_POSITION = {}

---@class G.LAYOUT_ROTATION
---@field EAST number # `1`
---@field NORTH number # `0`
---@field SOUTH number # `2`
---@field WEST number # `3`
---@field [any] any
LAYOUT_ROTATION = {}

--- `200`
---@type number
LEGACY_WORLD_TILES_IMPASSABLE_END = nil

--- `128`
---@type number
LEGACY_WORLD_TILES_IMPASSABLE_START = nil

--- `127`
---@type number
LEGACY_WORLD_TILES_LAND_END = nil

--- `2`
---@type number
LEGACY_WORLD_TILES_LAND_START = nil

--- `127`
---@type number
LEGACY_WORLD_TILES_NOISE_END = nil

--- `110`
---@type number
LEGACY_WORLD_TILES_NOISE_START = nil

--- `247`
---@type number
LEGACY_WORLD_TILES_OCEAN_END = nil

--- `201`
---@type number
LEGACY_WORLD_TILES_OCEAN_START = nil

---@class G.LEVELCATEGORY
---@field COMBINED string # `"COMBINED"`
---@field LEVEL string # `"LEVEL"`
---@field SETTINGS string # `"SETTINGS"`
---@field WORLDGEN string # `"WORLDGEN"`
---@field [any] any
LEVELCATEGORY = {}

---@class G.LEVELTYPE
---@field ADVENTURE string # `"ADVENTURE"`
---@field CAVE string # `"CAVE"`
---@field CUSTOM string # `"CUSTOM"`
---@field CUSTOMPRESET string # `"CUSTOMPRESET"`
---@field LAVAARENA string # `"LAVAARENA"`
---@field QUAGMIRE string # `"QUAGMIRE"`
---@field SURVIVAL string # `"SURVIVAL"`
---@field TEST string # `"TEST"`
---@field UNKNOWN string # `"UNKNOWN"`
---@field [any] any
LEVELTYPE = {}

---@class G.LOADING_IMAGES
---@field hallowed_nights { atlas: string, tex: string }[]
---@field none { atlas: string, spiral: boolean, tex: string }[]
---@field winters_feast { atlas: string, tex: string }[]
---@field year_of_the_carrat { atlas: string, tex: string }[]
---@field year_of_the_catcoon { atlas: string, tex: string }[]
---@field year_of_the_gobbler { atlas: string, tex: string }[]
---@field year_of_the_varg { atlas: string, tex: string }[]
---@field [any] any
LOADING_IMAGES = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_ATTACK
---@field attack number # `2`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_ATTACK = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_CHAT
---@field chat number # `63`
---@field whisper number # `64`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_CHAT = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_DROP_ITEMS
---@field modifier number # `40`
---@field secondary number # `1`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_DROP_ITEMS = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_FORCE_ATTACK
---@field attack number # `2`
---@field modifier number # `39`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_FORCE_ATTACK = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HALF_STACK
---@field modifier number # `41`
---@field primary number # `0`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HALF_STACK = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HOLD_ACTION
---@field action number # `4`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HOLD_ACTION = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HOLD_INSPECT
---@field inspect number # `38`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HOLD_INSPECT = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HOLD_MOUSE
---@field primary number # `0`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HOLD_MOUSE = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HOLD_PRIMARY
---@field primary number # `2`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_HOLD_PRIMARY = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_INSPECT_SELF
---@field inspectself number # `72`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_INSPECT_SELF = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_INVENTORY_SLOTS
---@field inv_0 number # `24`
---@field inv_9 number # `23`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_INVENTORY_SLOTS = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_PLAYER_STATUS
---@field playerstatus number # `67`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_PLAYER_STATUS = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_ROTATE_CAMERA
---@field rotateleft number # `11`
---@field rotateright number # `12`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_ROTATE_CAMERA = {}

---@class G.LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_SHOW_MAP
---@field map number # `14`
---@field [any] any
LOADING_SCREEN_CONTROL_TIP_KEYS.TIP_SHOW_MAP = {}

---@type table
LOADING_SCREEN_CONTROLLER_ID_LOOKUP = nil

---@class G.LOADING_SCREEN_TIP_CATEGORIES
---@field CONTROLS number # `1`
---@field LOADING_SCREEN number # `4`
---@field LORE number # `3`
---@field OTHER number # `5`
---@field SURVIVAL number # `2`
---@field [any] any
LOADING_SCREEN_TIP_CATEGORIES = {}

---@class G.LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_END
---@field CONTROLS number # `0.5`
---@field LOADING_SCREEN number # `3.5`
---@field LORE number # `4`
---@field OTHER number # `0`
---@field SURVIVAL number # `2`
---@field [any] any
LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_END = {}

---@class G.LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_START
---@field CONTROLS number # `4`
---@field LOADING_SCREEN number # `2`
---@field LORE number # `1`
---@field OTHER number # `0`
---@field SURVIVAL number # `3`
---@field [any] any
LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_START = {}

---@class G.LOADING_SCREEN_TIP_ICONS
---@field [any] any
LOADING_SCREEN_TIP_ICONS = {}

---@class G.LOADING_SCREEN_TIP_ICONS.CONTROLS
---@field atlas string # `"images/loading_screen_icons.xml"`
---@field icon string # `"icon_tooltips.tex"`
---@field [any] any
LOADING_SCREEN_TIP_ICONS.CONTROLS = {}

---@class G.LOADING_SCREEN_TIP_ICONS.LOADING_SCREEN
---@field atlas string # `"images/loading_screen_icons.xml"`
---@field icon string # `"icon_lore.tex"`
---@field [any] any
LOADING_SCREEN_TIP_ICONS.LOADING_SCREEN = {}

---@class G.LOADING_SCREEN_TIP_ICONS.LORE
---@field atlas string # `"images/loading_screen_icons.xml"`
---@field icon string # `"icon_lore.tex"`
---@field [any] any
LOADING_SCREEN_TIP_ICONS.LORE = {}

---@class G.LOADING_SCREEN_TIP_ICONS.OTHER
---@field atlas string # `"images/loading_screen_icons.xml"`
---@field icon string # `"icon_survival.tex"`
---@field [any] any
LOADING_SCREEN_TIP_ICONS.OTHER = {}

---@class G.LOADING_SCREEN_TIP_ICONS.SURVIVAL
---@field atlas string # `"images/loading_screen_icons.xml"`
---@field icon string # `"icon_survival.tex"`
---@field [any] any
LOADING_SCREEN_TIP_ICONS.SURVIVAL = {}

---@class G.LOADING_SCREEN_TIP_OPTIONS
---@field ALL number # `1`
---@field LORE_ONLY number # `3`
---@field NONE number # `4`
---@field TIPS_ONLY number # `2`
---@field [any] any
LOADING_SCREEN_TIP_OPTIONS = {}

---@class G.LOCALPLAYER_MUSIC
---@field NONE number # `0`
---@field WINTERS_FEAST number # `1`
---@field [any] any
LOCALPLAYER_MUSIC = {}

---@class G.LOCKS
---@field ADVANCED_COMBAT number # `15`
---@field ANYTIER number # `24`
---@field ARCHIVE number # `52`
---@field AREA number # `41`
---@field BADLANDS number # `34`
---@field BASIC_COMBAT number # `14`
---@field BATS number # `44`
---@field BEEHIVE number # `8`
---@field BLUE number # `48`
---@field CAVE number # `29`
---@field CAVERN number # `42`
---@field CENTIPEDE number # `53`
---@field EASY number # `45`
---@field ENTRANCE_INNER number # `36`
---@field ENTRANCE_OUTER number # `37`
---@field FARM number # `6`
---@field FUNGUS number # `28`
---@field GREEN number # `50`
---@field HARD number # `47`
---@field HARD_MONSTERS_DEFEATED number # `12`
---@field HOUNDS number # `35`
---@field INNERTIER number # `25`
---@field ISLAND_TIER1 number # `59`
---@field ISLAND_TIER2 number # `60`
---@field ISLAND_TIER3 number # `61`
---@field ISLAND_TIER4 number # `62`
---@field KILLERBEES number # `9`
---@field LABYRINTH number # `30`
---@field LIGHT number # `27`
---@field MEAT number # `7`
---@field MEDIUM number # `46`
---@field MONSTERS_DEFEATED number # `11`
---@field MOONMUSH number # `51`
---@field MUSHROOM number # `38`
---@field NONE number # `1`
---@field ONLYTIER1 number # `16`
---@field OUTERTIER number # `26`
---@field PASSAGE number # `40`
---@field PIGGIFTS number # `2`
---@field PIGKING number # `10`
---@field QUAGMIRE_FOOD_L1 number # `56`
---@field QUAGMIRE_GATEWAY number # `54`
---@field QUAGMIRE_GIANT number # `58`
---@field QUAGMIRE_PARK_L1 number # `55`
---@field QUAGMIRE_TRIBE number # `57`
---@field RABBIT number # `39`
---@field RED number # `49`
---@field ROCKS number # `5`
---@field RUINS number # `32`
---@field SACRED number # `33`
---@field SINKHOLE number # `43`
---@field SPIDERDENS number # `4`
---@field SPIDERS_DEFEATED number # `13`
---@field TIER0 number # `17`
---@field TIER1 number # `18`
---@field TIER2 number # `19`
---@field TIER3 number # `20`
---@field TIER4 number # `21`
---@field TIER5 number # `22`
---@field TIER6 number # `23`
---@field TREES number # `3`
---@field WILDS number # `31`
---@field [any] any
LOCKS = {}

---@type string[]
LOCKS_ARRAY = nil

---@type table
LOCKS_KEYS = nil

---@class G.LOCKTYPE
---@field DOOR string # `"door"`
---@field MAXWELL string # `"maxwell"`
---@field [any] any
LOCKTYPE = {}

---@class G.LUABIT
---@field WIDTH16BIT number # `2`
---@field WIDTH8BIT number # `1`
---@field [any] any
LUABIT = {}

--- `1`
---@type number
MAIN = nil

---@type string[]
MAIN_CHARACTERLIST = nil

--- `0`
---@type number
MAIN_GAME = nil

---@type string[]
MAINSCREEN_HAT_LIST = nil

---@type string[]
MAINSCREEN_TOOL_LIST = nil

---@type string[]
MAINSCREEN_TORSO_LIST = nil

---@class G.MAP_SAMPLE_STYLE
---@field MARCHING_SQUARES number # `1`
---@field NINE_SAMPLE number # `0`
---@field [any] any
MAP_SAMPLE_STYLE = {}

---@class G.MATERIALS
---@field CARROT string # `"carrot"`
---@field DREADSTONE string # `"dreadstone"`
---@field FOSSIL string # `"fossil"`
---@field GEARS string # `"gears"`
---@field GEM string # `"gem"`
---@field HAY string # `"hay"`
---@field ICE string # `"ice"`
---@field KELP string # `"kelp"`
---@field MOON_ALTAR string # `"moon_altar"`
---@field MOONROCK string # `"moonrock"`
---@field NIGHTMARE string # `"nightmare"`
---@field SALT string # `"salt"`
---@field SCULPTURE string # `"sculpture"`
---@field SHELL string # `"shell"`
---@field STONE string # `"stone"`
---@field THULECITE string # `"thulecite"`
---@field VITAE string # `"vitae"`
---@field WOOD string # `"wood"`
---@field [any] any
MATERIALS = {}

--- `150`
---@type number
MAX_CHAT_INPUT_LENGTH = nil

--- `3`
---@type number
MAX_FE_SCALE = nil

--- `1.25`
---@type number
MAX_HUD_SCALE = nil

--- `4`
---@type number
MAX_PHYSICS_RADIUS = nil

--- `6`
---@type number
MAX_VOTE_OPTIONS = nil

--- `200`
---@type number
MAX_WRITEABLE_LENGTH = nil

--- `15`
---@type number
MAXITEMSLOTS = nil

--- `4294967295`
---@type number
MAXUINT = nil

---@class G.MAZE_CELL_EXITS
---@field FOUR_WAY number # `15`
---@field L_EAST number # `6`
---@field L_NORTH number # `3`
---@field L_SOUTH number # `12`
---@field L_WEST number # `9`
---@field NO_EXITS number # `0`
---@field SINGLE_EAST number # `2`
---@field SINGLE_NORTH number # `1`
---@field SINGLE_SOUTH number # `4`
---@field SINGLE_WEST number # `8`
---@field THREE_WAY_E number # `14`
---@field THREE_WAY_N number # `7`
---@field THREE_WAY_S number # `13`
---@field THREE_WAY_W number # `11`
---@field TUNNEL_EW number # `10`
---@field TUNNEL_NS number # `5`
---@field [any] any
MAZE_CELL_EXITS = {}

---@type string[]
MAZE_CELL_EXITS_INV = nil

---@class G.MAZE_TYPE
---@field MAZE_DFS_4WAY number # `1`
---@field MAZE_DFS_4WAY_META number # `0`
---@field MAZE_DFS_8WAY number # `2`
---@field MAZE_GROWINGTREE_4WAY number # `3`
---@field MAZE_GROWINGTREE_4WAY_INV number # `5`
---@field MAZE_GROWINGTREE_8WAY number # `4`
---@field [any] any
MAZE_TYPE = {}

---@type table
MENU_DLC_LIST = nil

--- `true`
---@type boolean
METRICS_ENABLED = nil

---@class G.MIGRATION_TYPES
---@field MUTATED_BIRD_GESTALT string # `"mutatedbird_gestalt"`
---@field MUTATED_BUZZARD_GESTALT string # `"mutatedbuzzard_gestalt"`
---@field [any] any
MIGRATION_TYPES = {}

--- `50`
---@type number
MINIMAP_DECORATION_PRIORITY = nil

---@class G.MIP_FILTER_MODE
---@field LINEAR number # `2`
---@field NONE number # `0`
---@field POINT number # `1`
---@field [any] any
MIP_FILTER_MODE = {}

--- `10`
---@type number
MOD_API_VERSION = nil

---@class G.MOD_AVATAR_LOCATIONS
---@field Default string # `"images/avatars/"`
---@field [any] any
MOD_AVATAR_LOCATIONS = {}

---@class G.MOD_CRAFTING_AVATAR_LOCATIONS
---@field Default string # `"images/crafting_menu_avatars/"`
---@field [any] any
MOD_CRAFTING_AVATAR_LOCATIONS = {}

---@type table
MOD_POPUP_IDS = nil

---@type table
MOD_POPUPS_BY_POPUP_CODE = nil

---@type table
MODCHARACTEREXCEPTIONS_DST = nil

---@type table
MODCHARACTERLIST = nil

---@type table
MODCHARACTERMODES = nil

--- `1`
---@type number
MODE_CURRENCY_PACKS = nil

--- `0`
---@type number
MODE_REGULAR = nil

--- `1000`
---@type number
MOUSEBUTTON_LEFT = nil

--- `1002`
---@type number
MOUSEBUTTON_MIDDLE = nil

--- `1001`
---@type number
MOUSEBUTTON_RIGHT = nil

--- `1004`
---@type number
MOUSEBUTTON_SCROLLDOWN = nil

--- `1003`
---@type number
MOUSEBUTTON_SCROLLUP = nil

--- `2`
---@type number
MOVE_DOWN = nil

--- `3`
---@type number
MOVE_LEFT = nil

--- `4`
---@type number
MOVE_RIGHT = nil

--- `1`
---@type number
MOVE_UP = nil

--- `"spore_tall"`
---@type string
MUSHTREE_SPORE_BLUE = nil

--- `"spore_small"`
---@type string
MUSHTREE_SPORE_GREEN = nil

--- `"spore_medium"`
---@type string
MUSHTREE_SPORE_RED = nil

---@class G.NAUGHTY_VALUE
---@field babybeefalo number # `6`
---@field beefalo number # `4`
---@field bunnyman number # `3`
---@field butterfly number # `1`
---@field canary number # `2`
---@field catcoon number # `5`
---@field crow number # `1`
---@field deer number # `4`
---@field dustmoth number # `4`
---@field friendlyfruitfly number # `20`
---@field glommer number # `50`
---@field lightflier number # `1`
---@field mole number # `1`
---@field moonbutterfly number # `1`
---@field penguin number # `2`
---@field pigman number # `3`
---@field rabbit number # `1`
---@field robin number # `2`
---@field robin_winter number # `2`
---@field smallbird number # `6`
---@field tallbird number # `2`
---@field teenbird number # `2`
---@field [any] any
NAUGHTY_VALUE = {}

--- `"spirequal"`
---@type string
NEWFONT = nil

--- `"spirequal_outline"`
---@type string
NEWFONT_OUTLINE = nil

--- `"spirequal_outline_small"`
---@type string
NEWFONT_OUTLINE_SMALL = nil

--- `"spirequal_small"`
---@type string
NEWFONT_SMALL = nil

---@class G.NIGHTSWORD_FX_OFFSETS
---@field DOWN number # `2.9`
---@field RIGHT number # `0.75`
---@field [any] any
NIGHTSWORD_FX_OFFSETS = {}

---@class G.NO_DLC_TABLE
---@field REIGN_OF_GIANTS boolean # `false`
---@field [any] any
NO_DLC_TABLE = {}

---@class G.NODE_INTERNAL_CONNECTION_TYPE
---@field EdgeCentroid number # `0`
---@field EdgeData number # `5`
---@field EdgeEdgeDirect number # `2`
---@field EdgeEdgeLeft number # `3`
---@field EdgeEdgeRight number # `4`
---@field EdgeSite number # `1`
---@field [any] any
NODE_INTERNAL_CONNECTION_TYPE = {}

---@class G.NODE_TYPE
---@field Background number # `2`
---@field BackgroundRoom number # `6`
---@field Blank number # `1`
---@field Blocker number # `4`
---@field Default number # `0`
---@field Random number # `3`
---@field Room number # `5`
---@field SeparatedRoom number # `7`
---@field [any] any
NODE_TYPE = {}

---@type string[]
NON_LIFEFORM_TARGET_TAGS = nil

---@type number[]
NORMAL_TEXT_COLOUR = nil

--- `8`
---@type number
NUM_BASIC_KITCOONS = nil

--- `10`
---@type number
NUM_CRAFTING_RECIPES = nil

--- `5`
---@type number
NUM_DST_SAVE_SLOTS = nil

--- `6`
---@type number
NUM_HALLOWEEN_ORNAMENTS = nil

--- `3`
---@type number
NUM_HALLOWEEN_PUMPKINCARVERS = nil

--- `14`
---@type number
NUM_HALLOWEENCANDY = nil

--- `5`
---@type number
NUM_SAVE_SLOTS = nil

--- `25`
---@type number
NUM_SKIN_PRESET_SLOTS = nil

--- `46`
---@type number
NUM_TRINKETS = nil

--- `9`
---@type number
NUM_WINTERFOOD = nil

--- `"stint-ucr"`
---@type string
NUMBERFONT = nil

---@class G.OCCUPANTTYPE
---@field BIRD string # `"bird"`
---@field [any] any
OCCUPANTTYPE = {}

---@class G.OCEAN_DEPTH
---@field DEEP number # `3`
---@field NORMAL number # `2`
---@field SHALLOW number # `1`
---@field VERY_DEEP number # `4`
---@field [any] any
OCEAN_DEPTH = {}

--- `14`
---@type number
OCEAN_MAPWRAPPER_WARN_RANGE = nil

--- `4`
---@type number
OCEAN_POPULATION_EDGE_DIST = nil

--- `14`
---@type number
OCEAN_WATERFALL_MAX_DIST = nil

---@class G.ONE_PIECE_SKIRT
---@field willow_combatant boolean # `true`
---@field willow_dowdy boolean # `true`
---@field willow_dragonfly_d boolean # `true`
---@field willow_formal boolean # `true`
---@field willow_gladiator boolean # `true`
---@field willow_haunteddoll boolean # `true`
---@field willow_ice boolean # `true`
---@field willow_magma boolean # `true`
---@field willow_masquerade boolean # `true`
---@field willow_nature boolean # `true`
---@field willow_pirate boolean # `true`
---@field willow_rose boolean # `true`
---@field willow_shadow boolean # `true`
---@field willow_survivor boolean # `true`
---@field willow_victorian boolean # `true`
---@field willow_yule boolean # `true`
---@field [any] any
ONE_PIECE_SKIRT = {}

---@class G.ORDERS
---@field ATTACK number # `3`
---@field HOLD number # `1`
---@field NONE number # `0`
---@field WARN number # `2`
---@field [any] any
ORDERS = {}

---@class G.PEARL_DECORATION_TYPES
---@field BEE_BOXES string # `"BEE_BOXES"`
---@field CRITTER_PET string # `"CRITTER_PET"`
---@field DECORATION_TAKER string # `"DECORATION_TAKER"`
---@field DOCK_POSTS string # `"DOCK_POSTS"`
---@field FACED_CHAIR string # `"FACED_CHAIR"`
---@field FISHING_MARKERS string # `"FISHING_MARKERS"`
---@field FLOWERS string # `"FLOWERS"`
---@field JUNK string # `"JUNK"`
---@field LIGHT_POSTS string # `"LIGHT_POSTS"`
---@field LVL5_HOUSE string # `"LVL5_HOUSE"`
---@field MEAT_RACKS string # `"MEAT_RACKS"`
---@field ORNAMENTS string # `"ORNAMENTS"`
---@field PICKABLE_PLANTS string # `"PICKABLE_PLANTS"`
---@field POTTED_PLANTS string # `"POTTED_PLANTS"`
---@field SPAWNER string # `"SPAWNER"`
---@field TILES string # `"TILES"`
---@field TROPHY_FISH string # `"TROPHY_FISH"`
---@field UNIQUE_DECORATION string # `"UNIQUE_DECORATION"`
---@field WATER_TREE string # `"WATER_TREE"`
---@field [any] any
PEARL_DECORATION_TYPES = {}

--- `0`
---@type number
PHYSICS_TYPE_ANIMATION_CONTROLLED = nil

--- `1`
---@type number
PHYSICS_TYPE_PHYSICS_CONTROLLED = nil

--- `3.1415926535898`
---@type number
PI = nil

--- `6.2831853071796`
---@type number
PI2 = nil

---@class G.PICKABLE_FOOD_PRODUCTS
---@field ancientfruit_nightvision boolean # `true`
---@field berries boolean # `true`
---@field berries_juicy boolean # `true`
---@field blue_cap boolean # `true`
---@field cactus_meat boolean # `true`
---@field carrot boolean # `true`
---@field cave_banana boolean # `true`
---@field cutlichen boolean # `true`
---@field green_cap boolean # `true`
---@field red_cap boolean # `true`
---@field wormlight_lesser boolean # `true`
---@field [any] any
PICKABLE_FOOD_PRODUCTS = {}

---@class G.PICKUPSOUNDS
---@field cloth string # `"aqol/new_test/cloth"`
---@field DEFAULT_FALLBACK string # `"dontstarve/HUD/collect_resource"`
---@field gem string # `"aqol/new_test/gem"`
---@field grainy string # `"aqol/new_test/grainy"`
---@field metal string # `"aqol/new_test/metal"`
---@field paper string # `"aqol/new_test/paper"`
---@field rock string # `"aqol/new_test/rock"`
---@field squidgy string # `"aqol/new_test/squidgy"`
---@field vegetation_firm string # `"aqol/new_test/vegetation_firm"`
---@field vegetation_grassy string # `"aqol/new_test/vegetation_grassy"`
---@field wood string # `"aqol/new_test/wood"`
---@field [any] any
PICKUPSOUNDS = {}

---@class G.PLACE_MASK
---@field IGNORE_BARREN number # `2`
---@field IGNORE_BARREN_RESERVED number # `6`
---@field IGNORE_IMPASSABLE number # `1`
---@field IGNORE_IMPASSABLE_BARREN number # `3`
---@field IGNORE_IMPASSABLE_BARREN_RESERVED number # `7`
---@field IGNORE_IMPASSABLE_RESERVED number # `5`
---@field IGNORE_RESERVED number # `4`
---@field NORMAL number # `0`
---@field [any] any
PLACE_MASK = {}

---@class G.PLANTREGISTRYUICOLOURS
---@field LOCKEDBROWN number[]
---@field UNLOCKEDBROWN number[]
---@field [any] any
PLANTREGISTRYUICOLOURS = {}

--- `65`
---@type number
PLAYER_CAMERA_MAX_DIST = nil

--- `50`
---@type number
PLAYER_CAMERA_MAX_DIST_CAVES = nil

--- `40`
---@type number
PLAYER_CAMERA_SEE_DISTANCE = nil

--- `1600`
---@type number
PLAYER_CAMERA_SEE_DISTANCE_SQ = nil

--- `20`
---@type number
PLAYER_CAMERA_SHOULD_SNAP_DISTANCE = nil

--- `400`
---@type number
PLAYER_CAMERA_SHOULD_SNAP_DISTANCE_SQ = nil

--- `30`
---@type number
PLAYER_REVEAL_RADIUS = nil

--- `900`
---@type number
PLAYER_REVEAL_RADIUS_SQ = nil

---@class G.PLAYER_SWAP_TRANSITIONS
---@field [any] any
PLAYER_SWAP_TRANSITIONS = {}

---@class G.PLAYER_SWAP_TRANSITIONS.wonkey
---@field restore_state string # `"changefrommonkey_pst"`
---@field transfrom_state string # `"changetomonkey_pst"`
---@field [any] any
PLAYER_SWAP_TRANSITIONS.wonkey = {}

---@class G.PLAYERCOLOURS
---@field BISQUE number[]
---@field BLUE number[]
---@field BROWN number[]
---@field BURLYWOOD number[]
---@field CHOCOLATE number[]
---@field CORAL number[]
---@field DARKPLUM number[]
---@field EGGSHELL number[]
---@field FIREBRICK number[]
---@field FUSCHIA number[]
---@field GOLDENROD number[]
---@field GRASS number[]
---@field GREEN number[]
---@field LAVENDER number[]
---@field LEMON number[]
---@field LIGHTGOLD number[]
---@field LIGHTORANGE number[]
---@field LIGHTTHISTLE number[]
---@field MEDIUMPURPLE number[]
---@field ORANGE number[]
---@field OTHERBLUE number[]
---@field OTHERTEAL number[]
---@field OTHERYELLOW number[]
---@field PALEVIOLETRED number[]
---@field PERU number[]
---@field PINK number[]
---@field PLUM number[]
---@field PURPLE number[]
---@field RED number[]
---@field ROSYBROWN number[]
---@field SALMON number[]
---@field SANDYBROWN number[]
---@field TAN number[]
---@field TEAL number[]
---@field THISTLE number[]
---@field TOMATO number[]
---@field VIOLETRED number[]
---@field YELLOW number[]
---@field [any] any
PLAYERCOLOURS = {}

---@class G.PLAYERSTUNLOCK
---@field NEVER number # `4`
---@field OFTEN number # `1`
---@field RARELY number # `3`
---@field SOMETIMES number # `2`
---@field [any] any
PLAYERSTUNLOCK = {}

--- `"ANY"`
---@type string
PLAYSTYLE_ANY = nil

--- `"survival"`
---@type string
PLAYSTYLE_DEFAULT = nil

---@type string[]
POPUP_IDS = nil

---@type number[]
PORTAL_TEXT_COLOUR = nil

---@class G.POSTACTIVATEHANDSHAKE
---@field CTS_LOADED number # `1`
---@field NONE number # `0`
---@field READY number # `3`
---@field STC_SENDINGSTATE number # `2`
---@field [any] any
POSTACTIVATEHANDSHAKE = {}

--- `false`
---@type boolean
POT_GENERATION = nil

---@class G.PREFAB_SKINS_SHOULD_NOT_SELECT
---@field dragonflychest_upgraded_fantasy boolean # `true`
---@field dragonflychest_upgraded_kraken boolean # `true`
---@field treasurechest_upgraded_ancient boolean # `true`
---@field treasurechest_upgraded_cake boolean # `true`
---@field treasurechest_upgraded_carpetbag boolean # `true`
---@field treasurechest_upgraded_clock boolean # `true`
---@field treasurechest_upgraded_corruption boolean # `true`
---@field treasurechest_upgraded_cotl_basic boolean # `true`
---@field treasurechest_upgraded_cotl_fancy boolean # `true`
---@field treasurechest_upgraded_crimson boolean # `true`
---@field treasurechest_upgraded_cupid boolean # `true`
---@field treasurechest_upgraded_gingerbread boolean # `true`
---@field treasurechest_upgraded_monster boolean # `true`
---@field treasurechest_upgraded_posh boolean # `true`
---@field treasurechest_upgraded_poshprint boolean # `true`
---@field treasurechest_upgraded_sacred boolean # `true`
---@field treasurechest_upgraded_steamertrunk boolean # `true`
---@field treasurechest_upgraded_traincase boolean # `true`
---@field treasurechest_upgraded_traveltrunk boolean # `true`
---@field treasurechest_upgraded_vintage boolean # `true`
---@field [any] any
PREFAB_SKINS_SHOULD_NOT_SELECT = {}

---@type string[]
PREVIOUS_FESTIVAL_EVENTS = nil

---@type { id: string, season: number }[]
PREVIOUS_FESTIVAL_EVENTS_ORDER = nil

--- `false`
---@type boolean
PRINT_SOURCE = nil

---@class G.PRIVACY_TYPE
---@field CLAN number # `3`
---@field FRIENDS number # `1`
---@field LOCAL number # `2`
---@field PUBLIC number # `0`
---@field [any] any
PRIVACY_TYPE = {}

--- `4`
---@type number
PUBLIC_BETA = nil

--- `69`
---@type number
QUAGMIRE_NUM_FOOD_PREFABS = nil

--- `7`
---@type number
QUAGMIRE_NUM_SEEDS_PREFABS = nil

---@class G.QUAGMIRE_RECIPETABS
---@field [any] any
QUAGMIRE_RECIPETABS = {}

---@class G.QUAGMIRE_RECIPETABS.QUAGMIRE_MEALINGSTONE
---@field crafting_station boolean # `true`
---@field icon string # `"tab_quagmire_mealingstone.tex"`
---@field icon_atlas string # `"images/quagmire_hud.xml"`
---@field sort number # `0`
---@field str string # `"QUAGMIRE_MEALINGSTONE"`
---@field [any] any
QUAGMIRE_RECIPETABS.QUAGMIRE_MEALINGSTONE = {}

---@class G.QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_ELDER
---@field crafting_station boolean # `true`
---@field icon string # `"tab_quagmire_swampigelder.tex"`
---@field icon_atlas string # `"images/quagmire_hud.xml"`
---@field shop boolean # `true`
---@field sort number # `0`
---@field str string # `"QUAGMIRE_TRADER_ELDER"`
---@field [any] any
QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_ELDER = {}

---@class G.QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_KID
---@field crafting_station boolean # `true`
---@field icon string # `"tab_quagmire_trader_kid.tex"`
---@field icon_atlas string # `"images/quagmire_hud.xml"`
---@field shop boolean # `true`
---@field sort number # `0`
---@field str string # `"QUAGMIRE_TRADER_KID"`
---@field [any] any
QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_KID = {}

---@class G.QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_MERM1
---@field crafting_station boolean # `true`
---@field icon string # `"tab_quagmire_trader_merm1.tex"`
---@field icon_atlas string # `"images/quagmire_hud.xml"`
---@field shop boolean # `true`
---@field sort number # `0`
---@field str string # `"QUAGMIRE_TRADER_MERM1"`
---@field [any] any
QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_MERM1 = {}

---@class G.QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_MERM2
---@field crafting_station boolean # `true`
---@field icon string # `"tab_quagmire_trader_merm2.tex"`
---@field icon_atlas string # `"images/quagmire_hud.xml"`
---@field shop boolean # `true`
---@field sort number # `0`
---@field str string # `"QUAGMIRE_TRADER_MERM2"`
---@field [any] any
QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_MERM2 = {}

---@class G.QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_MUM
---@field crafting_station boolean # `true`
---@field icon string # `"tab_quagmire_trader_mum.tex"`
---@field icon_atlas string # `"images/quagmire_hud.xml"`
---@field shop boolean # `true`
---@field sort number # `0`
---@field str string # `"QUAGMIRE_TRADER_MUM"`
---@field [any] any
QUAGMIRE_RECIPETABS.QUAGMIRE_TRADER_MUM = {}

--- `false`
---@type boolean
QUAGMIRE_USE_KLUMP = nil

--- `0.78539816339745`
---@type number
QUARTERPI = nil

--- `57.295779513082`
---@type number
RADIANS = nil

---@class G.RARITY_ORDER
---@field Character number # `6`
---@field Classy number # `14`
---@field Common number # `15`
---@field Complimentary number # `16`
---@field Distinguished number # `12`
---@field Elegant number # `11`
---@field Event number # `5`
---@field HeirloomClassy number # `10`
---@field HeirloomDistinguished number # `8`
---@field HeirloomElegant number # `7`
---@field HeirloomSpiffy number # `9`
---@field Loyal number # `3`
---@field ProofOfPurchase number # `1`
---@field Resurrected number # `1.5`
---@field Reward number # `4`
---@field Spiffy number # `13`
---@field Timeless number # `2`
---@field [any] any
RARITY_ORDER = {}

---@class G.RATE_SCALE
---@field DECREASE_HIGH number # `4`
---@field DECREASE_LOW number # `6`
---@field DECREASE_MED number # `5`
---@field INCREASE_HIGH number # `1`
---@field INCREASE_LOW number # `3`
---@field INCREASE_MED number # `2`
---@field NEUTRAL number # `0`
---@field [any] any
RATE_SCALE = {}

--- `"READY"`
---@type string
READY = nil

---@type table
RECIPE_PREFABS = nil

---@class G.RECIPETABS
---@field [any] any
RECIPETABS = {}

---@class G.RECIPETABS.ANCIENT
---@field crafting_station boolean # `true`
---@field icon string # `"tab_crafting_table.tex"`
---@field sort number # `100`
---@field str string # `"ANCIENT"`
---@field [any] any
RECIPETABS.ANCIENT = {}

---@class G.RECIPETABS.CARNIVAL_HOSTSHOP
---@field crafting_station boolean # `true`
---@field icon string # `"tab_host.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field shop boolean # `true`
---@field sort number # `100`
---@field str string # `"CARNIVAL_HOSTSHOP"`
---@field [any] any
RECIPETABS.CARNIVAL_HOSTSHOP = {}

---@class G.RECIPETABS.CARNIVAL_PRIZESHOP
---@field crafting_station boolean # `true`
---@field icon string # `"tab_prizebooth.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field shop boolean # `true`
---@field sort number # `100`
---@field str string # `"CARNIVAL_PRIZESHOP"`
---@field [any] any
RECIPETABS.CARNIVAL_PRIZESHOP = {}

---@class G.RECIPETABS.CARPENTRY
---@field crafting_station boolean # `true`
---@field icon string # `"station_carpentry.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field sort number # `100`
---@field str string # `"CARPENTRY"`
---@field [any] any
RECIPETABS.CARPENTRY = {}

---@class G.RECIPETABS.CARTOGRAPHY
---@field crafting_station boolean # `true`
---@field icon string # `"tab_cartography.tex"`
---@field sort number # `100`
---@field str string # `"CARTOGRAPHY"`
---@field [any] any
RECIPETABS.CARTOGRAPHY = {}

---@class G.RECIPETABS.CELESTIAL
---@field crafting_station boolean # `true`
---@field icon string # `"tab_celestial.tex"`
---@field sort number # `100`
---@field str string # `"CELESTIAL"`
---@field [any] any
RECIPETABS.CELESTIAL = {}

---@class G.RECIPETABS.DRESS
---@field icon string # `"tab_dress.tex"`
---@field sort number # `10`
---@field str string # `"DRESS"`
---@field [any] any
RECIPETABS.DRESS = {}

---@class G.RECIPETABS.FARM
---@field icon string # `"tab_farm.tex"`
---@field sort number # `3`
---@field str string # `"FARM"`
---@field [any] any
RECIPETABS.FARM = {}

---@class G.RECIPETABS.FISHING
---@field crafting_station boolean # `true`
---@field icon string # `"tab_fishing.tex"`
---@field sort number # `100`
---@field str string # `"FISHING"`
---@field [any] any
RECIPETABS.FISHING = {}

---@class G.RECIPETABS.FOODPROCESSING
---@field crafting_station boolean # `true`
---@field icon string # `"tab_foodprocessing.tex"`
---@field sort number # `100`
---@field str string # `"FOODPROCESSING"`
---@field [any] any
RECIPETABS.FOODPROCESSING = {}

---@class G.RECIPETABS.HERMITCRAB_TEASHOP
---@field crafting_station boolean # `true`
---@field icon string # `"tab_hermitcrab_teashop.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field manufacturing_station boolean # `true`
---@field sort number # `100`
---@field str string # `"HERMITCRABTEASHOP"`
---@field [any] any
RECIPETABS.HERMITCRAB_TEASHOP = {}

---@class G.RECIPETABS.HERMITCRABSHOP
---@field crafting_station boolean # `true`
---@field icon string # `"tab_hermitcrab_shop.tex"`
---@field shop boolean # `true`
---@field sort number # `100`
---@field str string # `"HERMITCRABSHOP"`
---@field [any] any
RECIPETABS.HERMITCRABSHOP = {}

---@class G.RECIPETABS.LIGHT
---@field icon string # `"tab_light.tex"`
---@field sort number # `1`
---@field str string # `"LIGHT"`
---@field [any] any
RECIPETABS.LIGHT = {}

---@class G.RECIPETABS.MADSCIENCE
---@field crafting_station boolean # `true`
---@field icon string # `"tab_madscience_lab.tex"`
---@field manufacturing_station boolean # `true`
---@field sort number # `100`
---@field str string # `"MADSCIENCE"`
---@field [any] any
RECIPETABS.MADSCIENCE = {}

---@class G.RECIPETABS.MAGIC
---@field icon string # `"tab_arcane.tex"`
---@field sort number # `9`
---@field str string # `"MAGIC"`
---@field [any] any
RECIPETABS.MAGIC = {}

---@class G.RECIPETABS.MOON_ALTAR
---@field crafting_station boolean # `true`
---@field icon string # `"tab_moonaltar.tex"`
---@field sort number # `100`
---@field str string # `"MOON_ALTAR"`
---@field [any] any
RECIPETABS.MOON_ALTAR = {}

---@class G.RECIPETABS.ORPHANAGE
---@field crafting_station boolean # `true`
---@field icon string # `"tab_orphanage.tex"`
---@field sort number # `100`
---@field str string # `"ORPHANAGE"`
---@field [any] any
RECIPETABS.ORPHANAGE = {}

---@class G.RECIPETABS.PERDOFFERING
---@field crafting_station boolean # `true`
---@field icon string # `"tab_perd_offering.tex"`
---@field sort number # `100`
---@field str string # `"PERDOFFERING"`
---@field [any] any
RECIPETABS.PERDOFFERING = {}

---@class G.RECIPETABS.RABBITKINGSHOP
---@field crafting_station boolean # `true`
---@field icon string # `"tab_rabbitking.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field shop boolean # `true`
---@field sort number # `100`
---@field str string # `"RABBITKINGSHOP"`
---@field [any] any
RECIPETABS.RABBITKINGSHOP = {}

---@class G.RECIPETABS.REFINE
---@field icon string # `"tab_refine.tex"`
---@field sort number # `8`
---@field str string # `"REFINE"`
---@field [any] any
RECIPETABS.REFINE = {}

---@class G.RECIPETABS.SCIENCE
---@field icon string # `"tab_science.tex"`
---@field sort number # `4`
---@field str string # `"SCIENCE"`
---@field [any] any
RECIPETABS.SCIENCE = {}

---@class G.RECIPETABS.SCULPTING
---@field crafting_station boolean # `true`
---@field icon string # `"tab_sculpt.tex"`
---@field sort number # `100`
---@field str string # `"SCULPTING"`
---@field [any] any
RECIPETABS.SCULPTING = {}

---@class G.RECIPETABS.SEAFARING
---@field icon string # `"tab_seafaring.tex"`
---@field sort number # `7`
---@field str string # `"SEAFARING"`
---@field [any] any
RECIPETABS.SEAFARING = {}

---@class G.RECIPETABS.SHELLWEAVER
---@field crafting_station boolean # `true`
---@field icon string # `"tab_shellweaver.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field manufacturing_station boolean # `true`
---@field sort number # `100`
---@field str string # `"SHELLWEAVER"`
---@field [any] any
RECIPETABS.SHELLWEAVER = {}

---@class G.RECIPETABS.SURVIVAL
---@field icon string # `"tab_trap.tex"`
---@field sort number # `2`
---@field str string # `"SURVIVAL"`
---@field [any] any
RECIPETABS.SURVIVAL = {}

---@class G.RECIPETABS.TOOLS
---@field icon string # `"tab_tool.tex"`
---@field sort number # `0`
---@field str string # `"TOOLS"`
---@field [any] any
RECIPETABS.TOOLS = {}

---@class G.RECIPETABS.TOWN
---@field icon string # `"tab_build.tex"`
---@field sort number # `6`
---@field str string # `"TOWN"`
---@field [any] any
RECIPETABS.TOWN = {}

---@class G.RECIPETABS.TURFCRAFTING
---@field crafting_station boolean # `true`
---@field icon string # `"tab_turfcrafting.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field sort number # `100`
---@field str string # `"TURFCRAFTING"`
---@field [any] any
RECIPETABS.TURFCRAFTING = {}

---@class G.RECIPETABS.WAGPUNK_WORKSTATION
---@field crafting_station boolean # `true`
---@field icon string # `"tab_wagpunk_workstation.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field shop boolean # `true`
---@field sort number # `100`
---@field str string # `"WAGPUNK_WORKSTATION"`
---@field [any] any
RECIPETABS.WAGPUNK_WORKSTATION = {}

---@class G.RECIPETABS.WANDERINGTRADERSHOP
---@field crafting_station boolean # `true`
---@field icon string # `"tab_wanderingtrader.tex"`
---@field icon_atlas string # `"images/hud2.xml"`
---@field shop boolean # `true`
---@field sort number # `100`
---@field str string # `"WANDERINGTRADERSHOP"`
---@field [any] any
RECIPETABS.WANDERINGTRADERSHOP = {}

---@class G.RECIPETABS.WAR
---@field icon string # `"tab_fight.tex"`
---@field sort number # `5`
---@field str string # `"WAR"`
---@field [any] any
RECIPETABS.WAR = {}

---@class G.RECIPETABS.WINTERSFEASTCOOKING
---@field crafting_station boolean # `true`
---@field icon string # `"tab_feast_oven.tex"`
---@field sort number # `100`
---@field str string # `"WINTERSFEASTCOOKING"`
---@field [any] any
RECIPETABS.WINTERSFEASTCOOKING = {}

---@type number[]
RED = nil

--- `1`
---@type number
REIGN_OF_GIANTS = nil

--- `282470`
---@type number
REIGN_OF_GIANTS_APPID = nil

--- `false`
---@type boolean
RELOADING = nil

---@class G.REMOTESHARDSTATE
---@field OFFLINE number # `0`
---@field READY number # `1`
---@field [any] any
REMOTESHARDSTATE = {}

---@class G.RENDER_QUALITY
---@field DEFAULT number # `1`
---@field HIGH number # `2`
---@field LOW number # `0`
---@field [any] any
RENDER_QUALITY = {}

---@class G.RENDERPASS
---@field BLOOM number # `1`
---@field DEFAULT number # `2`
---@field Z number # `0`
---@field [any] any
RENDERPASS = {}

---@class G.RESET_ACTION
---@field DO_DEMO number # `3`
---@field JOIN_SERVER number # `4`
---@field LOAD_FILE number # `2`
---@field LOAD_FRONTEND number # `0`
---@field LOAD_SLOT number # `1`
---@field [any] any
RESET_ACTION = {}

--- `1280`
---@type number
RESOLUTION_X = nil

--- `720`
---@type number
RESOLUTION_Y = nil

---@class G.ROAD_PARAMETERS
---@field MAX_EDGE_WIDTH number # `1`
---@field MAX_WIDTH number # `3`
---@field MIN_EDGE_WIDTH number # `0.5`
---@field MIN_WIDTH number # `2`
---@field NUM_SUBDIVISIONS_PER_SEGMENT number # `50`
---@field WIDTH_JITTER_SCALE number # `1`
---@field [any] any
ROAD_PARAMETERS = {}

---@class G.ROAD_STRIPS
---@field CENTER number # `3`
---@field CORNERS number # `0`
---@field EDGES number # `2`
---@field ENDS number # `1`
---@field [any] any
ROAD_STRIPS = {}

---@type string[]
ROG_CHARACTERLIST = nil

---@class G.RPC
---@field ActionButton number # `2`
---@field AddAllOfActiveItemToSlot number # `3`
---@field AddOneOfActiveItemToSlot number # `4`
---@field AddSkillXP number # `5`
---@field AOECharging number # `1`
---@field AttackButton number # `6`
---@field BufferBuild number # `7`
---@field CannotBuild number # `8`
---@field CastSpellBookFromInv number # `9`
---@field CharacterCommandWheelButton number # `10`
---@field ClearActionHold number # `11`
---@field ClosePopup number # `12`
---@field ControllerActionButton number # `13`
---@field ControllerActionButtonDeploy number # `14`
---@field ControllerActionButtonPoint number # `15`
---@field ControllerAltActionButton number # `16`
---@field ControllerAltActionButtonPoint number # `17`
---@field ControllerAttackButton number # `18`
---@field ControllerUseItemOnItemFromInvTile number # `19`
---@field ControllerUseItemOnSceneFromInvTile number # `20`
---@field ControllerUseItemOnSelfFromInvTile number # `21`
---@field DirectWalking number # `22`
---@field DoActionOnMap number # `23`
---@field DoubleTapAction number # `25`
---@field DoWidgetButtonAction number # `24`
---@field DragWalking number # `26`
---@field DropItemFromInvTile number # `27`
---@field EquipActionItem number # `28`
---@field EquipActiveItem number # `29`
---@field exitgym number # `77`
---@field GetChatHistory number # `30`
---@field InspectButton number # `31`
---@field InspectItemFromInvTile number # `32`
---@field InteractionTarget number # `33`
---@field LeftClick number # `34`
---@field MakeRecipeAtPoint number # `35`
---@field MakeRecipeFromMenu number # `36`
---@field MoveInvItemFromAllOfSlot number # `37`
---@field MoveInvItemFromCountOfSlot number # `38`
---@field MoveInvItemFromHalfOfSlot number # `39`
---@field MoveItemFromAllOfSlot number # `40`
---@field MoveItemFromCountOfSlot number # `41`
---@field MoveItemFromHalfOfSlot number # `42`
---@field OnScrapbookDataTaught number # `43`
---@field OpenGift number # `44`
---@field PostActivateHandshake number # `45`
---@field PredictGallopTrip number # `46`
---@field PredictOverrideLocomote number # `47`
---@field PredictWalking number # `48`
---@field PutAllOfActiveItemInSlot number # `49`
---@field PutOneOfActiveItemInSlot number # `50`
---@field RecievePopupMessage number # `51`
---@field RepeatHeldAction number # `52`
---@field ResurrectButton number # `53`
---@field ReturnActiveItem number # `54`
---@field RightClick number # `55`
---@field SetClientAuthoritativeSetting number # `56`
---@field SetMovementPredictionEnabled number # `57`
---@field SetSkillActivatedState number # `58`
---@field SetWriteableText number # `59`
---@field StartHop number # `60`
---@field SteerBoat number # `61`
---@field StopAllControls number # `62`
---@field StopControl number # `63`
---@field StopWalking number # `64`
---@field StrafeFacing number # `65`
---@field SwapActiveItemWithSlot number # `66`
---@field SwapEquipWithActiveItem number # `67`
---@field SwapOneOfActiveItemWithSlot number # `68`
---@field TakeActiveItemFromAllOfSlot number # `69`
---@field TakeActiveItemFromCountOfSlot number # `70`
---@field TakeActiveItemFromEquipSlot number # `71`
---@field TakeActiveItemFromHalfOfSlot number # `72`
---@field ToggleController number # `73`
---@field UseItemFromInvTile number # `74`
---@field WakeUp number # `75`
---@field WobyCommand number # `76`
---@field [any] any
RPC = {}

--- `"RUNNING"`
---@type string
RUNNING = nil

--- `0`
---@type number
SANITY_MODE_INSANITY = nil

--- `1`
---@type number
SANITY_MODE_LUNACY = nil

---@class G.SAVELOAD
---@field [any] any
SAVELOAD = {}

---@class G.SAVELOAD.OPERATION
---@field DELETE number # `3`
---@field LOAD number # `1`
---@field NONE number # `4`
---@field PREPARE number # `0`
---@field SAVE number # `2`
---@field [any] any
SAVELOAD.OPERATION = {}

---@class G.SAVELOAD.STATUS
---@field DAMAGED number # `1`
---@field FAILED number # `4`
---@field NO_SPACE number # `3`
---@field NOT_FOUND number # `2`
---@field OK number # `0`
---@field [any] any
SAVELOAD.STATUS = {}

---@type number[]
SAY_COLOR = nil

--- `1`
---@type number
SCALEMODE_FILLSCREEN = nil

--- `3`
---@type number
SCALEMODE_FIXEDPROPORTIONAL = nil

--- `4`
---@type number
SCALEMODE_FIXEDSCREEN_NONDYNAMIC = nil

--- `0`
---@type number
SCALEMODE_NONE = nil

--- `2`
---@type number
SCALEMODE_PROPORTIONAL = nil

---@type string[]
SCRAPBOOK_CATS = nil

--- `0.2`
---@type number
SCREEN_FADE_TIME = nil

---@type number[]
SCREEN_FLASH_SCALING = nil

---@type string[]
SEAMLESSSWAP_CHARACTERLIST = nil

---@class G.SEASONS
---@field AUTUMN string # `"autumn"`
---@field CAVES string # `"caves"`
---@field SPRING string # `"spring"`
---@field SUMMER string # `"summer"`
---@field WINTER string # `"winter"`
---@field [any] any
SEASONS = {}

---@class G.SERVER_LEVEL_CONFIGS
---@field [any] any
SERVER_LEVEL_CONFIGS = {}

---@class G.SERVER_LEVEL_CONFIGS.cave
---@field shard_link boolean # `true`
---@field standalone boolean # `false`
---@field [any] any
SERVER_LEVEL_CONFIGS.cave = {}

---@class G.SERVER_LEVEL_CONFIGS.forest
---@field standalone boolean # `true`
---@field [any] any
SERVER_LEVEL_CONFIGS.forest = {}

---@type string[]
SERVER_LEVEL_LOCATIONS = nil

---@type string[]
SERVER_LEVEL_SHARDS = nil

--- `-1`
---@type number
SERVER_TERMINATION_TIMER = nil

---@class G.SHARD_RPC
---@field PruneShardTransactionSteps number # `1`
---@field ReskinWorldMigrator number # `2`
---@field ResyncWorldSettings number # `3`
---@field ShardTransactionSteps number # `4`
---@field SyncBossDefeated number # `5`
---@field SyncMermKingCrown number # `6`
---@field SyncMermKingExists number # `7`
---@field SyncMermKingPauldron number # `8`
---@field SyncMermKingTrident number # `9`
---@field SyncWorldSettings number # `10`
---@field SyncWorldStateTag number # `11`
---@field [any] any
SHARD_RPC = {}

---@class G.SHARDID
---@field INVALID string # `"0"`
---@field MASTER string # `"1"`
---@field [any] any
SHARDID = {}

---@class G.SHARDTRANSACTIONSTEPS
---@field ACCEPTED number # `1`
---@field FINALIZED number # `2`
---@field INITIATE number # `0`
---@field [any] any
SHARDTRANSACTIONSTEPS = {}

---@class G.SHARDTRANSACTIONTYPES
---@field TRANSFERINVENTORYITEM number # `0`
---@field [any] any
SHARDTRANSACTIONTYPES = {}

--- `true`
---@type boolean
SHOWLOG_ENABLED = nil

---@class G.SINKENTITY_PREFABS
---@field FALLBACK string[]
---@field OCEAN string[]
---@field VOID string[]
---@field [any] any
SINKENTITY_PREFABS = {}

--- `3`
---@type number
SIZE_VARIATION = nil

---@class G.SKILLTREE_EQUIPPABLE_RESTRICTED_TAGS
---@field inspectacleshatuser string # `"winona"`
---@field nabbaguser string # `"wortox"`
---@field spear_lightning_upgradeuser string # `"wathgrithr"`
---@field wathgrithrshielduser string # `"wathgrithr"`
---@field [any] any
SKILLTREE_EQUIPPABLE_RESTRICTED_TAGS = {}

--- `false`
---@type boolean
SKIN_DEBUGGING = nil

---@class G.SKIN_FX_PREFAB
---@field batbat_fantasy string[]
---@field batbat_scythe string[]
---@field berrybush_cawnival string[]
---@field berrybush_waxed_cawnival string[]
---@field bushhat_cawnival string[]
---@field cane_ancient string[]
---@field cane_candycane string[]
---@field cane_harlequin string[]
---@field cane_rose string[]
---@field cane_sharp string[]
---@field cane_victorian string[]
---@field firepit_firebird string[]
---@field icebox_coffin string[]
---@field icebox_crystal string[]
---@field icebox_kitchen string[]
---@field icebox_porcelain string[]
---@field icebox_victorian string[]
---@field lantern_crystal string[]
---@field lantern_flower string[]
---@field lantern_flower_alt string[]
---@field lantern_gothic string[]
---@field lantern_insect string[]
---@field lantern_tesla string[]
---@field lantern_winter string[]
---@field lantern_winter_alt string[]
---@field lighter_glass string[]
---@field lighter_haunteddoll string[]
---@field lighter_heart string[]
---@field lighter_old string[]
---@field lighter_ragged string[]
---@field lighter_rose string[]
---@field nightsword_cotl string[]
---@field nightsword_curve string[]
---@field nightsword_lightsbane string[]
---@field nightsword_sharp string[]
---@field nightsword_wizard string[]
---@field orangestaff_ancient string[]
---@field orangestaff_candycane string[]
---@field orangestaff_harlequin string[]
---@field orangestaff_rose string[]
---@field orangestaff_sharp string[]
---@field orangestaff_victorian string[]
---@field rabbithouse_yule string[]
---@field researchlab2_pod string[]
---@field reskin_tool_bouquet string[]
---@field reskin_tool_brush string[]
---@field reskin_tool_toilet string[]
---@field reskin_tool_wand string[]
---@field reviver_cupid string[]
---@field reviver_cupid_2 string[]
---@field reviver_cupid_2alt string[]
---@field reviver_cupid_3 string[]
---@field reviver_cupid_3alt string[]
---@field reviver_cupid_4 string[]
---@field reviver_cupid_4alt string[]
---@field reviver_cupid_alt string[]
---@field reviver_lifecrystal string[]
---@field siestahut_cawnival string[]
---@field torch_barber string[]
---@field torch_carrat string[]
---@field torch_carrat_alt string[]
---@field torch_nautical string[]
---@field torch_pillar string[]
---@field torch_pillar_alt string[]
---@field torch_pronged string[]
---@field torch_rag string[]
---@field torch_shadow string[]
---@field torch_shadow_alt string[]
---@field torch_spooky string[]
---@field torch_spookyp string[]
---@field torch_tesla string[]
---@field [any] any
SKIN_FX_PREFAB = {}

---@class G.SKIN_RARITY_COLORS
---@field Character number[]
---@field Classy number[]
---@field Common number[]
---@field Complimentary number[]
---@field Distinguished number[]
---@field Elegant number[]
---@field Event number[]
---@field HeirloomClassy number[]
---@field HeirloomDistinguished number[]
---@field HeirloomElegant number[]
---@field HeirloomSpiffy number[]
---@field Loyal number[]
---@field Lustrous number[]
---@field ProofOfPurchase number[]
---@field Resurrected number[]
---@field Reward number[]
---@field Spiffy number[]
---@field Timeless number[]
---@field [any] any
SKIN_RARITY_COLORS = {}

---@class G.SKIN_SOUND_FX
---@field [any] any
SKIN_SOUND_FX = {}

---@class G.SKIN_SOUND_FX.amulet_yellow_flame
---@field equip string # `"skin_sfx/common/amulet_yellow_flame"`
---@field [any] any
SKIN_SOUND_FX.amulet_yellow_flame = {}

---@class G.SKIN_SOUND_FX.bugnet_frog
---@field net string # `"dontstarve/frog/attack_voice"`
---@field [any] any
SKIN_SOUND_FX.bugnet_frog = {}

---@class G.SKIN_SOUND_FX.bugnet_lavaproof
---@field net string # `"terraria1/skins/weapon_whoosh"`
---@field [any] any
SKIN_SOUND_FX.bugnet_lavaproof = {}

---@class G.SKIN_SOUND_FX.bugnet_spider
---@field net string # `"dontstarve/creatures/spider/attack_grunt"`
---@field [any] any
SKIN_SOUND_FX.bugnet_spider = {}

---@class G.SKIN_SOUND_FX.bugnet_spider_white
---@field net string # `"dontstarve/creatures/spider/attack_grunt"`
---@field [any] any
SKIN_SOUND_FX.bugnet_spider_white = {}

---@class G.SKIN_SOUND_FX.bundle_metal
---@field wrap string # `"skin_sfx/common/bundle_metal_wrap"`
---@field [any] any
SKIN_SOUND_FX.bundle_metal = {}

---@class G.SKIN_SOUND_FX.bundlewrap_metal
---@field open_ui string # `"skin_sfx/common/bundle_metal_pack"`
---@field wrap string # `"skin_sfx/common/bundle_metal_wrap"`
---@field [any] any
SKIN_SOUND_FX.bundlewrap_metal = {}

---@class G.SKIN_SOUND_FX.firestaff_flamelash
---@field genericuse string # `"terraria1/skins/flamelash"`
---@field [any] any
SKIN_SOUND_FX.firestaff_flamelash = {}

---@class G.SKIN_SOUND_FX.glasscutter_terraprisma
---@field equip string # `"terraria1/skins/terraprisma_summon"`
---@field [any] any
SKIN_SOUND_FX.glasscutter_terraprisma = {}

---@class G.SKIN_SOUND_FX.glomling_puft
---@field genericuse string # `"dontstarve_DLC001/creatures/together/puft/"`
---@field [any] any
SKIN_SOUND_FX.glomling_puft = {}

---@class G.SKIN_SOUND_FX.hammer_hammush
---@field hit string # `"terraria1/skins/hammush"`
---@field [any] any
SKIN_SOUND_FX.hammer_hammush = {}

---@class G.SKIN_SOUND_FX.hermithouse_ornament_stocking
---@field nosound string # `"true"`
---@field [any] any
SKIN_SOUND_FX.hermithouse_ornament_stocking = {}

---@class G.SKIN_SOUND_FX.icestaff_icerod
---@field genericuse string # `"terraria1/skins/icerod"`
---@field [any] any
SKIN_SOUND_FX.icestaff_icerod = {}

---@class G.SKIN_SOUND_FX.krampus_sack_voidbag
---@field open_ui string # `"terraria1/skins/voidbag"`
---@field [any] any
SKIN_SOUND_FX.krampus_sack_voidbag = {}

---@class G.SKIN_SOUND_FX.moonstaff_portal
---@field cast string # `"terraria1/skins/lunarportalstaff"`
---@field [any] any
SKIN_SOUND_FX.moonstaff_portal = {}

---@class G.SKIN_SOUND_FX.orangestaff_rodofdiscord
---@field preteleport string # `"terraria1/skins/rod_discord"`
---@field [any] any
SKIN_SOUND_FX.orangestaff_rodofdiscord = {}

---@class G.SKIN_SOUND_FX.reviver_lifecrystal
---@field genericuse string # `"terraria1/skins/life_crystal"`
---@field [any] any
SKIN_SOUND_FX.reviver_lifecrystal = {}

---@class G.SKIN_SOUND_FX.telestaff_shadowbeam
---@field cast string # `"terraria1/skins/shadowbeamstaff"`
---@field [any] any
SKIN_SOUND_FX.telestaff_shadowbeam = {}

---@class G.SKIN_SOUND_FX.treasurechest_clock
---@field close string # `"skin_sfx/common/treasurechest_clock_close"`
---@field open string # `"skin_sfx/common/treasurechest_clock_open"`
---@field place string # `"skin_sfx/common/treasurechest_clock_place"`
---@field [any] any
SKIN_SOUND_FX.treasurechest_clock = {}

---@class G.SKIN_SOUND_FX.walrushat_ceremonial
---@field equip string # `"skin_sfx/common/walrushat_ceremonial"`
---@field [any] any
SKIN_SOUND_FX.walrushat_ceremonial = {}

---@class G.SKIN_SOUND_FX.wathgrithr_improvedhat_flower
---@field equip string # `"skin_sfx/common/wathgrithrhat_flower"`
---@field [any] any
SKIN_SOUND_FX.wathgrithr_improvedhat_flower = {}

---@class G.SKIN_SOUND_FX.wathgrithrhat_flower
---@field equip string # `"skin_sfx/common/wathgrithrhat_flower"`
---@field [any] any
SKIN_SOUND_FX.wathgrithrhat_flower = {}

---@class G.SKIN_SOUND_FX.whip_snapthorn
---@field large string # `"terraria1/skins/snapthorn"`
---@field small string # `"terraria1/skins/snapthorn"`
---@field [any] any
SKIN_SOUND_FX.whip_snapthorn = {}

---@type string[]
SKIN_TYPES_THAT_RECEIVE_CLOTHING = nil

---@class G.SKINS_EVENTLOCK
---@field beebox_hermit_yule string # `"winters_feast"`
---@field hermit_chair_rocking_yule string # `"winters_feast"`
---@field hermitcrab_lightpost_yule string # `"winters_feast"`
---@field hermitcrab_teashop_yule string # `"winters_feast"`
---@field hermithotspring_constr_yule string # `"winters_feast"`
---@field hermithotspring_yule string # `"winters_feast"`
---@field hermithouse2_yule string # `"winters_feast"`
---@field hermithouse_construction1_yule string # `"winters_feast"`
---@field hermithouse_construction2_yule string # `"winters_feast"`
---@field hermithouse_construction3_yule string # `"winters_feast"`
---@field hermithouse_ornament_bow string # `"winters_feast"`
---@field hermithouse_ornament_snowflake string # `"winters_feast"`
---@field hermithouse_ornament_stocking string # `"winters_feast"`
---@field hermithouse_ornament_wreath string # `"winters_feast"`
---@field hermithouse_yule string # `"winters_feast"`
---@field meatrack_hermit_multi_yule string # `"winters_feast"`
---@field meatrack_hermit_yule string # `"winters_feast"`
---@field [any] any
SKINS_EVENTLOCK = {}

--- `"stint-small"`
---@type string
SMALLNUMBERFONT = nil

--- `0.015`
---@type number
SNOW_THRESH = nil

--- `3`
---@type number
SORTORDER_MAX = nil

--- `-3`
---@type number
SORTORDER_MIN = nil

---@type string[]
SOULLESS_TARGET_TAGS = nil

--- `false`
---@type boolean
SOUNDDEBUG_ENABLED = nil

--- `false`
---@type boolean
SOUNDDEBUGUI_ENABLED = nil

---@type string[]
SPECIAL_EVENT_BACKEND_PREFABS = nil

---@type string[]
SPECIAL_EVENT_FRONTEND_PREFABS = nil

---@type string[]
SPECIAL_EVENT_GLOBAL_PREFABS = nil

---@class G.SPECIAL_EVENT_MUSIC
---@field [any] any
SPECIAL_EVENT_MUSIC = {}

---@class G.SPECIAL_EVENT_MUSIC.crow_carnival
---@field bank string # `"music_frontend.fsb"`
---@field sound string # `"dontstarve/music/music_FE_summerevent"`
---@field [any] any
SPECIAL_EVENT_MUSIC.crow_carnival = {}

---@class G.SPECIAL_EVENT_MUSIC.hallowed_nights
---@field bank string # `"music_frontend_hallowednights2024.fsb"`
---@field sound string # `"dontstarve/music/music_FE_hallowednights2025"`
---@field [any] any
SPECIAL_EVENT_MUSIC.hallowed_nights = {}

---@class G.SPECIAL_EVENT_MUSIC.winters_feast
---@field bank string # `"music_frontend_wintersfeast2025.fsb"`
---@field sound string # `"dontstarve/music/music_FE_winterfeast2025"`
---@field [any] any
SPECIAL_EVENT_MUSIC.winters_feast = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_beefalo
---@field bank string # `"music_frontend_yotb.fsb"`
---@field sound string # `"yotb_2021/music/FE"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_beefalo = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_bunnyman
---@field bank string # `"music_frontend_yotg.fsb"`
---@field sound string # `"dontstarve/music/music_FE_yotg"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_bunnyman = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_carrat
---@field bank string # `"music_frontend_yotc.fsb"`
---@field sound string # `"dontstarve/music/music_FE_yotc"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_carrat = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_catcoon
---@field bank string # `"music_frontend_yotg.fsb"`
---@field sound string # `"dontstarve/music/music_FE_yotg"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_catcoon = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_dragonfly
---@field bank string # `"music.fsb"`
---@field sound string # `"dontstarve/music/music_FE_boatrace"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_dragonfly = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_gobbler
---@field bank string # `"music_frontend_yotg.fsb"`
---@field sound string # `"dontstarve/music/music_FE_yotg"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_gobbler = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_knight
---@field bank string # `"music_frontend_yoth2026.fsb"`
---@field sound string # `"dontstarve/music/music_FE_yoth2026"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_knight = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_pig
---@field bank string # `"music_frontend_yotg.fsb"`
---@field sound string # `"dontstarve/music/music_FE_yotg"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_pig = {}

---@class G.SPECIAL_EVENT_MUSIC.year_of_the_varg
---@field bank string # `"music_frontend_yotg.fsb"`
---@field sound string # `"dontstarve/music/music_FE_yotg"`
---@field [any] any
SPECIAL_EVENT_MUSIC.year_of_the_varg = {}

---@class G.SPECIAL_EVENTS
---@field CARNIVAL string # `"crow_carnival"`
---@field HALLOWED_NIGHTS string # `"hallowed_nights"`
---@field NONE string # `"none"`
---@field WINTERS_FEAST string # `"winters_feast"`
---@field YOT_CATCOON string # `"year_of_the_catcoon"`
---@field YOTB string # `"year_of_the_beefalo"`
---@field YOTC string # `"year_of_the_carrat"`
---@field YOTD string # `"year_of_the_dragonfly"`
---@field YOTG string # `"year_of_the_gobbler"`
---@field YOTH string # `"year_of_the_knight"`
---@field YOTP string # `"year_of_the_pig"`
---@field YOTR string # `"year_of_the_bunnyman"`
---@field YOTS string # `"year_of_the_snake"`
---@field YOTV string # `"year_of_the_varg"`
---@field [any] any
SPECIAL_EVENTS = {}

---@type table
SPECIAL_SCRAPBOOK_PAGES = nil

---@type table
SPECIAL_SCRAPBOOK_PAGES_LOOKUP = nil

---@class G.SPELLTYPES
---@field LUNAR_SWAMP_BOMB string # `"lunar_swamp_bomb"`
---@field SHADOW_SWAMP_BOMB string # `"shadow_swamp_bomb"`
---@field WORTOX_REVIVER_LOCK string # `"wortox_reviver_lock"`
---@field WURT_LUNAR string # `"wurt_lunar"`
---@field WURT_SHADOW string # `"wurt_shadow"`
---@field [any] any
SPELLTYPES = {}

--- `1.4142135623731`
---@type number
SQRT2 = nil

--- `10000`
---@type number
STATIC_PRIORITY = nil

--- `true`
---@type boolean
STATS_ENABLE = nil

---@class G.STORM_TYPES
---@field MOONSTORM number # `2`
---@field NONE number # `0`
---@field SANDSTORM number # `1`
---@field [any] any
STORM_TYPES = {}

--- `"SUCCESS"`
---@type string
SUCCESS = nil

--- `0.4`
---@type number
SWIPE_FADE_TIME = nil

--- `"talkingfont"`
---@type string
TALKINGFONT = nil

--- `"talkingfont_hermit"`
---@type string
TALKINGFONT_HERMIT = nil

--- `"talkingfont_tradein"`
---@type string
TALKINGFONT_TRADEIN = nil

--- `"talkingfont_wormwood"`
---@type string
TALKINGFONT_WORMWOOD = nil

---@class G.TECH
---@field [any] any
TECH = {}

---@class G.TECH.ANCIENT_FOUR
---@field ANCIENT number # `4`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.ANCIENT_FOUR = {}

---@class G.TECH.ANCIENT_THREE
---@field ANCIENT number # `3`
---@field [any] any
TECH.ANCIENT_THREE = {}

---@class G.TECH.ANCIENT_TWO
---@field ANCIENT number # `2`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.ANCIENT_TWO = {}

---@class G.TECH.BEEFOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `3`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.BEEFOFFERING_THREE = {}

---@class G.TECH.BOOKCRAFT_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `1`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.BOOKCRAFT_ONE = {}

---@class G.TECH.CARNIVAL_HOSTSHOP_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `1`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CARNIVAL_HOSTSHOP_ONE = {}

---@class G.TECH.CARNIVAL_HOSTSHOP_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `3`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CARNIVAL_HOSTSHOP_THREE = {}

---@class G.TECH.CARNIVAL_PRIZESHOP_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `1`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CARNIVAL_PRIZESHOP_ONE = {}

---@class G.TECH.CARPENTRY_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `3`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CARPENTRY_THREE = {}

---@class G.TECH.CARPENTRY_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `2`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CARPENTRY_TWO = {}

---@class G.TECH.CARRATOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `3`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CARRATOFFERING_THREE = {}

---@class G.TECH.CARTOGRAPHY_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `2`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CARTOGRAPHY_TWO = {}

---@class G.TECH.CATCOONOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `3`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CATCOONOFFERING_THREE = {}

---@class G.TECH.CELESTIAL_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `1`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CELESTIAL_ONE = {}

---@class G.TECH.CELESTIAL_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `3`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.CELESTIAL_THREE = {}

---@class G.TECH.DRAGONOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `3`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.DRAGONOFFERING_THREE = {}

---@class G.TECH.FISHING_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `1`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.FISHING_ONE = {}

---@class G.TECH.FISHING_TWO
---@field FISHING number # `2`
---@field [any] any
TECH.FISHING_TWO = {}

---@class G.TECH.FOODPROCESSING_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `1`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.FOODPROCESSING_ONE = {}

---@class G.TECH.HALLOWED_NIGHTS
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.HALLOWED_NIGHTS = {}

---@class G.TECH.HERMITCRABSHOP_FIVE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `5`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.HERMITCRABSHOP_FIVE = {}

---@class G.TECH.HERMITCRABSHOP_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `1`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.HERMITCRABSHOP_ONE = {}

---@class G.TECH.HERMITCRABSHOP_SEVEN
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `7`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.HERMITCRABSHOP_SEVEN = {}

---@class G.TECH.HERMITCRABSHOP_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `3`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.HERMITCRABSHOP_THREE = {}

---@class G.TECH.KNIGHTOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `3`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.KNIGHTOFFERING_THREE = {}

---@class G.TECH.LOST
---@field ANCIENT number # `10`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `10`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.LOST = {}

---@class G.TECH.LUNARFORGING_ONE
---@field LUNARFORGING number # `1`
---@field [any] any
TECH.LUNARFORGING_ONE = {}

---@class G.TECH.LUNARFORGING_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `2`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.LUNARFORGING_TWO = {}

---@class G.TECH.MADSCIENCE_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `1`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.MADSCIENCE_ONE = {}

---@class G.TECH.MAGIC_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `3`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.MAGIC_THREE = {}

---@class G.TECH.MAGIC_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `2`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.MAGIC_TWO = {}

---@class G.TECH.MASHTURFCRAFTING_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `2`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.MASHTURFCRAFTING_TWO = {}

---@class G.TECH.MOON_ALTAR_TWO
---@field CELESTIAL number # `3`
---@field [any] any
TECH.MOON_ALTAR_TWO = {}

---@class G.TECH.NONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.NONE = {}

---@class G.TECH.ORPHANAGE_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `1`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.ORPHANAGE_ONE = {}

---@class G.TECH.PERDOFFERING_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `1`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.PERDOFFERING_ONE = {}

---@class G.TECH.PERDOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `3`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.PERDOFFERING_THREE = {}

---@class G.TECH.PIGOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `3`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.PIGOFFERING_THREE = {}

---@class G.TECH.RABBITKINGSHOP_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `2`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.RABBITKINGSHOP_TWO = {}

---@class G.TECH.RABBITOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `3`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.RABBITOFFERING_THREE = {}

---@class G.TECH.ROBOTMODULECRAFT_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `1`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.ROBOTMODULECRAFT_ONE = {}

---@class G.TECH.SCIENCE_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `1`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SCIENCE_ONE = {}

---@class G.TECH.SCIENCE_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `3`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SCIENCE_THREE = {}

---@class G.TECH.SCIENCE_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `2`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SCIENCE_TWO = {}

---@class G.TECH.SCULPTING_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `1`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SCULPTING_ONE = {}

---@class G.TECH.SCULPTING_TWO
---@field SCULPTING number # `2`
---@field [any] any
TECH.SCULPTING_TWO = {}

---@class G.TECH.SEAFARING_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `1`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SEAFARING_ONE = {}

---@class G.TECH.SEAFARING_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `2`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SEAFARING_TWO = {}

---@class G.TECH.SHADOW_TWO
---@field SHADOW number # `3`
---@field [any] any
TECH.SHADOW_TWO = {}

---@class G.TECH.SHADOWFORGING_ONE
---@field SHADOWFORGING number # `1`
---@field [any] any
TECH.SHADOWFORGING_ONE = {}

---@class G.TECH.SHADOWFORGING_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `2`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SHADOWFORGING_TWO = {}

---@class G.TECH.SHELLWEAVER_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `1`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SHELLWEAVER_ONE = {}

---@class G.TECH.SHELLWEAVER_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `3`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SHELLWEAVER_THREE = {}

---@class G.TECH.SPIDERCRAFT_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `1`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.SPIDERCRAFT_ONE = {}

---@class G.TECH.TURFCRAFTING_ONE
---@field TURFCRAFTING number # `1`
---@field [any] any
TECH.TURFCRAFTING_ONE = {}

---@class G.TECH.TURFCRAFTING_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `2`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.TURFCRAFTING_TWO = {}

---@class G.TECH.WAGPUNK_WORKSTATION_TWO
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `2`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.WAGPUNK_WORKSTATION_TWO = {}

---@class G.TECH.WARGOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `3`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.WARGOFFERING_THREE = {}

---@class G.TECH.WINTERS_FEAST
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.WINTERS_FEAST = {}

---@class G.TECH.WINTERSFEASTCOOKING_ONE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `1`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.WINTERSFEASTCOOKING_ONE = {}

---@class G.TECH.WORMOFFERING_THREE
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `0`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `3`
---@field [any] any
TECH.WORMOFFERING_THREE = {}

---@class G.TECH.YOT_CATCOON
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOT_CATCOON = {}

---@class G.TECH.YOTB
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTB = {}

---@class G.TECH.YOTC
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTC = {}

---@class G.TECH.YOTD
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTD = {}

---@class G.TECH.YOTG
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTG = {}

---@class G.TECH.YOTH
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTH = {}

---@class G.TECH.YOTP
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTP = {}

---@class G.TECH.YOTR
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTR = {}

---@class G.TECH.YOTS
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTS = {}

---@class G.TECH.YOTV
---@field ANCIENT number # `0`
---@field BEEFOFFERING number # `0`
---@field BOOKCRAFT number # `0`
---@field CARNIVAL_HOSTSHOP number # `0`
---@field CARNIVAL_PRIZESHOP number # `0`
---@field CARPENTRY number # `0`
---@field CARRATOFFERING number # `0`
---@field CARTOGRAPHY number # `0`
---@field CATCOONOFFERING number # `0`
---@field CELESTIAL number # `0`
---@field DRAGONOFFERING number # `0`
---@field FISHING number # `0`
---@field FOODPROCESSING number # `0`
---@field HERMITCRABSHOP number # `0`
---@field KNIGHTOFFERING number # `0`
---@field LUNARFORGING number # `0`
---@field MADSCIENCE number # `0`
---@field MAGIC number # `0`
---@field MASHTURFCRAFTING number # `0`
---@field MOON_ALTAR number # `0`
---@field ORPHANAGE number # `0`
---@field PERDOFFERING number # `0`
---@field PIGOFFERING number # `0`
---@field RABBITKINGSHOP number # `0`
---@field RABBITOFFERING number # `0`
---@field ROBOTMODULECRAFT number # `0`
---@field SCIENCE number # `10`
---@field SCULPTING number # `0`
---@field SEAFARING number # `0`
---@field SHADOW number # `0`
---@field SHADOWFORGING number # `0`
---@field SHELLWEAVER number # `0`
---@field SPIDERCRAFT number # `0`
---@field TURFCRAFTING number # `0`
---@field WAGPUNK_WORKSTATION number # `0`
---@field WANDERINGTRADERSHOP number # `0`
---@field WARGOFFERING number # `0`
---@field WINTERSFEASTCOOKING number # `0`
---@field WORMOFFERING number # `0`
---@field [any] any
TECH.YOTV = {}

---@class G.TECH_INGREDIENT
---@field SCULPTING string # `"sculpting_material"`
---@field [any] any
TECH_INGREDIENT = {}

---@type table
TECH_SKILLTREE_BUILDER_TAG_OWNERS = nil

--- `"0"`
---@type string
TEMP_ITEM_ID = nil

---@class G.TENDENCY
---@field DEFAULT string # `"DEFAULT"`
---@field ORNERY string # `"ORNERY"`
---@field PUDGY string # `"PUDGY"`
---@field RIDER string # `"RIDER"`
---@field [any] any
TENDENCY = {}

---@type table
TERRAFORM_IMMUNE = nil

--- `1`
---@type number
TESTING_NETWORK = nil

--- `2`
---@type number
TEXT_FILTER_CTX_CHAT = nil

--- `1`
---@type number
TEXT_FILTER_CTX_GAME = nil

--- `3`
---@type number
TEXT_FILTER_CTX_NAME = nil

--- `0`
---@type number
TEXT_FILTER_CTX_SERVERNAME = nil

--- `0`
---@type number
TEXT_FILTER_CTX_UNKNOWN = nil

---@class G.THRALL_TYPES
---@field [any] any
THRALL_TYPES = {}

---@class G.THRALL_TYPES.LUNAR
---@field PLANT string # `"plant"`
---@field [any] any
THRALL_TYPES.LUNAR = {}

---@class G.THRALL_TYPES.SHADOW
---@field MOUTH string # `"mouth"`
---@field TRIO string # `"trio"`
---@field [any] any
THRALL_TYPES.SHADOW = {}

--- `4`
---@type number
TILE_SCALE = nil

--- `"bp100"`
---@type string
TITLEFONT = nil

---@class G.TOOLACTIONS
---@field CHOP boolean # `true`
---@field DIG boolean # `true`
---@field HAMMER boolean # `true`
---@field MINE boolean # `true`
---@field NET boolean # `true`
---@field PLAY boolean # `true`
---@field SCYTHE boolean # `true`
---@field UNSADDLE boolean # `true`
---@field [any] any
TOOLACTIONS = {}

---@class G.TRADE_RECIPES
---@field [any] any
TRADE_RECIPES = {}

---@class G.TRADE_RECIPES.classy_upgrade
---@field name string # `"9_CLASSY_UPGRADE"`
---@field [any] any
TRADE_RECIPES.classy_upgrade = {}

---@class G.TRADE_RECIPES.classy_upgrade.inputs
---@field number number # `9`
---@field rarity string # `"Classy"`
---@field [any] any
TRADE_RECIPES.classy_upgrade.inputs = {}

---@class G.TRADE_RECIPES.common_upgrade
---@field name string # `"9_COMMON_UPGRADE"`
---@field [any] any
TRADE_RECIPES.common_upgrade = {}

---@class G.TRADE_RECIPES.common_upgrade.inputs
---@field number number # `9`
---@field rarity string # `"Common"`
---@field [any] any
TRADE_RECIPES.common_upgrade.inputs = {}

---@class G.TRADE_RECIPES.spiffy_upgrade
---@field name string # `"9_SPIFFY_UPGRADE"`
---@field [any] any
TRADE_RECIPES.spiffy_upgrade = {}

---@class G.TRADE_RECIPES.spiffy_upgrade.inputs
---@field number number # `9`
---@field rarity string # `"Spiffy"`
---@field [any] any
TRADE_RECIPES.spiffy_upgrade.inputs = {}

--- `0.5`
---@type number
TRANSITION_DURATION = nil

---@class G.TROPHYSCALE_TYPES
---@field FISH string # `"fish"`
---@field OVERSIZEDVEGGIES string # `"oversizedveggies"`
---@field [any] any
TROPHYSCALE_TYPES = {}

---@class G.TWITCH
---@field CHAT_CONNECT_FAILED number # `2`
---@field CHAT_CONNECTED number # `0`
---@field CHAT_DISCONNECTED number # `1`
---@field UNDEFINED number # `-1`
---@field [any] any
TWITCH = {}

---@type number[]
TWITCH_COLOR = nil

--- `6.2831853071796`
---@type number
TWOPI = nil

--- `"images/ui.xml"`
---@type string
UI_ATLAS = nil

---@class G.UICOLOURS
---@field BLACK number[]
---@field BLUE number[]
---@field BRONZE number[]
---@field BROWN_DARK number[]
---@field BROWN_MEDIUM number[]
---@field EGGSHELL number[]
---@field GOLD number[]
---@field GOLD_CLICKABLE number[]
---@field GOLD_FOCUS number[]
---@field GOLD_SELECTED number[]
---@field GOLD_UNIMPORTANT number[]
---@field GREY number[]
---@field HIGHLIGHT_GOLD number[]
---@field IVORY number[]
---@field IVORY_70 number[]
---@field PURPLE number[]
---@field RED number[]
---@field SILVER number[]
---@field SLATE number[]
---@field WHITE number[]
---@field [any] any
UICOLOURS = {}

--- `"bp50"`
---@type string
UIFONT = nil

---@type table
UNLOCKABLE_SKINS = nil

---@class G.UPGRADETYPES
---@field CHEST string # `"chest"`
---@field DEFAULT string # `"default"`
---@field GRAVESTONE string # `"gravestone"`
---@field MAST string # `"mast"`
---@field SPEAR_LIGHTNING string # `"spear_lightning"`
---@field SPIDER string # `"spider"`
---@field WATERPLANT string # `"waterplant"`
---@field [any] any
UPGRADETYPES = {}

---@type table
USE_PREFIX = nil

--- `true`
---@type boolean
USE_SAVEBUFFER = nil

--- `2592000`
---@type number
USER_HISTORY_EXPIRY_TIME = nil

---@class G.USERFLAGS
---@field CHARACTER_STATE_1 number # `4`
---@field CHARACTER_STATE_2 number # `8`
---@field CHARACTER_STATE_3 number # `32`
---@field IS_AFK number # `2`
---@field IS_GHOST number # `1`
---@field IS_LOADING number # `16`
---@field [any] any
USERFLAGS = {}

---@type string[]
VALID_KITCOON_BUILDS = nil

---@class G.VERBOSITY
---@field DEBUG number # `3`
---@field ERROR number # `0`
---@field INFO number # `2`
---@field WARNING number # `1`
---@field [any] any
VERBOSITY = {}

--- `1`
---@type number
VERBOSITY_LEVEL = nil

--- `1`
---@type number
VIBRATION_BLOOD_FLASH = nil

--- `2`
---@type number
VIBRATION_BLOOD_OVER = nil

--- `0`
---@type number
VIBRATION_CAMERA_SHAKE = nil

--- `10006`
---@type number
VIRTUAL_CONTROL_AIM_DOWN = nil

--- `10007`
---@type number
VIRTUAL_CONTROL_AIM_LEFT = nil

--- `10008`
---@type number
VIRTUAL_CONTROL_AIM_RIGHT = nil

--- `10005`
---@type number
VIRTUAL_CONTROL_AIM_UP = nil

--- `10003`
---@type number
VIRTUAL_CONTROL_CAMERA_ROTATE_LEFT = nil

--- `10004`
---@type number
VIRTUAL_CONTROL_CAMERA_ROTATE_RIGHT = nil

--- `10001`
---@type number
VIRTUAL_CONTROL_CAMERA_ZOOM_IN = nil

--- `10002`
---@type number
VIRTUAL_CONTROL_CAMERA_ZOOM_OUT = nil

--- `10014`
---@type number
VIRTUAL_CONTROL_INV_ACTION_DOWN = nil

--- `10015`
---@type number
VIRTUAL_CONTROL_INV_ACTION_LEFT = nil

--- `10016`
---@type number
VIRTUAL_CONTROL_INV_ACTION_RIGHT = nil

--- `10013`
---@type number
VIRTUAL_CONTROL_INV_ACTION_UP = nil

--- `10010`
---@type number
VIRTUAL_CONTROL_INV_DOWN = nil

--- `10011`
---@type number
VIRTUAL_CONTROL_INV_LEFT = nil

--- `10012`
---@type number
VIRTUAL_CONTROL_INV_RIGHT = nil

--- `10009`
---@type number
VIRTUAL_CONTROL_INV_UP = nil

--- `10000`
---@type number
VIRTUAL_CONTROL_START = nil

--- `10018`
---@type number
VIRTUAL_CONTROL_STRAFE_DOWN = nil

--- `10019`
---@type number
VIRTUAL_CONTROL_STRAFE_LEFT = nil

--- `10020`
---@type number
VIRTUAL_CONTROL_STRAFE_RIGHT = nil

--- `10017`
---@type number
VIRTUAL_CONTROL_STRAFE_UP = nil

---@type ((boolean|number)[])[]
WAGPUNK_ARENA_COLLISION_DATA = nil

---@class G.WEBCOLOURS
---@field BISQUE number[]
---@field BLUE number[]
---@field BROWN number[]
---@field BURLYWOOD number[]
---@field CHOCOLATE number[]
---@field CORAL number[]
---@field CORNFLOWERBLUE number[]
---@field CRIMSON number[]
---@field DARKRED number[]
---@field FIREBRICK number[]
---@field GOLDENROD number[]
---@field GREEN number[]
---@field KHAKI number[]
---@field LAVENDER number[]
---@field LIGHTSKYBLUE number[]
---@field MEDIUMPURPLE number[]
---@field ORANGE number[]
---@field PALEVIOLETRED number[]
---@field PERU number[]
---@field PINK number[]
---@field PLUM number[]
---@field PURPLE number[]
---@field RED number[]
---@field ROSYBROWN number[]
---@field SADDLEBROWN number[]
---@field SALMON number[]
---@field SANDYBROWN number[]
---@field SPRINGGREEN number[]
---@field TAN number[]
---@field TEAL number[]
---@field THISTLE number[]
---@field TOMATO number[]
---@field TURQUOISE number[]
---@field YELLOW number[]
---@field [any] any
WEBCOLOURS = {}

---@type number[]
WET_TEXT_COLOUR = nil

---@type number[]
WHISPER_COLOR = nil

---@type number[]
WHITE = nil

--- `16`
---@type number
WOBYCOURIER_MIN_DIST_TO_PLAYER_SQ = nil

--- `-32767`
---@type number
WOBYCOURIER_NO_CHEST_COORD = nil

---@type table
WORLD_EXTRA_EVENTS = nil

--- `"none"`
---@type string
WORLD_FESTIVAL_EVENT = nil

--- `"year_of_the_knight"`
---@type string
WORLD_SPECIAL_EVENT = nil

---@class G.WORLD_TILES
---@field ABYSS_NOISE number # `124`
---@field ARCHIVE number # `45`
---@field BEARD_RUG number # `273`
---@field BRICK number # `18`
---@field BRICK_GLOW number # `19`
---@field CARPET number # `11`
---@field CARPET2 number # `272`
---@field CAVE number # `13`
---@field CAVE_NOISE number # `126`
---@field CHARLIE_VINE number # `265`
---@field CHECKER number # `12`
---@field COTL_BRICK number # `256`
---@field COTL_GOLD number # `268`
---@field DECIDUOUS number # `30`
---@field DESERT_DIRT number # `31`
---@field DIRT number # `4`
---@field DIRT_NOISE number # `123`
---@field FAKE_GROUND number # `200`
---@field FARMING_SOIL number # `47`
---@field FOREST number # `7`
---@field FUNGUS number # `14`
---@field FUNGUS_NOISE number # `127`
---@field FUNGUSGREEN number # `25`
---@field FUNGUSMOON number # `46`
---@field FUNGUSMOON_NOISE number # `120`
---@field FUNGUSRED number # `24`
---@field GRASS number # `6`
---@field GROUND_NOISE number # `125`
---@field IMPASSABLE number # `1`
---@field INVALID number # `65535`
---@field LAVAARENA_FLOOR number # `33`
---@field LAVAARENA_TRIM number # `34`
---@field LUNAR_MARSH number # `258`
---@field MARSH number # `8`
---@field METEOR number # `43`
---@field METEORCOAST_NOISE number # `122`
---@field METEORMINE_NOISE number # `121`
---@field MONKEY_DOCK number # `263`
---@field MONKEY_GROUND number # `257`
---@field MOSAIC_BLUE number # `271`
---@field MOSAIC_GREY number # `269`
---@field MOSAIC_RED number # `270`
---@field MUD number # `17`
---@field OCEAN_BRINEPOOL number # `205`
---@field OCEAN_BRINEPOOL_SHORE number # `206`
---@field OCEAN_COASTAL number # `201`
---@field OCEAN_COASTAL_SHORE number # `202`
---@field OCEAN_HAZARDOUS number # `207`
---@field OCEAN_ICE number # `264`
---@field OCEAN_ROUGH number # `204`
---@field OCEAN_SWELL number # `203`
---@field OCEAN_WATERLOG number # `208`
---@field PEBBLEBEACH number # `42`
---@field QUAGMIRE_CITYSTONE number # `41`
---@field QUAGMIRE_GATEWAY number # `38`
---@field QUAGMIRE_PARKFIELD number # `36`
---@field QUAGMIRE_PARKSTONE number # `37`
---@field QUAGMIRE_PEATFOREST number # `35`
---@field QUAGMIRE_SOIL number # `39`
---@field RIFT_MOON number # `274`
---@field ROAD number # `2`
---@field ROCKY number # `3`
---@field ROPE_BRIDGE number # `266`
---@field SAVANNA number # `5`
---@field SCALE number # `32`
---@field SHADOW_MARSH number # `259`
---@field SHELLBEACH number # `44`
---@field SINKHOLE number # `15`
---@field TILES number # `20`
---@field TILES_GLOW number # `21`
---@field TRIM number # `22`
---@field TRIM_GLOW number # `23`
---@field UNDERROCK number # `16`
---@field VAULT number # `261`
---@field VAULT_CLEAN number # `262`
---@field VENT number # `260`
---@field VENT_NOISE number # `8449`
---@field WAGSTAFF_FLOOR number # `267`
---@field WOODFLOOR number # `10`
---@field [any] any
WORLD_TILES = {}

--- `18691`
---@type number
WORLD_TILES_IMPASSABLE_END = nil

--- `4096`
---@type number
WORLD_TILES_IMPASSABLE_SIZE = nil

--- `14595`
---@type number
WORLD_TILES_IMPASSABLE_START = nil

--- `10497`
---@type number
WORLD_TILES_LAND_END = nil

--- `8448`
---@type number
WORLD_TILES_LAND_ONLY_END = nil

--- `8192`
---@type number
WORLD_TILES_LAND_SIZE = nil

--- `256`
---@type number
WORLD_TILES_LAND_START = nil

--- `10497`
---@type number
WORLD_TILES_NOISE_END = nil

--- `2048`
---@type number
WORLD_TILES_NOISE_SIZE = nil

--- `8449`
---@type number
WORLD_TILES_NOISE_START = nil

--- `14594`
---@type number
WORLD_TILES_OCEAN_END = nil

--- `4096`
---@type number
WORLD_TILES_OCEAN_SIZE = nil

--- `10498`
---@type number
WORLD_TILES_OCEAN_START = nil

--- `"cant"`
---@type string
WORLDPROGRESSIONTAG_CANT = nil

--- `"must"`
---@type string
WORLDPROGRESSIONTAG_MUST = nil

--- `false`
---@type boolean
WORLDSTATEDEBUG_ENABLED = nil

---@class G.WORMHOLETYPE
---@field OCEANWHIRLPORTAL number # `2`
---@field TENTAPILLAR number # `1`
---@field VAULTLOBBYEXIT number # `3`
---@field WORM number # `0`
---@field [any] any
WORMHOLETYPE = {}

---@class G.WRAP_MODE
---@field CLAMP number # `1`
---@field CLAMP_TO_EDGE number # `3`
---@field MIRROR number # `2`
---@field WRAP number # `0`
---@field [any] any
WRAP_MODE = {}

--- `17`
---@type number
XBOX_CONTROLLER_ID = nil

---@class G.YOTB_COSTUMES
---@field BEAST number # `256`
---@field DOLL number # `2`
---@field FESTIVE number # `128`
---@field FORMAL number # `16`
---@field ICE number # `64`
---@field NATURE number # `8`
---@field ROBOT number # `4`
---@field VICTORIAN number # `32`
---@field WAR number # `1`
---@field [any] any
YOTB_COSTUMES = {}

---@type string[]
YOTH_HORSE_NAMES = nil
