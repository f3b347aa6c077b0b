import { type Dict, entries, get, isTable, type List, LuaTable, set } from "../../../lua/index.js";
import { Script } from "../../base.js";
import type { GameContext } from "../../context.js";
import type { Value } from "../../types.js";
import { classOf } from "../class.js";
import { callGlobal } from "../raw.js";
import { Helpers, text } from "./helpers.js";

declare module "../../types.js" {
  interface Globals extends Pick<Translation, "TranslateStringTable"> {
    LanguageTranslator: Translator;
  }
}

const ESCAPES = [
  ["\n", "\\n"],
  ["\r", "\\r"],
  ['"', '\\"'],
  ["\\", "\\\\"],
];

/** Each entry's path and its translation. Newer files give the path as a context, and older ones as a reference. */
function* translationsIn(file: string): Generator<[path: string, translation: string]> {
  const source = file.replace(/\r\n?/g, "\n").replace(/"\n[ \t]*"/g, "");
  const hasContexts = /POT Version: 2\.0|X-Generator: Poedit/.test(source);
  const pathLine = hasContexts ? /^msgctxt[ \t]*"(\S*)"/ : /^#:[ \t]*(\S*)/;
  let path: string | undefined;
  for (const line of source.split("\n")) {
    path ??= pathLine.exec(line)?.[1];
    const translation = /^msgstr[ \t]*"(.*)"/.exec(line)?.[1];
    if (path === undefined || translation === undefined) continue;
    if (translation !== "") yield [path, translation];
    path = undefined;
  }
}

/** Holds translations of `STRINGS`, by language and path. */
export class Translator extends Script {
  declare languages: Dict<string, Dict<string, string>>;
  /** The language that was loaded last. */
  declare defaultlang?: string;
  declare use_longest_locs: boolean;

  _ctor(): void {
    this.languages = {};
    this.use_longest_locs = false;
  }

  /** Reads a `.po` file as the language `code`, and makes that the default. */
  LoadPOFile(path: string, code: string): void {
    const file = this.game.host.files.read(callGlobal(this.game, "resolvefilepath", path)[0] as string);
    if (file === undefined) return;
    const translations = [...translationsIn(file)].map(
      ([key, line]) => [key, this.ConvertEscapeCharactersToRaw(line)] as const,
    );
    set(this.languages, code, new Map(translations) as Dict<string, string>);
    this.defaultlang = code;
  }

  /** The translation of a path such as `STRINGS.NAMES.SPEAR`, into `code` or the default language. */
  GetTranslatedString(path: string, code?: string): string | undefined {
    const line = get(get(this.languages, code ?? this.defaultlang) ?? {}, path) as string | undefined;
    return line === undefined ? undefined : this.ConvertEscapeCharactersToRaw(line);
  }

  /** Escapes line breaks and quotes, and then backslashes. */
  ConvertEscapeCharactersToString(line: string): string {
    return ESCAPES.reduce((result, [raw, escape]) => result.replaceAll(raw, escape), text(line));
  }

  /** Undoes the escapes of a `.po` file. */
  ConvertEscapeCharactersToRaw(line: string): string {
    return ESCAPES.reduce((result, [raw, escape]) => result.replaceAll(escape, raw), text(line));
  }
}

/** Applies translations. */
export class Translation extends Helpers {
  constructor(game: GameContext) {
    super(game);
    const type = classOf(game, Translator);
    Object.assign(game.G, { Translator: type, LanguageTranslator: type() });
  }

  /** Replaces each text of `strings` that the default language has a translation for. */
  TranslateStringTable(strings: object): void {
    const translator = this.G.LanguageTranslator;
    // Following the translations, and not the table, leaves the rest of STRINGS unbuilt.
    for (const [path] of entries(get(translator.languages, translator.defaultlang) ?? {})) {
      const [root, ...names] = String(path).split(".");
      let [holder, key, value]: Value[] = [undefined, undefined, root === "STRINGS" ? strings : undefined];
      for (const name of names) {
        holder = value;
        key = isTable(holder) && get(holder, name) === undefined && /^\d+$/.test(name) ? Number(name) : name;
        value = isTable(holder) ? get(holder, key) : undefined;
      }
      const line = value === undefined || isTable(value) ? undefined : translator.GetTranslatedString(String(path));
      if (line) set(holder as object, key, line);
    }
  }
}

interface Locale {
  id: number;
  alt_id?: number;
  code: string;
  scale: number;
  shrink_to_fit_word: boolean;
}

/** Each language but English: its key in `LANGUAGE`, its code, and the key of a language that it serves too. */
const LOCALES = [
  ...[
    ["FRENCH", "fr"],
    ["SPANISH", "es", "SPANISH_LA"],
    ["SPANISH_LA", "mex"],
    ["TURKISH", "tr"],
    ["GERMAN", "de"],
  ],
  ...[
    ["ITALIAN", "it"],
    ["PORTUGUESE_BR", "pt", "PORTUGUESE"],
    ["POLISH", "pl"],
    ["RUSSIAN", "ru"],
    ["KOREAN", "ko"],
  ],
  ...[
    ["CHINESE_S", "zh"],
    ["CHINESE_T", "zht"],
    ["CHINESE_S_RAIL", "zhr"],
  ],
];

/** `LOC`, the player's language. It starts as English, which has no locale. */
export class Locales extends Helpers {
  private known: Locale[] | undefined;

  constructor(game: GameContext) {
    super(game, new LuaTable());
    game.vm.globals.set("LOC", this.$raw);
    // The key must have been there, for its nil to count as modelled.
    this.$raw.set("CurrentLocale", false);
    this.$raw.set("CurrentLocale", undefined);
  }

  /** The locale of an entry of `LANGUAGE`, or the current one. */
  GetLocale(id?: number): Locale | undefined {
    if (id === undefined) return this.$realm.toJs(this.$raw.get("CurrentLocale")) as Locale | undefined;
    return this.all().findLast((locale) => locale.id === id || locale.alt_id === id);
  }

  /** The locale with a code such as `"zh"`. */
  GetLocaleByCode(code?: string): Locale | undefined {
    return this.all().find((locale) => locale.code === code);
  }

  /** Makes a locale the current one. nil is English. */
  SetCurrentLocale(locale?: Locale): void {
    this.$raw.set("CurrentLocale", this.$realm.toLua(locale));
  }

  /** The code of a language, or of the current one. */
  GetLocaleCode(id?: number): string {
    return this.GetLocale(id)?.code ?? "en";
  }

  /** The current entry of `LANGUAGE`. */
  GetLanguage(): number {
    return this.GetLocale()?.id ?? this.G.LANGUAGE.ENGLISH;
  }

  /** The languages of the game's own menu. */
  GetLanguages(): List<number> {
    const { ENGLISH, CHINESE_S, CHINESE_T } = this.G.LANGUAGE;
    return this.list([ENGLISH, CHINESE_S, CHINESE_T]);
  }

  /** Whether the language is other than English. */
  IsLocalized(): boolean {
    return this.GetLocale() !== undefined;
  }

  /** How much text is scaled for the current language. */
  GetTextScale(): number {
    return this.GetLocale()?.scale ?? 1;
  }

  /** Whether text shrinks so that whole words fit. */
  GetShouldTextFit(): boolean {
    return this.GetLocale()?.shrink_to_fit_word ?? true;
  }

  /** What is added to the names of images that show a character's name. */
  GetNamesImageSuffix(): string {
    return this.GetLocaleCode().startsWith("zh") ? "_cn" : "";
  }

  private all(): Locale[] {
    const idOf = (name?: string): number => get(this.G.LANGUAGE as object, name) as number;
    return (this.known ??= LOCALES.map(([name, code, alternative]) => {
      const isSquare = /^(ko|zh)/.test(code);
      const scale = isSquare ? 0.85 : code === "ru" ? 0.8 : 1;
      return this.game.table({ id: idOf(name), alt_id: idOf(alternative), code, scale, shrink_to_fit_word: !isSquare });
    }));
  }
}
