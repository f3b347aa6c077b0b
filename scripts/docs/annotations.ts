// Writes the annotation files of the Lua language server. It skips large files, so each class has its own.
import { type Api, type ApiClass, enclosed, type FunctionMember, functionType, isName } from "./model.js";
import { type Member, type Shape, slugOf, type TableMember } from "./model.js";

const NOTICE = "-- Written by `npm run docs`, from the declarations in bindings/.";
const NOTES = { modelled: "", inert: "Inert in Postern.", hook: "" };

/** `module` is what `require` takes to give what the file returns. */
function file(module: string | undefined, ...blocks: string[][]): string {
  const head = [`---@meta ${module ?? "_"}`, NOTICE];
  return `${[head, ...blocks]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

const comment = (...texts: string[]): string[] => texts.filter(Boolean).map((text) => `--- ${text}`);
const pathOf = (owner: string, name: string): string =>
  isName(name) ? `${owner && `${owner}.`}${name}` : `${owner || "_G"}[${JSON.stringify(name)}]`;

function fieldLine(name: string, type: string, optional: boolean | undefined, doc: string): string {
  const key = isName(name) ? name : `[${JSON.stringify(name)}]`;
  // These three would be read as the field's visibility.
  const scope = /^(public|private|protected|package)$/.test(name) ? "public " : "";
  return `---@field ${scope}${key}${optional ? "?" : ""} ${enclosed(type, /^fun\(/)}${doc && ` # ${doc}`}`;
}

function withSelf(
  self: string,
  { isMethod }: FunctionMember,
  call: Pick<FunctionMember, "parameters" | "results">,
): string {
  return functionType({
    ...call,
    parameters: [...(isMethod ? [{ name: "self", type: self, optional: false }] : []), ...call.parameters],
  });
}

/** The members that are declared in a class's comment: fields, and hooks, which may be nil. */
function fieldLines(type: string, members: Member[]): string[] {
  return members.flatMap((one) => {
    if (one.kind === "function")
      return one.status === "hook" ? fieldLine(one.name, withSelf(type, one, one), true, one.doc) : [];
    if (one.kind === "table") return [];
    const value = one.kind === "field" && one.value !== undefined ? `\`${one.value}\`` : "";
    return fieldLine(
      one.name,
      one.type,
      one.kind === "field" && one.optional,
      [value, one.doc].filter(Boolean).join(" "),
    );
  });
}

function functionLines(owner: string, type: string, one: FunctionMember): string[] {
  const names = one.parameters.map(({ name }) => name);
  const head = isName(one.name)
    ? `function ${owner && owner + (one.isMethod ? ":" : ".")}${one.name}(${names.join(", ")})`
    : `${pathOf(owner, one.name)} = function(${[...(one.isMethod ? ["self"] : []), ...names].join(", ")})`;
  return [
    ...comment(one.doc, NOTES[one.status]),
    ...one.parameters.map(({ name, type, optional }) => `---@param ${name}${optional ? "?" : ""} ${type}`),
    ...one.results.flatMap((result, i, all) =>
      result === "..." ? [] : `---@return ${result}${all[i + 1] === "..." ? " ..." : ""}`,
    ),
    ...(one.overloads ?? []).map((call) => `---@overload ${withSelf(type, one, call)}`),
    `${head} end`,
  ];
}

/** The members that are declared by a statement: functions, and inner tables. */
function statements(owner: string, type: string, members: Member[]): string[][] {
  return members.flatMap((one) => {
    if (one.kind === "table")
      return tableBlocks(pathOf(owner, one.name), `${type}.${one.name.replace(/\W/g, "_")}`, one);
    return one.kind === "function" && one.status !== "hook" ? [functionLines(owner, type, one)] : [];
  });
}

/** Mods add their own keys to the game's tables, so every class here takes any. */
function classLines({ name, doc, base, members, call }: Shape): string[] {
  const overload = call ? [`---@overload ${call}`] : [];
  return [
    ...comment(doc),
    `---@class ${name}${base ? `: ${base}` : ""}`,
    ...fieldLines(name, members),
    "---@field [any] any",
    ...overload,
  ];
}

function tableBlocks(path: string, type: string, table: TableMember, local = ""): string[][] {
  if (table.isStandard) return globalBlocks(table.members, path);
  return [[...classLines({ ...table, name: type }), `${local}${path} = {}`], ...statements(path, type, table.members)];
}

function globalBlocks(members: Member[], owner = "", type = "G"): string[][] {
  return members.flatMap((one) => {
    if (one.kind === "function" || one.kind === "table") return statements(owner, type, [one]);
    const value = one.kind === "field" && one.value !== undefined ? `\`${one.value}\`` : "";
    const declared = one.kind === "field" && one.optional ? `${enclosed(one.type, /^fun\(/)}|nil` : one.type;
    return [
      [
        ...comment(one.doc, value),
        `---@type ${declared}`,
        `${pathOf(owner, one.name)} = ${one.type === "_G" ? "_G" : "nil"}`,
      ],
    ];
  });
}

function classFile(one: ApiClass): string {
  const head = classLines(one).filter((line) => one.topic !== "engine" || !line.includes("[any]"));
  const call = one.make ? [`---@overload ${functionType({ parameters: one.make, results: [one.name] })}`] : [];
  return file(one.module, [...head, ...call, "local class = {}"], ...statements("class", one.name, one.members), [
    "return class",
  ]);
}

function moduleFile(one: Member): string {
  if (one.kind === "function")
    return file(one.name, ["local module = {}"], functionLines("module", "", { ...one, name: "call" }), [
      "return module.call",
    ]);
  if (one.kind !== "table")
    return file(one.name, [...comment(one.doc), `---@type ${one.type}`, "local module"], ["return module"]);
  return file(one.name, ...tableBlocks("module", `module.${one.name.replace(/\W/g, "_")}`, one, "local "), [
    "return module",
  ]);
}

/** The files, by their paths within types/. */
export function writeAnnotations(api: Api): Map<string, string> {
  const modules = api.modules.filter(({ name }) => !api.classes.some(({ module }) => module === name));
  return new Map([
    ["globals.lua", file(undefined, ...globalBlocks(api.globals))],
    ["constants.lua", file(undefined, ...globalBlocks(api.constants))],
    ["tuning.lua", file(undefined, ...globalBlocks([api.tuning]))],
    ["mod-environment.lua", file(undefined, ...globalBlocks(api.environment, "", "env"))],
    ["tables.lua", file(undefined, ...api.shapes.map(classLines))],
    ["specs.lua", file(undefined, ...globalBlocks(api.specGlobals))],
    ["postern.lua", moduleFile(api.postern)],
    ...modules.map((one): [string, string] => [`modules/${one.name}.lua`, moduleFile(one)]),
    ...api.classes.map((one): [string, string] => [`${slugOf(one)}.lua`, classFile(one)]),
  ]);
}
