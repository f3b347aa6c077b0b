// Every member that the API pages document must be reachable from Lua. A function that is local to its file is
// listed under the field or listener through which it is reached.
import test from "ava";
import { runLua } from "./support/lua.js";

interface Members {
  /** A Lua expression for the object. The names below are paths from it, with spaces between them. */
  of: string;
  functions?: string;
  /** Those that have a value from the start. */
  values?: string;
  /** Those that start as nil. Reading one must neither give a value nor be unsupported. */
  unset?: string;
  tags?: string;
  /** The events that it listens for on itself. */
  listens?: string;
}

const component = (name: string) => `place():AddComponent("${name}")`;
const prefab = (name: string) => `SpawnPrefab("${name}")`;
const within = (path: string, names: string) => names.replace(/\S+/g, `${path}.$&`);
const gymState = (name: string, functions: string): Members => ({ of: `gym().states.${name}`, functions });

const SYSTEMS: Record<string, Members[]> = {
  followcamera: ["TheCamera", component("followcamera")].map((of) => ({
    of,
    functions: `SetDefaultOffset SetDefault GetRightVec GetDownVec GetPitchDownVec SetPaused SetMinDistance
      SetMaxDistance SetExtraMaxDistance SetGains GetGains IsControllable SetControllable CanControl SetOffset
      PushScreenHOffset PopScreenHOffset LockDistance GetDistance SetDistance Shake SetTarget MaximizeDistance Apply
      GetHeading GetHeadingTarget SetHeadingTarget SetContinuousHeadingTarget ContinuousZoomDelta ZoomIn ZoomOut Snap
      CutsceneMode SetCustomLocation Update UpdateListeners SetOnUpdateFn AddListener RemoveListener
      AddLargeUpdateListener RemoveLargeUpdateListener`,
    values: `currentpos targetpos targetoffset heading headingtarget distance distancetarget mindist maxdist
      extramaxdist pitch fov pangain headinggain distancegain continuousdistancegain zoomstep mindistpitch maxdistpitch
      controllable cutscene paused screenoffsetstack updatelisteners largeupdatelisteners large_dist_update
      ${of === "TheCamera" ? "target" : ""}`,
    unset: "shake gamemode_defaultfn",
  })),
  focalpoint: [
    {
      of: "TheFocalPoint.components.focalpoint",
      functions: `Reset StartFocusSource StopFocusSource RemoveAllFocusSources CameraUpdate GetDebugString PushTempFocus
        _onsourceremoved`,
      values: "inst targets",
      unset: "current_focus",
    },
    { of: "_G", functions: "c_sel CameraShake.Update" },
  ],
  targettracker: [
    {
      of: component("targettracker"),
      functions: `SetOnResetTarget SetOnPauseFn SetOnResumeFn SetOnTimeUpdateFn SetShouldKeepTrackingFn HasTarget
        IsTracking IsPaused IsCloningTarget GetTimeTracking SetTimeTracking CloneTargetFrom TrackTarget StopTracking
        Pause OnUpdate LongUpdate GetDebugString`,
      values: "_updating",
      unset: "target timetracking pausetime onresettarget onpausefn onresumefn ontimeupdatefn shouldkeeptrackingfn",
    },
  ],
  lavaarenamobtracker: [
    {
      of: component("lavaarenamobtracker"),
      functions: "StartTracking StopTracking GetNumMobs GetAllMobs FindMobs ForEachMob _onremovemob",
      values: "inst ents count",
    },
  ],
  playerprox: [
    {
      of: component("playerprox"),
      functions: `SetOnPlayerNear SetOnPlayerFar SetDist SetPlayerAliveMode SetLostTargetFn SetTargetMode Schedule
        ForceUpdate Stop IsPlayerClose OnEntityWake OnEntitySleep
        ${within("TargetModes", "AllPlayers AnyPlayer SpecificPlayer LockOnPlayer LockAndKeepPlayer")}`,
      values: "near far isclose period AliveModes.AliveOnly AliveModes.DeadOnly",
      unset: "onnear onfar target alivemode losttargetfn AliveModes.DeadOrAlive",
    },
  ],
  questowner: [
    {
      of: component("questowner"),
      functions: `SetOnBeginQuest SetOnAbandonQuest SetOnCompleteQuest OnRemoveFromEntity CanBeginQuest BeginQuest
        CanAbandonQuest AbandonQuest CompleteQuest OnSave OnLoad`,
      values: "questing questcomplete",
      unset: "on_begin_quest on_abandon_quest on_complete_quest CanBeginFn CanAbandonFn",
    },
  ],
  heater: [
    {
      of: component("heater"),
      functions: `SetThermics IsEndothermic IsExothermic SetShouldFalloff ShouldFalloff SetHeatRadiusCutoff
        GetHeatRadiusCutoff GetHeat GetHeatRate GetEquippedHeat GetCarriedHeat GetDebugString`,
      values: "carriedheatmultiplier exothermic endothermic",
      unset: `heat heatfn equippedheat equippedheatfn carriedheat carriedheatfn heatrate heatratefn stop_falloff
        radius_cutoff`,
    },
    { of: `${component("heater")}.inst`, tags: "HASHEATER" },
  ],
  heatrock: [
    {
      of: prefab("heatrock"),
      functions: "components.heater.heatfn components.heater.carriedheatfn _onownerchange",
      values: `currentTempRange _light.Light _owners scrapbook_fueled_rate scrapbook_fueled_uses
        Transform AnimState SoundEmitter Network
        ${within("components", "fueled heater temperature inventoryitem inspectable tradable")}`,
      unset: "highTemp lowTemp",
      tags: "heatrock icebox_valid bait molebait HASHEATER",
      listens: "temperaturedelta onputininventory ondropped",
    },
    { of: prefab("heatrocklight"), tags: "FX" },
  ],
  temperatureoverrider: [
    {
      of: component("temperatureoverrider"),
      functions: `SetTemperature SetRadius Enable Disable GetActiveRadius GetTemperature SetActiveRadius_Internal
        OnRemoveEntity _activeradius.value _temperature.value`,
      values: "inst ismastersim radius enabled",
    },
    { of: "_G", functions: "GetTemperatureAtXZ GetLocalTemperature" },
  ],
  fumarolelocaltemperature: [
    {
      of: component("fumarolelocaltemperature"),
      functions: `SetTemperatureMod GetTemperature GetTemperatureAtXZ OnUpdate LongUpdate GetDebugString OnSave OnLoad
        InitializeDataGrids _noisetime.value`,
      values: "inst _cachetemperature",
      unset: "_venting",
    },
  ],
  dumbbells: [
    ...["", "_golden", "_marble", "_gem", "_heat", "_redgem", "_bluegem"].map((suffix) => ({
      of: prefab(`dumbbell${suffix}`),
      functions: "components.weapon.onattack components.reticule.targetfn",
      values: `isfireattack isiceattack thrown_consumption impact_sound currentTempRange
        ${within("components", "equippable finiteuses inventoryitem mightydumbbell")}`,
      unset: "highTemp lowTemp",
      tags: "dumbbell keep_equip_toss",
      listens: "onputininventory",
    })),
    {
      of: prefab("dumbbell_heat"),
      functions: "components.heater.heatfn _onownerchange",
      values: within("components", "temperature tradable"),
      tags: "hasheater icebox_valid heatrock",
      listens: "temperaturedelta ondropped",
    },
  ],
  mightydumbbell: [
    {
      of: component("mightydumbbell"),
      functions: `CanWorkout IsWorkingOut StartWorkout StopWorkout DoWorkout DoAttackWorkout SetConsumption
        SetEfficiency CheckEfficiency CheckAttackEfficiency`,
      values: "efficiency_wimpy efficiency_normal efficiency_mighty consumption",
      unset: "strongman",
    },
  ],
  SGwilson_gymstates: [
    { of: 'require("stategraphs/SGwilson_gymstates")', functions: "AddGymStates" },
    { ...gymState("workout_gym", "onenter ontimeout"), values: "tags.gym tags.busy tags.silentmorph" },
    ...["active_pre", "workout_loop"].map((name) =>
      gymState(`mighty_gym_${name}`, "onenter onexit events.animover.fn"),
    ),
    ...["success_perfect", "success", "workout_fail"].map((name) => ({
      ...gymState(`mighty_gym_${name}`, "onenter onexit events.animqueueover.fn"),
      values: "tags.busy",
    })),
  ],
  lavaarena_lucy: [
    {
      of: prefab("lavaarena_lucy"),
      values: "Transform AnimState Network Physics components.inventoryitem",
      tags: "sharp throw_line chop_attack tool weapon rechargeable",
    },
    {
      of: `${prefab("lavaarena_lucy")}.components.aoetargeting.reticule`,
      functions: "targetfn mousetargetfn updatepositionfn",
      values: "validcolour invalidcolour ease mouseenabled reticuleprefab pingprefab",
    },
    { of: prefab("lavaarena_lucy_spin"), functions: "SetOrigin _originx.value _originz.value", tags: "FX" },
  ],
  lavaarena_communityprogression: [
    {
      of: "Lavaarena_CommunityProgression",
      functions: `GetUnlockData GetUnlockOrderStyles GetUnlockOrder IsLocked IsUnlocked GetProgression
        GetLastSeenProgression GetProgressionKeyBoss IsEverythingUnlocked GetNumTotalUnlocks IsNewUnlock IsQueryActive
        IsProgressionQueryExpired IsQuestQueryExpired GetCurrentQuestData RemoveQuestData GetServerProgressionJson
        GetServerQuestJson RequestProgressionData RequestQuestData RequestAllData RegisterForWorld Load Save
        OnProgressionQueryComplete OnQuestQueryComplete OnClientQueryCompleted`,
      values: `progression_query_active PROGRESSION_QUERY_EXPIRY progression_data prev_progression_data
        server_progression_json quest_data community_json mode dirty both_queries_active`,
      unset: "progression_query_time",
    },
  ],
};

const PRELUDE = `
  local function place()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    return inst
  end
  local function gym()
    local states = {}
    require("stategraphs/SGwilson_gymstates").AddGymStates(states, {}, {})
    return StateGraph("gym", states, {}, "workout_gym")
  end
  local function read(object, path)
    for key in path:gmatch("[^.]+") do object = (object or {})[key] end
    return object
  end
  local CHECKS = {
    functions = function(object, path) return type(read(object, path)) == "function" end,
    values = function(object, path) return read(object, path) ~= nil end,
    unset = function(object, path) return read(object, path) == nil end,
    tags = function(inst, tag) return inst:HasTag(tag) end,
    listens = function(inst, event) return read(inst.event_listeners, event) ~= nil end,
  }
  local function check(object, label, kind, names)
    for name in names:gmatch("%S+") do
      if not CHECKS[kind](object, name) then print(label, kind, name) end
    end
  end`;

for (const [system, objects] of Object.entries(SYSTEMS)) {
  test(`every documented member of ${system} can be reached`, (t) => {
    const checks = objects.flatMap(({ of, ...lists }) =>
      Object.entries(lists).map(([kind, names]) => `check(${of}, [[${of}]], "${kind}", [[${names}]])`),
    );
    t.is(runLua([PRELUDE, ...checks].join("\n")), "");
  });
}
