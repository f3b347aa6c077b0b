// Writes the API reference.
import {
  type Api,
  type ApiClass,
  type FunctionMember,
  type Member,
  parameterList,
  slugOf,
  type Topic,
} from "./model.js";
import { byName } from "./model.js";

const NOTICE = "<!-- Written by `npm run docs`, from the declarations in bindings/. -->";

const TOPICS: Record<Topic, [title: string, about: string]> = {
  components: ["Components", "What `inst:AddComponent(name)` adds, and the replicas that clients have."],
  engine: [
    "Engine objects",
    "`TheSim`, `TheNet`, `Transform`, `AnimState`, net variables and the other native objects.",
  ],
  classes: ["Classes", "`EntityScript`, `Vector3`, stategraphs, actions and the game's other classes."],
  widgets: ["Widgets", "Widgets, screens and the HUD."],
};

const KINDS = `| Kind | Meaning |
| --- | --- |
| modelled | It behaves as in the game. |
| inert | It has no effect without a screen or a speaker. It checks its arguments, and any answer is fixed. |
| hook | It is nil until a mod defines it, and is then called. |

What the game has and these pages do not list is unsupported: using it is reported, with the way out,
[\`--game\`](../game-scripts.md). [Lua's own library](../lua.md) is not listed. Types are in the notation of the Lua
language server, and \`?\` marks what may be left out.`;

const code = (text: string): string => `\`${text}\``;
const page = (title: string, ...parts: string[]): string =>
  `${[NOTICE, `# ${title}`, ...parts].filter(Boolean).join("\n\n")}\n`;
const section = (title: string, ...parts: string[]): string =>
  parts.at(-1) ? [`## ${title}`, ...parts].filter(Boolean).join("\n\n") : "";

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length === 0 ? "" : [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

function signature(owner: string, { name, isMethod, parameters, results }: FunctionMember): string {
  const returns = results.length > 0 ? ` -> ${results.join(", ")}` : "";
  return code(`${owner && owner + (isMethod ? ":" : ".")}${name}(${parameterList(parameters)})${returns}`);
}

/** Each member with the path of the table that holds it, those of inner tables included. */
function flatten(owner: string, members: Member[]): [string, Member][] {
  return members.flatMap((member): [string, Member][] => [
    [owner, member],
    ...(member.kind === "table" ? flatten(owner ? `${owner}.${member.name}` : member.name, member.members) : []),
  ]);
}

function functionTable(owner: string, members: Member[]): string {
  const rows = flatten(owner, members).flatMap(([path, one]) =>
    one.kind === "function" ? [[signature(path, one), one.status, one.doc]] : [],
  );
  return table(["Function", "Kind", "Description"], rows);
}

function fieldTable(owner: string, members: Member[]): string {
  const rows = flatten(owner, members).flatMap(([path, one]) => {
    if (one.kind === "function") return [];
    const type = one.kind === "table" ? "table" : one.kind === "class" ? `class ${one.type}` : one.type;
    const value = one.kind === "field" && one.value !== undefined ? code(one.value) : "";
    const name = `${path && `${path}.`}${one.name}${one.kind === "field" && one.optional ? "?" : ""}`;
    return [[code(name), code(type), [value, one.doc].filter(Boolean).join(" ")]];
  });
  return table(["Name", "Type", "Description"], rows);
}

const memberTables = (owner: string, members: Member[]): string =>
  [fieldTable(owner, members), functionTable(owner, members)].filter(Boolean).join("\n\n");

/** Fields, then functions under the names of the classes that declare them, then each table. */
function grouped(members: Member[]): string[] {
  const functions = members.filter((one) => one.kind === "function");
  const groups = byName([...new Map(functions.flatMap(({ group }) => (group ? [[group.name, group]] : []))).values()]);
  const words = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return [
    section(
      "Values",
      fieldTable(
        "",
        members.filter((one) => one.kind === "field" || one.kind === "class"),
      ),
    ),
    ...groups.map(({ name }) =>
      section(
        words(name),
        functionTable(
          "",
          functions.filter(({ group }) => group?.name === name),
        ),
      ),
    ),
    section(
      "Other functions",
      functionTable(
        "",
        functions.filter(({ group }) => group === undefined),
      ),
    ),
    ...members.map((one) =>
      one.kind === "table" ? section(code(one.name), one.doc, memberTables(one.name, one.members)) : "",
    ),
  ];
}

function classPage(one: ApiClass, link: (name: string) => string): string {
  const facts = [
    `Its type is ${code(one.name)}${one.base ? `, and it has all that ${link(one.base)} has` : ""}.`,
    one.module && `${code(`require("${one.module}")`)} gives the class.`,
    one.make && `It is made with ${code(`${one.name}(${parameterList(one.make)})`)}.`,
  ];
  return page(
    one.title,
    one.doc,
    facts.filter(Boolean).join(" "),
    section("Fields", fieldTable(one.title, one.members)),
    section("Methods", functionTable(one.title, one.members)),
  );
}

function modulesPage({ modules, classes }: Api, link: (name: string) => string): string {
  const elsewhere = classes.filter(({ topic }) => topic !== "classes").map(({ module }) => module);
  const listed = modules.filter(({ name }) => !elsewhere.includes(name));
  const gives = (one: Member): string => {
    if (one.kind === "function") return signature("", { ...one, name: "function" });
    if (one.kind === "field" && ["any", "nil"].includes(one.type)) return "Nothing";
    return one.kind === "table" ? "A table, below" : link(one.type);
  };
  return page(
    "Modules",
    "What `require` gives, besides [components](components.md), [widgets](widgets.md) and [prefabs](prefabs.md).",
    table(
      ["Module", "Gives", "Description"],
      listed.map((one) => [code(one.name), gives(one), one.doc]),
    ),
    ...listed.map((one) =>
      one.kind === "table" ? section(one.name, memberTables(one.name.replace(/.*\//, ""), one.members)) : "",
    ),
  );
}

function prefabsPage({ prefabFiles, classes }: Api): string {
  const known = new Map(classes.filter(({ topic }) => topic === "components").map((one) => [one.title, slugOf(one)]));
  const link = (name: string): string => (known.has(name) ? `[${name}](${known.get(name)}.md)` : name);
  const sections = prefabFiles.map(({ name, doc, prefabs }) =>
    section(
      name,
      doc,
      table(
        ["Prefab", "Components"],
        prefabs.map((one) => [code(one.name), one.components.map(link).join(", ")]),
      ),
    ),
  );
  return page(
    "Prefabs",
    "What `SpawnPrefab` makes, by file, with the components that each has on a server.",
    ...sections,
  );
}

/** The pages, by their paths within docs/api. */
export function writeReference(api: Api): Map<string, string> {
  const classes = new Map(api.classes.map((one) => [one.name, one]));
  const linkFrom =
    (up: string) =>
    (name: string): string => {
      const target = classes.get(name);
      return target ? `[${code(name)}](${up}${slugOf(target)}.md)` : code(name);
    };
  const topics = Object.entries(TOPICS).map(([topic, [title, about]]) => {
    const rows = api.classes
      .filter((one) => one.topic === topic)
      .map((one) => ({ name: one.title, cells: [`[${one.title}](${slugOf(one)}.md)`, one.doc] }));
    return [
      topic,
      title,
      about,
      page(
        title,
        about,
        table(
          ["Name", "Description"],
          byName(rows).map(({ cells }) => cells),
        ),
      ),
    ];
  });
  const simple = (slug: string, title: string, about: string, ...parts: string[]): string[] => [
    slug,
    title,
    about,
    page(title, about, ...parts),
  ];
  const copied = `It also has these globals, and no others: ${api.copiedGlobals.map(code).join(", ")}.`;
  const shapes = api.shapes.map(({ name, doc, base, members }) =>
    section(name, doc, base ? `It has all that ${linkFrom("")(base)} has.` : "", memberTables(name, members)),
  );
  const pages = [
    simple(
      "mod-environment",
      "The mod environment",
      "What `modmain.lua` can use without `GLOBAL.`.",
      copied,
      ...grouped(api.environment),
    ),
    ...topics,
    ["prefabs", "Prefabs", "What `SpawnPrefab` makes.", prefabsPage(api)],
    simple("globals", "Globals", "The game's global functions, objects and classes.", ...grouped(api.globals)),
    simple("constants", "Constants", "The game's constants, with their values.", fieldTable("", api.constants)),
    simple("tuning", "TUNING", "The game's numbers, with their values.", fieldTable("TUNING", api.tuning.members)),
    ["modules", "Modules", "What else `require` gives.", modulesPage(api, linkFrom(""))],
    simple("tables", "Tables", "The plain tables that signatures name.", ...shapes),
    simple(
      "postern",
      '`require("postern")`',
      "What scripts and specs drive the game with. Mods cannot require it.",
      functionTable("postern", api.postern.members),
    ),
    simple("specs", "Spec globals", "What `postern test` adds to a spec's globals.", memberTables("", api.specGlobals)),
  ];
  const contents = table(
    ["Page", "Holds"],
    pages.map(([slug, title, about]) => [`[${title}](${slug}.md)`, about]),
  );
  return new Map([
    [
      "README.md",
      page(
        "Lua API reference",
        "All that the built-in game gives to Lua.",
        contents,
        "Each function is of one kind.",
        KINDS,
      ),
    ],
    ...pages.map(([slug, , , text]): [string, string] => [`${slug}.md`, text]),
    ...api.classes.map((one): [string, string] => [`${slugOf(one)}.md`, classPage(one, linkFrom("../"))]),
  ]);
}
