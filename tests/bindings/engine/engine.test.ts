import test from "ava";
import fc from "fast-check";
import {
  Connection,
  ENGINE_CLASSES,
  Entities,
  InputState,
  lastCall,
  NativeEntity,
} from "../../../bindings/engine/index.js";
import { methodTableOf } from "../../../lua/index.js";
import type { SessionOptions } from "../../../runtime/options.js";
import { startSession } from "../../support/lua.js";

const PRELUDE = `local step = require("postern").step
local function make(x, z, ...)
  local inst = CreateEntity()
  inst.entity:AddTransform():SetPosition(x or 0, 0, z or 0)
  for _, tag in ipairs({...}) do inst:AddTag(tag) end
  return inst
end
local function hear(inst, ...)
  for _, name in ipairs({...}) do inst:ListenForEvent(name, function() print(name, TheSim:GetTick()) end) end
end
local a = make() `;

function start(options?: SessionOptions) {
  const { session, print } = startSession(options);
  return {
    session,
    run: (source: string) =>
      print(PRELUDE + source)
        .replaceAll("\t", " ")
        .replaceAll("\n", "; "),
  };
}

const CASES: [name: string, source: string, output: string][] = [
  [
    "tags ignore case",
    `a:AddTag("Hot") print(a.entity:HasTag("hOT"), a.entity:HasTag(hash("hot")), a.entity:HasTag(nil))`,
    "true true false",
  ],
  [
    "a child follows its parent's position, heading and scale",
    `local b = make(1, 0) b.entity:SetParent(a.entity) a.Transform:SetPosition(10, 0, 10) a.Transform:SetRotation(90) a.Transform:SetScale(2, 2, 2)
    print(b.Transform:GetWorldPosition()) print(("%.3f"):format(a.entity:WorldToLocalSpace(10, 0, 8)), b.entity:GetParent() == a)`,
    "10 0 8; 1.000 true",
  ],
  [
    "a hidden parent hides its child",
    `local b = make() b.entity:SetParent(a.entity) a.entity:Hide() print(b.entity:IsVisible())`,
    "false",
  ],
  [
    "a search sees each change to a list of tags",
    `make(50, 0, "x") make(51, 0, "x", "y") local must = {"x"} local function count() print(#TheSim:FindEntities(50, 0, 0, 2, must)) end
    count() must[2] = "y" count() must[2] = "z" count() must[2] = nil count() must[1] = "y" count() must[1] = nil count()`,
    "2; 1; 0; 2; 1; 2",
  ],
  [
    "a search hides CLASSIFIED unless asked, and takes registered tags",
    `make(50, 0, "CLASSIFIED") local b = make(51, 0, "x") local tags = TheSim:RegisterFindTags({"X"})
    print(#TheSim:FindEntities(50, 0, 0, 2), TheSim:CountEntities(50, 0, 0, 2, {"classified"}), TheSim:FindEntities_Registered(50, 0, 0, 1, tags)[1] == b)`,
    "1 1 true",
  ],
  [
    "an animation lasts 30 ticks, and the queue follows",
    `a.entity:AddAnimState() hear(a, "animover", "animqueueover") a.AnimState:PlayAnimation("one") a.AnimState:PushAnimation("two", false)
    step(31) print(a.AnimState:IsCurrentAnimation("TWO"), a.AnimState:AnimDone()) step(40) print(a.AnimState:AnimDone())`,
    "animover 30; true false; animover 60; animqueueover 60; true",
  ],
  [
    "a looping, held or paused animation never ends",
    `local anim = a.entity:AddAnimState() hear(a, "animover") anim:PlayAnimation("x", true) step(35) print(anim:GetCurrentAnimationFrame())
    anim:SetPercent("x", 0.5) step(40) print(anim:GetCurrentAnimationFrame()) anim:PlayAnimation("x") anim:Pause() step(40)`,
    "5; 15",
  ],
  [
    "a motor drives along the heading, and a thrown body lands",
    `local body = a.entity:AddPhysics() a.Transform:SetRotation(90) body:SetMotorVel(3, 0, 0) step(30)
    print(("%.2f"):format(select(3, a.Transform:GetWorldPosition()))) body:Stop() body:SetVel(0, 5, 0) step(60) print(body:GetVelocity())`,
    "-3.00; 0 0 0",
  ],
  [
    "net variables keep to their ranges",
    `local function fit(kind, value) local v = kind(a.GUID, "v") v:set(value) return v:value() end
    print(fit(net_tinybyte, 9), fit(net_smallbyte, 65), fit(net_byte, -1), fit(net_shortint, 40000), fit(net_uint, -1), fit(net_int, -2.5))
    print(fit(net_float, 0.1), fit(net_bool, 0), fit(net_hash, "A"), fit(net_string, 12), fit(net_smallbytearray, {70})[1], fit(net_entity, a) == a)`,
    "1 1 255 -25536 4294967295 -2; 0.10000000149012 true 97 12 6 true",
  ],
  [
    "a net variable is dirty once a tick, on a change or after set_local",
    `local v = net_byte(a.GUID, "v", "dirty") hear(a, "dirty") v:set(1) v:set(2) step(1) v:set(2) step(1) v:set_local(2) step(1) v:set(2) step(1)`,
    "dirty 1; dirty 4",
  ],
  [
    "a removed entity leaves a net_entity",
    `local b, v = make(), net_entity(a.GUID, "v") v:set(b) b:Remove() print(v:value())`,
    "nil",
  ],
  ["hashes", `print(hash("ab"), hash("AB"), smallhash("ab"), hash(7))`, "6363201 6363201 6209 7"],
  [
    "noise",
    `print(perlin(1, 2, 3), perlin(0, 0, 0.3) ~= 0.5 or perlin(0.2, 0.1, 0.3) ~= 0.5, math.abs(perlin(0.5, 0.5, 0.999) - perlin(0.5, 0.5, 1.001)) < 0.01)`,
    "0.5 true true",
  ],
  [
    "bits",
    `print(bit.band(6, 3), bit.bor(1, 2, 4), bit.bnot(0), bit.lshift(1, 31), bit.arshift(2^31, 31))`,
    "2 7 4294967295 2147483648 4294967295",
  ],
  [
    "UTF-8",
    `print(utf8strlen("añ火"), utf8substr("añ火", -2), utf8char(97, 28779), utf8strtoupper("añ"))`,
    "3 ñ火 a火 AÑ",
  ],
  [
    "tiles",
    `local map = TheWorld.Map local x, y = map:GetTileCoordsAtPoint(5, 0, -5) map:SetTile(x, y, WORLD_TILES.OCEAN_COASTAL)
    print(x, y, map:IsVisualGroundAtPoint(5, 0, -5), map:IsVisualGroundAtPoint(0, 0, 0), map:GetTile(-1, 0), map:GetTileCenterPoint(5, 0, -5))`,
    "201 199 false true 65535 4 0 -4",
  ],
  [
    "persistent strings",
    `local function show(...) print(...) end TheSim:GetPersistentString("s", show) TheSim:SetPersistentString("s", "kept") TheSim:GetPersistentString("s", show)`,
    "false ; true kept",
  ],
  [
    "a text is edited at the cursor",
    `a.entity:AddTextWidget() local edit = a.entity:AddTextEditWidget() edit:SetString("añb") edit:OnKeyDown(276) edit:OnKeyDown(8) edit:OnTextInput("x") print(a.TextWidget:GetString())`,
    "axb",
  ],
  [
    "a method that the game lacks is nil",
    `print(a.Transform.SetPositoin, getmetatable(a.Transform).__index == Transform)`,
    "nil true",
  ],
];
for (const [name, source, output] of CASES) test(name, (t) => t.is(start().run(source), output));

const ERRORS: [source: string, message: RegExp][] = [
  [`a.entity:AddLight():SetRadius(nil)`, /bad argument #1 to 'SetRadius' \(number expected, got nil\)/],
  [`a.entity:SetParent(a)`, /bad argument #1 to 'SetParent' \(Entity expected, got table\)/],
  [`a.entity:SetParent(a.entity)`, /its own ancestor/],
  [`TheSim:FindEntities(0, 0, 0, 1, "player")`, /bad argument #5 to 'FindEntities' \(table expected, got string\)/],
  [`net_byte(a.GUID, "v"):set(nil)`, /bad argument #1 to 'set' \(number expected, got nil\)/],
];
for (const [source, message] of ERRORS)
  test(`refuses ${source}`, (t) => void t.throws(() => start().run(source), { message }));

test("TheNet answers for the role", (t) => {
  const source = `print(TheNet:GetIsServer(), TheNet:GetIsClient(), TheNet:IsDedicated(), TheNet:GetPlayerCount())`;
  const answers = (["host", "server", "client"] as const).map((role) => start({ role }).run(source));
  t.deepEqual(answers, ["true false false 1", "true false true 0", "false true false 1"]);
});

test("users join and leave the client table", (t) => {
  const { session, run } = start();
  const connection = session.game.service(Connection);
  const { userid } = connection.join();
  const source = `print(#TheNet:GetClientTable(), TheNet:GetClientTableForUser("${userid}") ~= nil)`;
  t.is(run(source), "2 true");
  connection.leave(userid);
  t.is(run(source), "1 false");
});

test("a query is answered on the next tick, and fails without a reply", (t) => {
  const { run } = start({ query: ({ url, method }) => (url === "known" ? { body: method, status: 200 } : undefined) });
  const source = `local function show(...) print(...) end TheSim:QueryServer("known", show, "POST") TheSim:QueryServer("other", show) print("asked") step(1)`;
  t.is(run(source), "asked; POST true 200;  false 0");
});

test("the host can put an entity to sleep, read inert calls back, and list net variables", (t) => {
  const heard: unknown[] = [];
  const { session, run } = start({
    observer: { sound: (_, path) => heard.push(path), animation: (_, name) => heard.push(name) },
  });
  const guid =
    run(`a.entity:AddAnimState():PlayAnimation("idle") a.AnimState:Hide("arm") a.entity:AddSoundEmitter():PlaySound("bell")
    net_bool(a.GUID, "first") a.entity:SetPristine() net_byte(a.GUID, "second") print(a.GUID)`);
  const entity = session.game.service(Entities).all.get(Number(guid))!;
  session.drive(() => entity.setAwake(false));
  t.is(run(`print(Ents[${guid}]:IsAsleep())`), "true");
  t.deepEqual([lastCall(entity.parts.AnimState!, "Hide"), heard], [["arm"], ["idle", "bell"]]);
  t.deepEqual(
    entity.netVariables.map(({ declaration }) => declaration.name),
    ["first", "second"],
  );
  t.true(entity.netVariables[0].declaration.stack.some(({ source }) => source === "@test.lua"));
  t.is(entity.pristine?.netVariables, 1);
});

test("the host can hold a key down", (t) => {
  const { session, run } = start();
  session.drive(() => session.game.service(InputState).setKey(97, true));
  t.is(run("print(TheSim:IsKeyDown(97), TheSim:IsKeyDown(98))"), "true false");
});

test("every fixed answer belongs to a declared method", (t) => {
  const { realm } = start().session.game;
  const strays = ENGINE_CLASSES.flatMap(({ name, type }) =>
    Object.keys((type as { answers?: object }).answers ?? {})
      .filter((method) => !methodTableOf(realm, type).get(method))
      .map((method) => `${name}:${method}`),
  );
  t.deepEqual(strays, []);
});

test("searches agree with brute force, whatever has moved, and removal leaves nothing behind", (t) => {
  const { game } = start().session;
  const entities = game.service(Entities);
  const cellsBefore = entities.index.cellCount;
  const coordinate = fc.oneof(
    fc.integer({ min: -40, max: 40 }),
    fc.double({ min: -100, max: 100, noNaN: true }),
    fc.constantFrom(1e9, -1e300, NaN),
  );
  const radius = fc.oneof(fc.integer({ min: -5, max: 60 }), fc.constantFrom(1e4, 1e10, Infinity));
  const tags = fc.subarray(["a", "b", "c"]);
  const change = fc.tuple(
    fc.constantFrom("move", "turn", "parent", "tag", "untag", "remove"),
    fc.nat(79),
    fc.nat(79),
    coordinate,
    coordinate,
  );
  const property = fc.property(
    fc.array(change, { size: "large" }),
    fc.array(fc.tuple(coordinate, coordinate, radius, tags, tags, tags)),
    (changes, searches) => {
      const all = Array.from({ length: 80 }, (_, i) => {
        const entity = new NativeEntity(game);
        entity.AddTransform().SetPosition((i % 9) * 8 - 32, 0, Math.floor(i / 9) * 8 - 32);
        for (const tag of ["ours", ...(i % 8 ? ["a"] : ["b", "c"])]) entity.AddTag(tag);
        return entity;
      });
      for (const [kind, i, j, x, z] of changes) {
        if (kind === "move") all[i].moveTo(x, 0, z);
        else if (kind === "turn") all[i].turnTo(j * 15);
        else if (kind === "parent") all[i].attachTo(j < i && all[j].valid ? all[j] : undefined);
        else if (kind === "remove") all[i].Retire();
        else all[i].setTag("ABC"[j % 3], kind === "tag");
      }
      for (const orphan of all) if (orphan.parent?.valid === false) orphan.Retire();
      for (const [x, z, reach, must, cant, oneOf] of searches) {
        const distance = (entity: NativeEntity) => {
          const [worldX, , worldZ] = entity.parent?.toWorld(entity.x, entity.y, entity.z) ?? [entity.x, 0, entity.z];
          return (worldX - x) * (worldX - x) + (worldZ - z) * (worldZ - z);
        };
        const expected = all
          .filter((entity) => entity.valid && distance(entity) <= reach * reach)
          .filter(
            (entity) =>
              entity.HasAllTags(...must) &&
              !entity.HasAnyTag(...cant) &&
              (oneOf.length === 0 || entity.HasAnyTag(...oneOf)),
          )
          .sort((a, b) => distance(a) - distance(b) || a.guid - b.guid);
        const of = (names: string[]) => names.map((name) => entities.tags.of(name));
        const found = entities.nearest(x, z, reach, { must: of(["ours", ...must]), cant: of(cant), oneOf: of(oneOf) });
        t.deepEqual(
          found.map(({ guid }) => guid),
          expected.map(({ guid }) => guid),
        );
      }
      for (const entity of all) entity.Retire();
      t.deepEqual([entities.index.cellCount, entities.tags.of("ours").holders.size], [cellsBefore, 0]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});
