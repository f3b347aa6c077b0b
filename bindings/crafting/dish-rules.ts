// What each of the game's dishes needs in the pot.
import { get } from "../../lua/index.js";

/**
 * Each word is one requirement on a total. `a+b` counts those ingredients, `a*` stands for `a+a_cooked`, and `#tag` is a
 * food value. The total must be above 0, or 0 after a `!`, or as a comparison says. `|` separates alternatives.
 */
const CORN = "corn*+oceanfish_small_5_inv+oceanfish_medium_5_inv";
const BERRIES = "berries*+berries_juicy*";
const FORGETMELOTS = "forgetmelots+forgetmelots_dried";
const VEGAN = "!#monster+#meat+#fish+#egg+#fat+#dairy";
const RULES: Record<string, string> = {
  asparagussoup: "asparagus* #veggie>2 !#meat+#inedible",
  baconeggs: "#egg>1 #meat>1 !#veggie",
  bananajuice: "cave_banana*>=2 !#meat+#fish+#monster",
  bananapop: "cave_banana* #frozen twigs !#meat+#fish",
  barnaclepita: "barnacle* #veggie>=0.5",
  barnaclestuffedfishhead: "barnacle* #fish>=1.25",
  barnaclesushi: "barnacle* kelp* #egg>=1",
  barnaclinguine: "barnacle*>=2 #veggie>=2",
  batnosehat: "batnose kelp #dairy>=1",
  beefalofeed: `#inedible ${VEGAN}+#magic`,
  beefalotreat: `#inedible #seed ${FORGETMELOTS} ${VEGAN}+#magic`,
  bonesoup: "boneshard=2 onion* #inedible #inedible<3",
  bonestew: "#meat>=3 !#inedible",
  bunnystew: "#meat #meat<1 #frozen>=2 !#inedible",
  butterflymuffin: "butterflywings+moonbutterflywings #veggie>=0.5 !#meat",
  californiaroll: "kelp*+kelp_dried=2 #fish>=1",
  ceviche: "#fish>=2 #frozen !#inedible+#egg",
  dragonchilisalad: "dragonfruit* pepper* !#meat+#inedible+#egg",
  dragonpie: "dragonfruit* !#meat",
  dustmeringue: "refined_dust",
  figatoni: "fig* #veggie>=2 !#meat",
  figkabab: "fig* twigs #meat>=1 #monster<=1",
  fishsticks: "#fish twigs #inedible #inedible<=1",
  fishtacos: `#fish ${CORN}`,
  flowersalad: "cactus_flower #veggie>=2 !#meat+#inedible+#egg+#sweetener+#fruit",
  freshfruitcrepes: "#fruit>=1.5 butter honey",
  frogfishbowl: "froglegs*>=2 #fish>=1 !#inedible",
  frogglebunwich: "froglegs* #veggie>=0.5",
  frognewton: "fig* froglegs*",
  frozenbananadaiquiri: "cave_banana* #frozen>=1 !#meat+#fish",
  fruitmedley: "#fruit>=3 !#meat+#veggie",
  gazpacho: "asparagus*>=2 #frozen>=2",
  glowberrymousse: "wormlight|wormlight_lesser>=2 #fruit>=2 !#meat+#inedible",
  guacamole: "mole rock_avocado_fruit_ripe+cactus_meat !#fruit",
  honeyham: "honey #meat>1.5 !#inedible",
  honeynuggets: "honey #meat #meat<=1.5 !#inedible",
  hotchili: "#meat>=1.5 #veggie>=1.5",
  icecream: "#frozen #dairy #sweetener !#meat+#veggie+#inedible+#egg",
  jammypreserves: "#fruit !#meat+#veggie+#inedible",
  jellybean: "royal_jelly !#inedible+#monster",
  justeggs: "#egg>=3",
  kabobs: "#meat twigs #monster<=1 #inedible #inedible<=1",
  koalefig_trunk: "trunk_summer+trunk_winter+trunk_cooked fig*",
  leafloaf: "plantmeat*>=2",
  leafymeatburger: "plantmeat* onion* #veggie>=2",
  leafymeatsouffle: "plantmeat*>=2 #sweetener>=2",
  lobsterbisque: "wobster_sheller_land #frozen",
  lobsterdinner: "wobster_sheller_land butter #meat>=1 #fish>=1 !#frozen",
  mandrakesoup: "mandrake",
  mashedpotatoes: "potato*>=2 garlic* !#meat+#inedible",
  meatballs: "#meat !#inedible",
  meatysalad: "plantmeat* #veggie>=3",
  monsterlasagna: "#monster>=2 !#inedible",
  monstertartare: "#monster>=2 !#inedible",
  moqueca: "#fish onion* tomato* !#inedible",
  nightmarepie: "nightmarefuel=2 potato* onion*",
  pepperpopper: "pepper* #meat #meat<=1.5 !#inedible",
  perogies: "#egg #meat #veggie>=0.5 !#inedible",
  potatosouffle: "potato*>=2 #egg !#meat+#inedible",
  potatotornado: "potato* twigs #monster<=1 #inedible #inedible<=2 !#meat",
  powcake: `twigs honey ${CORN}`,
  pumpkincookie: "pumpkin* #sweetener>=2",
  ratatouille: "#veggie>=0.5 !#meat+#inedible",
  salsa: "tomato* onion* !#meat+#inedible+#egg",
  seafoodgumbo: "#fish>2",
  shroombait: "moon_cap>=2 monstermeat",
  shroomcake: "moon_cap red_cap blue_cap green_cap",
  stuffedeggplant: "eggplant* #veggie>1",
  surfnturf: "#meat>=2.5 #fish>=1.5 !#frozen",
  sweettea: `${FORGETMELOTS} #sweetener #frozen ${VEGAN}+#veggie+#inedible`,
  taffy: "#sweetener>=3 !#meat",
  talleggs: "tallbirdegg #veggie>=1",
  trailmix: `acorn* #seed>=1 ${BERRIES} #fruit>=1 !#meat+#veggie+#egg+#dairy`,
  turkeydinner: "drumstick>1 #meat>1 #veggie>=0.5|#fruit",
  unagi: "cutlichen+kelp*+kelp_dried eel*+pondeel",
  veggieomlet: "#egg>=1 #veggie>=1 !#meat+#dairy",
  vegstinger: "asparagus*+tomato* #veggie>2 #frozen !#meat+#inedible+#egg",
  voltgoatjelly: "lightninggoathorn #sweetener>=2 !#meat",
  waffles: `butter ${BERRIES} #egg`,
  watermelonicle: "watermelon #frozen twigs !#meat+#veggie+#egg",
  wetgoop: "",
};

type Totals = Readonly<Record<string, number>>;

/** Whether a dish can be made from ingredients, counted by name, with these food values. */
export type DishTest = (cooker: string, names: Totals, tags: Totals) => boolean;

function meets(requirement: string, names: Totals, tags: Totals): boolean {
  const [, not, terms, comparison, bound] = /^(!?)([^<=>]+)([<=>]*)(.*)$/.exec(requirement) as string[];
  const amounts = terms
    .replace(/(\w+)\*/g, "$1+$1_cooked")
    .split("+")
    .flatMap((term) => (term.startsWith("#") ? get(tags, term.slice(1)) : get(names, term)) ?? []);
  // A food value of 0, which a mod's ingredient may have, counts as there.
  if (comparison === "") return amounts.length > 0 === (not === "");
  const difference = amounts.reduce((sum, amount) => sum + amount, 0) - Number(bound);
  return comparison.includes(difference < 0 ? "<" : difference > 0 ? ">" : "=");
}

/** The test of one of the game's dishes, if its rule is known. */
export function testFor(dish: string): DishTest | undefined {
  if (!Object.hasOwn(RULES, dish)) return undefined;
  const needs = (RULES[dish].match(/\S+/g) ?? []).map((word) => word.split("|"));
  return (_cooker, names, tags) => needs.every((options) => options.some((option) => meets(option, names, tags)));
}
