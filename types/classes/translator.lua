---@meta _
-- Written by `npm run docs`, from the declarations in bindings/.

--- Holds translations of `STRINGS`, by language and path.
---@class Translator
---@field defaultlang? string # The language that was loaded last.
---@field languages table<string, table<string, string>>
---@field use_longest_locs boolean
---@field [any] any
---@overload fun(): Translator
local class = {}

--- Undoes the escapes of a `.po` file.
---@param line string
---@return string
function class:ConvertEscapeCharactersToRaw(line) end

--- Escapes line breaks and quotes, and then backslashes.
---@param line string
---@return string
function class:ConvertEscapeCharactersToString(line) end

--- The translation of a path such as `STRINGS.NAMES.SPEAR`, into `code` or the default language.
---@param path string
---@param code? string
---@return string|nil
function class:GetTranslatedString(path, code) end

--- Reads a `.po` file as the language `code`, and makes that the default.
---@param path string
---@param code string
function class:LoadPOFile(path, code) end

return class
