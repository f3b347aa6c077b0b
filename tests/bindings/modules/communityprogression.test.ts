import test from "ava";
import type { WebRequest } from "../../../bindings/host.js";
import { startSession } from "../../support/lua.js";

const WINS = { level: 1, percent: 0.5, unlock_order: ["trails", "book_elemental"] };
const QUESTS = { basic: {}, challenge: {}, special1: {}, special2: {}, daily_expiry: 9e9, quest_expiry: 9e9 };
const json = JSON.stringify;

/** A game whose web gives these two bodies. */
function start(wins = json(WINS), quests = json(QUESTS)) {
  const urls: string[] = [];
  const query = ({ url }: WebRequest) => (urls.push(url), { body: url.endsWith("/wins") ? wins : quests, status: 200 });
  const { session, print } = startSession({ query });
  print(`
    sim, it, me, updates = require("postern"), Lavaarena_CommunityProgression, TheNet:GetUserID(), 0
    TheGlobalInstance:ListenForEvent("community_clientdata_updated", function() updates = updates + 1 end)`);
  return { session, urls, print: (source: string) => print(source).replaceAll("\t", " ") };
}

const OUTCOME = `
  it:RequestAllData(false, me)
  sim.step(10)
  print(it:GetProgressionQuerySuccessful(), it:GetQuestQuerySuccessful(me), it:IsQueryActive(), updates, it.dirty)
  print(it:GetProgression().level, it:IsProgressionQueryExpired(), it:IsQuestQueryExpired(me))`;

test("the global starts at level 1 and idle, and fetches whatever the festival", (t) => {
  const { print, urls } = start();
  t.is(
    print("print(it:GetProgression().level, it.dirty, it.both_queries_active, it:IsQueryActive())"),
    "1 false false false",
  );
  t.is(print(OUTCOME), "true true false 1 true\n2 false false");
  t.is(urls.length, 2);
});

const BAD_BODIES = ["<html>", "null", "true", "12", '"text"', "[]", "{}", "[1,2]", '{"level":', "[".repeat(5000)];
const BAD_REPLIES: [wins: string, quests: string][] = [
  ...BAD_BODIES.map((body): [string, string] => [body, body]),
  [json({ ...WINS, level: "high" }), json({ ...QUESTS, basic: 1 })],
  [json({ ...WINS, level: {} }), json({ ...QUESTS, special2: undefined })],
  [json({ ...WINS, percent: undefined }), json({ ...QUESTS, daily_expiry: "soon" })],
  [json({ ...WINS, unlock_order: "trails" }), json({ ...QUESTS, quest_expiry: [] })],
  [json({ ...WINS, unlock_order: ["unheard_of"] }), json({ ...QUESTS, challenge: "hard" })],
  [json({ ...WINS, unlock_order: { first: "trails" } }), json({ ...QUESTS, special1: true })],
];

for (const [wins, quests] of BAD_REPLIES) {
  test(`a reply of ${wins.slice(0, 70)} fails at once`, (t) => {
    const { print, urls } = start(wins, quests);
    t.is(print(OUTCOME), "false false false 1 false\n1 true true");
    t.is(urls.length, 2);
  });
}

test("an empty reply fails after five tries of each query", (t) => {
  const { print, urls } = start("", "");
  t.is(print(OUTCOME), "false false false 1 false\n1 true true");
  t.is(urls.length, 10);
});

const STORED = { progression_data: { ...WINS, level: 5 }, progression_query_time: 7 };
const DAMAGED = [
  ...["", ...BAD_BODIES, json(STORED).slice(0, -9)],
  ...[{ progression_data: 3 }, { progression_data: { level: 5 } }, { progression_query_time: "then" }].map((part) =>
    json({ ...STORED, ...part }),
  ),
  ...[1, { KU_a: 1 }, { KU_a: {} }, { KU_a: { quest_data: { daily_expiry: {} } } }].map((quest_data) =>
    json({ ...STORED, quest_data }),
  ),
];

test("damaged stored data changes nothing, and stays on disk", (t) => {
  const { session, print } = start();
  print(OUTCOME);
  for (const text of DAMAGED) {
    session.storage.set("community_progression", text);
    const output = print(
      `it:Load() print(it:GetProgression().level, it:IsQuestQueryExpired(me), it:IsQuestQueryExpired("KU_a"))`,
    );
    t.is(output, "2 false true", text);
    t.is(session.storage.get("community_progression"), text);
  }
});

test("a save made while a query was pending does not block that query once loaded", (t) => {
  const { print, urls } = start();
  print(`${OUTCOME} it:RequestQuestData(true, me, 1) it:Save()`);
  const output = print(`
    local later = require("lavaarena_communityprogression")()
    later:Load()
    print(later:GetProgression().level, later:IsQuestQueryExpired(me), later:IsQueryActive())
    it:Load()
    print(it:IsQueryActive())
    later:RequestQuestData(true, me, 1)
    sim.step(1)`);
  t.is(output, "2 false false\ntrue");
  t.is(urls.length, 4);
});

test("on a host, each flag is true exactly while its queries are pending", (t) => {
  const output = start().print(`
    local replies = {}
    getmetatable(TheSim).__index.QueryServer = function(_, _, reply) table.insert(replies, reply) end
    local function flags() print(it.progression_query_active, it.both_queries_active, it:IsQueryActive()) end
    it:RegisterForWorld() flags()
    it:RequestAllData(false, me) flags()
    replies[1]('${json(WINS)}', true, 200) flags()
    replies[2]('${json(QUESTS)}', true, 200) flags()`);
  t.is(output, "false false false\ntrue true true\nfalse true true\nfalse false false");
});

test("a client that is sent nonsense records the failure, and stops waiting", (t) => {
  const { print } = startSession({ role: "client" });
  const output = print(`
    WORLD_FESTIVAL_EVENT = FESTIVAL_EVENTS.LAVAARENA
    local it = Lavaarena_CommunityProgression
    TheWorld.net.components.lavaarenaeventstate = {
      GetServerProgressionJson = function() return "[]" end,
      GetServerPlayerQuestJson = function() return "{{" end,
    }
    it:RegisterForWorld()
    print(it.mode, it:IsQueryActive())
    TheWorld.net:PushEvent("progressionjsondirty")
    TheWorld.net:PushEvent("playerquestjsondirty_1")
    print(it:IsQueryActive(), it:GetProgressionQuerySuccessful(), it:GetCurrentQuestData(TheNet:GetUserID()).error_code)`);
  t.is(output, "1\ttrue\nfalse\tfalse\tThe quests could not be read");
});

test("a user id cannot add to the URL", (t) => {
  const { print, urls } = start();
  print(`it:RequestQuestData(true, "a&date=1#", 5) sim.step(1)`);
  t.deepEqual(urls, ["https://theforge.kleientertainment.com/quest?userid=a%26date%3D1%23&date=5"]);
});

test("a dev build stores under a key of its own", (t) => {
  const { session, print } = start();
  print(`${OUTCOME} BRANCH = "dev" it:Save()`);
  t.is(session.storage.get("community_progression"), undefined);
  t.is(JSON.parse(session.storage.get("community_progression_dev") ?? "").progression_data.level, 2);
});
