import test, { type ExecutionContext } from "ava";
import { createGame, type Game, type GameOptions, LuaError } from "../../../runtime/index.js";
import { Session } from "../../../runtime/session.js";
import { makeMod, MODINFO } from "../../support/mods.js";

/** A prefab file whose shared part is on line 5, its client's on line 7, and its server's on line 8. */
const prefab = (both = "", server = "", client = "") => `return Prefab("beacon", function()
  local inst = CreateEntity()
  inst.entity:AddTransform()
  inst.entity:AddNetwork()
  ${both}
  inst.entity:SetPristine()
  if not TheWorld.ismastersim then ${client} return inst end
  ${server}
  return inst
end)`;

const modOf = (t: ExecutionContext, source: string, main = "", files = {}) =>
  makeMod(t, { "modmain.lua": `PrefabFiles = { "beacon" } ${main}`, "scripts/prefabs/beacon.lua": source, ...files });

async function pair(t: ExecutionContext, source = prefab(), main = "", options: GameOptions = {}) {
  const server = await createGame({ role: "server", mods: [modOf(t, source, main)], ...options });
  return { server, client: await server.connect() };
}

const RPCS = `
  local function note(...) GLOBAL.rawset(GLOBAL, "got", { n = GLOBAL.select("#", ...), ... }) end
  AddModRPCHandler("Sample", "Up", note) AddClientModRPCHandler("Sample", "Down", note) AddShardModRPCHandler("Sample", "Across", note)`;
const got = (game: Game) =>
  game.runAll("local got = rawget(_G, 'got') or { n = 0 } rawset(_G, 'got', nil) return unpack(got, 1, got.n)");

// With POSTERN_GAME set, this runs on the game's own scripts too.
for (const game of new Set([undefined, process.env.POSTERN_GAME])) {
  test(`a dedicated server and two clients, one of them late${game ? ", on the game's scripts" : ""}`, async (t) => {
    const main = `AddReplicableComponent("glow")
      AddModRPCHandler(modname, "charge", function(player, beacon, amount)
        beacon.components.glow:Set(amount)
        SendModRPCToClient(GetClientModRPC(modname, "thanks"), player.userid, beacon, "谢谢")
      end)
      AddClientModRPCHandler(modname, "thanks", function(beacon, text) beacon.thanks = text end)`;
    const mod = modOf(
      t,
      prefab(`inst.mode = net_tinybyte(inst.GUID, "beacon.mode", "modedirty")`, `inst:AddComponent("glow")`),
      main,
      {
        "scripts/components/glow.lua": `local Glow = Class(function(self, inst) self.inst = inst end)
        function Glow:Set(level) self.inst.replica.glow.level:set(level) self.inst:AddTag("lit") end return Glow`,
        "scripts/components/glow_replica.lua": `return Class(function(self, inst) self.level = net_byte(inst.GUID, "glow.level") end)`,
      },
    );
    const server = await createGame({ role: "server", mods: [mod], game });
    const first = await server.connect();
    const beacon = server.spawn("beacon", 5, 6);
    server.step();
    const seen = first.find(beacon)!;
    const state = (side: Game) =>
      side.runAll(
        "local inst = ... return inst.mode:value(), inst:HasTag('lit'), inst.replica.glow.level:value(), inst.thanks",
        side.find(beacon),
      );
    t.deepEqual(seen.Transform.GetWorldPosition(), [5, 0, 6]);
    t.deepEqual([first.world.ismastersim, first.run("return (...).components.glow", seen)], [false, undefined]);
    t.deepEqual(state(first), [0, false, 0, undefined]);

    server.run("(...).mode:set(13)", beacon);
    first.run("SendModRPCToServer(GetModRPC('sample', 'charge'), ..., 42)", seen);
    server.step();
    t.deepEqual(state(first), [5, true, 42, "谢谢"]);
    t.is(first.events(seen, "modedirty").length, 1);

    const late = await server.connect({ prefab: "wolfgang" });
    t.deepEqual(state(late), [5, true, 42, undefined]);
    server.step();
    t.deepEqual([server.player, first.player?.prefab, late.player?.prefab], [undefined, "wilson", "wolfgang"]);
    for (const side of [server, first, late]) {
      t.deepEqual(
        side.runAll("local rows = TheNet:GetClientTable() return #AllPlayers, #rows, rows[3].userid, rows[3].prefab"),
        [2, 3, late.userid, "wolfgang"],
      );
    }
    beacon.Remove();
    late.disconnect();
    server.step();
    t.false(seen.IsValid());
    t.deepEqual(first.runAll("return #AllPlayers, #TheNet:GetClientTable()"), [1, 2]);
  });
}

test("tags, transform and parent follow, and nothing else does", async (t) => {
  const { server, client } = await pair(
    t,
    prefab(`inst:AddTag("both")`, `inst:RemoveTag("both") inst.secret = 1`, `inst:AddTag("mine")`),
  );
  const [parent, child] = [server.spawn("beacon", 10, 0), server.spawn("beacon", 1, 0)];
  parent.AddChild(child);
  parent.Transform.SetRotation(180);
  child.Transform.SetScale(2, 2, 2);
  child.AddTag("new");
  const local = server.run<typeof child>("return CreateEntity()");
  server.step();
  const copy = client.find(child)!;
  t.is(copy.entity.GetParent(), client.find(parent));
  t.deepEqual([copy.Transform.GetWorldPosition()[0], copy.Transform.GetScale()], [9, [2, 2, 2]]);
  t.deepEqual(
    ["both", "mine", "new"].map((tag) => copy.HasTag(tag)),
    [false, true, true],
  );
  t.deepEqual(
    [client.run("return (...).secret", copy), client.find(local), server.find(copy)],
    [undefined, undefined, child],
  );
  parent.RemoveChild(child);
  child.RemoveTag("new");
  server.step();
  t.deepEqual([copy.entity.GetParent(), copy.HasTag("new")], [undefined, false]);
});

test("net variables arrive within their ranges, and set_local stays behind", async (t) => {
  const cases = [
    ["bool", "1", true],
    ["smallbyte", "65", 1],
    ["shortint", "40000", -25536],
    ["uint", "-1", 4294967295],
    ["float", "0.1", Math.fround(0.1)],
    ["string", "'火'", "火"],
    ["bytearray", "{ 1, 258 }", [1, 2]],
  ] as const;
  const { server, client } = await pair(
    t,
    prefab(cases.map(([kind]) => `inst.${kind} = net_${kind}(inst.GUID, "${kind}", "dirty")`).join(" ")),
  );
  const beacon = server.spawn("beacon");
  server.step();
  const copy = client.find(beacon);
  for (const [kind, given, expected] of cases) {
    server.run(`(...).${kind}:set(${given})`, beacon);
    server.step();
    t.deepEqual(client.copy(client.run(`return (...).${kind}:value()`, copy)), expected, kind);
  }
  server.run("(...).smallbyte:set_local(9)", beacon);
  server.step();
  t.is(client.run("return (...).smallbyte:value()", copy), 1);
  t.is(client.events(copy, "dirty").length, cases.length);
});

test("a classified entity reaches only its target, and net_entity follows it", async (t) => {
  const { server, client } = await pair(t, prefab(`inst.other = net_entity(inst.GUID, "other")`));
  const second = await server.connect();
  const [holder, secret] = [server.spawn("beacon"), server.spawn("beacon")];
  const show = (to: Game) => {
    secret.Network?.SetClassifiedTarget(server.find(to.player!));
    server.step();
    return [client, second].map((side) => side.run("return (...).other:value() ~= nil", side.find(holder)));
  };
  server.run("local a, b = ... a.other:set(b)", holder, secret);
  t.deepEqual(
    [show(client), show(second), show(client)],
    [
      [true, false],
      [false, true],
      [true, false],
    ],
  );
  t.is(client.run("return (...).other:value()", client.find(holder)), client.find(secret));
  t.deepEqual(second.runAll("return AllPlayers[1].player_classified == nil, ThePlayer.player_classified ~= nil"), [
    true,
    true,
  ]);
});

const A = `net_byte(inst.GUID, "a")`;
for (const [name, source, message, line, side] of [
  ["only on the server", prefab("", A), /a of beacon is declared only on the server/, 8, "server"],
  ["only on the client", prefab("", "", A), /a of beacon is declared only on the client/, 7, "client"],
  ["with two types", prefab("", A, `net_bool(inst.GUID, "a")`), /net_byte on the server and a net_bool/, 8, "server"],
  ["later, on one side", prefab("", `inst:DoTaskInTime(0, function() ${A} end)`), /only on the server/, 8, "server"],
] as const) {
  test(`a net variable declared ${name} is an error at its line`, async (t) => {
    const { server } = await pair(t, source);
    server.spawn("beacon");
    const error = t.throws(() => server.step(10), { instanceOf: LuaError, message });
    t.like(error, { file: "scripts/prefabs/beacon.lua", line, side });
    t.notThrows(() => server.step(10));
  });
}

test("variables that both sides declare late, or in another order, still work", async (t) => {
  const B = `inst.b = net_byte(inst.GUID, "b")`;
  const late = `inst:DoTaskInTime(0, function() inst.c = net_byte(inst.GUID, "c") if TheWorld.ismastersim then inst.c:set(3) end end)`;
  const { server, client } = await pair(t, prefab(late, `${A} ${B} inst.b:set(2)`, `${B} ${A}`));
  const beacon = server.spawn("beacon");
  server.step(10);
  t.deepEqual(client.runAll("local inst = ... return inst.b:value(), inst.c:value()", client.find(beacon)), [2, 3]);
  t.regex(server.warnings.join(), /beacon.lua:8: The net variable a of beacon is declared before b/);
});

test("a crash on a client names that side, and the other entities still arrive", async (t) => {
  const main = `AddPrefabPostInit("heatrock", function(inst) inst.components.temperature.maxtemp = 120 end)`;
  const { server, client } = await pair(t, prefab(), main);
  server.spawn("heatrock");
  const beacon = server.spawn("beacon");
  t.like(
    t.throws(() => server.step(), { instanceOf: LuaError }),
    { side: "client", file: "modmain.lua" },
  );
  t.truthy(client.find(beacon));
  await t.throwsAsync(server.connect(), { instanceOf: LuaError });
  t.is(server.run("return #AllPlayers"), 1);
});

test("sessions that recover keep each side's findings", (t) => {
  const server = new Session({
    role: "server",
    recover: true,
    mods: [modOf(t, prefab("", A, "inst.a.b = 1"))],
  }).start();
  const client = server.connect();
  server.run("SpawnPrefab('beacon') SpawnPrefab('beacon')");
  server.step(5);
  t.like(client.findings.all, [{ severity: "error", line: 7, count: 2 }]);
  t.deepEqual(server.findings.all, []);
});

test("RPCs go to those they are for", async (t) => {
  const { server: host, client } = await pair(t, prefab(), RPCS, { role: "host" });
  const other = await host.connect();
  const player = host.addPlayer();
  const send = (from: Game, source: string) => (from.run(source), host.step(), [host, client, other].map(got));
  t.deepEqual(send(host, "SendModRPCToServer(MOD_RPC.sample.UP, 1, nil, false)"), [
    [player, 1, undefined, false],
    [],
    [],
  ]);
  t.deepEqual(send(other, "SendModRPCToServer(MOD_RPC.Sample.Up, AllPlayers[3])"), [
    [host.find(other.player!), player],
    [],
    [],
  ]);
  t.deepEqual(send(host, "SendModRPCToClient(CLIENT_MOD_RPC.Sample.Down, nil, 'x')"), [["x"], ["x"], ["x"]]);
  t.deepEqual(send(host, `SendModRPCToClient(CLIENT_MOD_RPC.Sample.Down, { "${other.userid}" }, 'x')`), [
    [],
    [],
    ["x"],
  ]);
  t.deepEqual(send(host, "SendModRPCToShard(SHARD_MOD_RPC.Sample.Across, nil, 'x')"), [[0, "x"], [], []]);
  t.deepEqual(send(host, "SendModRPCToShard(SHARD_MOD_RPC.Sample.Across, 2, 'x')"), [[], [], []]);
  t.deepEqual(send(client, "SendModRPCToClient(CLIENT_MOD_RPC.Sample.Down, nil, 'x')"), [[], [], []]);
});

test("an RPC's limits are errors that name the cause", async (t) => {
  const { server, client } = await pair(t, prefab(), RPCS);
  for (const [args, message] of [
    ["MOD_RPC.Sample.Up, 1, {}", /value #2 of SendModRPCToServer is a table/],
    ["MOD_RPC.Sample.Up, print", /value #1 .* is a function/],
    ["MOD_RPC.Sample.Up, unpack({}, 1, 51)", /51 values .* at most 50/],
    ["MOD_RPC.Sample.Missing", /no such RPC/],
  ] as const)
    t.throws(() => client.run(`SendModRPCToServer(${args})`), { instanceOf: LuaError, message });
  client.run("for i = 1, 40 do SendModRPCToServer(MOD_RPC.Sample.Up, i) end");
  server.step();
  t.is(got(server)[1], 25);
  t.regex(server.warnings.join(), /over 25 RPCs/);
});

test("the game's inventory RPCs work, and the others are unsupported by name", async (t) => {
  const { server, client } = await pair(t);
  const rock = server.spawn("heatrock");
  const { inventory } = server.find(client.player!)!.components;
  inventory.GiveItem(rock);
  server.step();
  t.is(client.player?.replica.inventory.GetItemInSlot(1), client.find(rock));
  client.run("SendRPCToServer(RPC.TakeActiveItemFromAllOfSlot, 1)");
  server.step();
  t.is(inventory.GetActiveItem(), rock);
  t.like(
    t.throws(() => client.run("SendRPCToServer(RPC.SteerBoat)"), { message: /RPC.SteerBoat/ }),
    { unsupported: true },
  );
});

test("a client presses the button of a container that it has open", async (t) => {
  const { server, client } = await pair(t);
  const chest = server.spawn("treasurechest", 1, 0);
  const pressers: unknown[] = [];
  server.run(
    "local chest, fn = ... chest.components.container.widget.buttoninfo = { fn = fn }",
    chest,
    (_: unknown, doer: unknown) => void pressers.push(doer),
  );
  const press = () => {
    server.step();
    client.run("SendRPCToServer(RPC.DoWidgetButtonAction, nil, ...)", client.find(chest));
    server.step();
  };
  press();
  chest.components.container.Open(server.find(client.player!));
  press();
  t.deepEqual(pressers, [server.find(client.player!)]);
});

test("mods load where they belong", async (t) => {
  const mod = (name: string, flags: string) =>
    makeMod(t, { "modinfo.lua": `${MODINFO} ${flags}`, "modmain.lua": `GLOBAL.rawset(GLOBAL, "${name}", true)` }, name);
  const mods = [
    mod("both", ""),
    mod("serverside", "all_clients_require_mod = false"),
    mod("clientside", "all_clients_require_mod = false client_only_mod = true"),
  ];
  const server = await createGame({ role: "server", mods });
  const loaded = (game: Game) =>
    ["both", "serverside", "clientside"].filter((name) => game.run("return rawget(_G, ...)", name));
  t.deepEqual(
    [loaded(server), loaded(await server.connect())],
    [
      ["both", "serverside"],
      ["both", "clientside"],
    ],
  );
});

test("the world's state and ground reach clients, and their watchers", async (t) => {
  const server = await createGame();
  server.setSeason("summer");
  const client = await server.connect();
  const heard: unknown[] = [];
  client.run("TheWorld:WatchWorldState('isnight', ...)", (_: unknown, night: boolean) => void heard.push(night));
  client.setPhase("night");
  server.setTemperature(40);
  server.run("TheWorld.Map:SetTile(1, 2, WORLD_TILES.ROCKY)");
  client.step(2);
  t.like(client.world.state, { issummer: true, phase: "night", temperature: 40 });
  t.deepEqual(heard, [true]);
  t.true(client.run("return TheWorld.Map:GetTile(1, 2) == WORLD_TILES.ROCKY"));
});

test("a user who comes back gets the same player, after a save too", async (t) => {
  const server = await createGame({ role: "server" });
  const client = await server.connect({ prefab: "wolfgang", userid: "KU_a", x: 7 });
  const rock = server.spawn("heatrock", 8, 0);
  server.step();
  t.true(client.perform(client.player!, "PICKUP", { target: client.find(rock) }).success);
  await t.throwsAsync(server.connect({ userid: "KU_a" }), { message: /connected already/ });
  t.throws(() => client.save(), { message: /only a server/ });
  const saves = [server.save(), (client.disconnect(), server.save())];
  t.is(server.events(server.world, "ms_playerleft").length, 1);
  for (const game of [server, ...(await Promise.all(saves.map((save) => createGame({ role: "server", save }))))]) {
    const { player } = await game.connect({ userid: "KU_a" });
    t.deepEqual([player?.prefab, player?.replica.inventory.GetItemInSlot(1)?.prefab], ["wolfgang", "heatrock"]);
    t.is(game.run("return #AllPlayers"), 1);
  }
});

test("a temperature zone holds on clients, which cannot change it", async (t) => {
  const { server, client } = await pair(t, prefab(`inst:AddComponent("temperatureoverrider")`));
  const beacon = server.spawn("beacon", 100, 0);
  const zone = beacon.components.temperatureoverrider;
  const felt = (game: Game) => (
    server.step(),
    game.runAll("return GetTemperatureAtXZ(100, 4), GetTemperatureAtXZ(100, 6)")
  );
  zone.SetRadius(5);
  zone.SetTemperature(70);
  t.deepEqual(felt(client), [20, 20]);
  zone.Enable();
  t.deepEqual(felt(client), [70, 20]);
  client.find(beacon)?.components.temperatureoverrider.SetTemperature(0);
  t.deepEqual(
    [felt(client), felt(await server.connect())],
    [
      [70, 20],
      [70, 20],
    ],
  );
  zone.Disable();
  t.deepEqual(felt(client), [20, 20]);
});

test("a client's fumarole temperature keeps up with the server's", async (t) => {
  const { server, client } = await pair(
    t,
    prefab(),
    `AddPrefabPostInit("forest_network", function(inst) inst:AddComponent("fumarolelocaltemperature") end)`,
  );
  const heat = (game: Game) =>
    game.run<number>("return TheWorld.net.components.fumarolelocaltemperature:GetTemperature()");
  const before = heat(client);
  server.setSeason("winter");
  server.advance(40);
  const late = await server.connect();
  server.step(2);
  t.not(heat(client), before);
  for (const side of [client, late])
    t.true(Math.abs(heat(side) - heat(server)) < 0.2, `${heat(side)}, ${heat(server)}`);
});

test("Lucy's spin shows its trail on a client, and not on a dedicated server", async (t) => {
  const { server, client } = await pair(t);
  server.run(
    "local spin = SpawnPrefab('lavaarena_lucy_spin') spin.entity:SetParent(AllPlayers[1].entity) spin:SetOrigin(5, 0, 0)",
  );
  server.step();
  t.deepEqual(
    [server, client].map((side) => side.animations(undefined, "return").length),
    [0, 1],
  );
  const trail = client.animations(undefined, "return")[0].inst;
  server.advance(1);
  t.false(trail.IsValid());
});

test("a client takes the community's progression from the server", async (t) => {
  const main = `AddPrefabPostInit("forest_network", function(inst)
    inst.json = GLOBAL.net_string(inst.GUID, "json", "progressionjsondirty")
    inst.components.lavaarenaeventstate = { GetServerProgressionJson = function() return inst.json:value() end }
    GLOBAL.Lavaarena_CommunityProgression:RegisterForWorld()
  end)`;
  const { server, client } = await pair(t, prefab(), main);
  server.onQuery(() => JSON.stringify({ level: 2, percent: 0.5, unlock_order: [] }));
  server.run("Lavaarena_CommunityProgression:RequestProgressionData(true, os.time())");
  server.step();
  server.run("TheWorld.net.json:set(Lavaarena_CommunityProgression:GetServerProgressionJson())");
  server.step();
  t.deepEqual(
    client.runAll(
      "local it = Lavaarena_CommunityProgression return it.mode, it.progression_data.level, it.progression_data.percent",
    ),
    [1, 3, 0.5],
  );
  t.is(client.events(undefined, "community_clientdata_updated").length, 1);
});
