---@meta languages/loc
-- Written by `npm run docs`, from the declarations in bindings/.

---@class module.languages_loc
---@field [any] any
local module = {}

--- The current entry of `LANGUAGE`.
---@return number
function module.GetLanguage() end

--- The languages of the game's own menu.
---@return number[]
function module.GetLanguages() end

--- The locale of an entry of `LANGUAGE`, or the current one.
---@param id? number
---@return Locale|nil
function module.GetLocale(id) end

--- The locale with a code such as `"zh"`.
---@param code? string
---@return Locale|nil
function module.GetLocaleByCode(code) end

--- The code of a language, or of the current one.
---@param id? number
---@return string
function module.GetLocaleCode(id) end

--- What is added to the names of images that show a character's name.
---@return string
function module.GetNamesImageSuffix() end

--- Whether text shrinks so that whole words fit.
---@return boolean
function module.GetShouldTextFit() end

--- How much text is scaled for the current language.
---@return number
function module.GetTextScale() end

--- Whether the language is other than English.
---@return boolean
function module.IsLocalized() end

--- Makes a locale the current one. nil is English.
---@param locale? Locale
function module.SetCurrentLocale(locale) end

return module
