-- Keeps text as text: takes out of a parsed document whatever some format would obey.
-- It is a filter by itself, too.

local function set(words)
  local members = {}
  for word in words:gmatch("%S+") do members[word] = true end
  return members
end

local ATTRIBUTES = set [[
  fig-alt alt width height layout-ncol layout-nrow title data-key name wanted lang draft tabindex
]]
local SCHEMES = set "http https mailto ftp tel"
-- Quarto alone would act on these, by the first word of a class or a label.
local QUARTO_CLASSES = set [[
  column columns panel content quarto layout hidden aside margin landscape lightbox proof remark
  solution
]]
local QUARTO_LABELS = set "lst nte wrn tip imp cau thm lem cor prp cnj def exm exr sol rem alg"

local plain = {}

function plain.is_name(text) return not text:find("[^%w\128-\255_.+-]") end

function plain.is_kept(key, value)
  return ATTRIBUTES[key] and (key ~= "name" and key ~= "lang" or plain.is_name(value))
end

function plain.is_address(target)
  local scheme = target:gsub("[%c ]", ""):match("^(%a[%w+.-]*):")
  return not scheme or SCHEMES[scheme:lower()]
end

local function cleaned(element)
  local attr = element.attr
  if attr.identifier == "" and #attr.classes == 0 and #attr.attributes == 0 then return nil end
  local id, kept = attr.identifier, {}
  if not plain.is_name(id) or QUARTO_LABELS[id:match("^(%a+)%-")] then id = "" end
  for key, value in pairs(attr.attributes) do
    if plain.is_kept(key, value) then kept[#kept + 1] = { key, value } end
  end
  local classes = attr.classes:filter(function(class)
    return plain.is_name(class) and not QUARTO_CLASSES[class:match("^%a+")]
  end)
  element.attr = pandoc.Attr(id, classes, kept)
  return element
end

plain.filter = {
  RawBlock = function(raw) return pandoc.CodeBlock(raw.text) end,
  RawInline = function(raw) return pandoc.Code(raw.text) end,
  Link = function(link) return not plain.is_address(link.target) and link.content or cleaned(link) end,
  Span = function(span) return span.classes[1] == "line-break" and pandoc.LineBreak() or cleaned(span) end,
  Div = cleaned, Header = cleaned, Image = cleaned, Table = cleaned, Code = cleaned, CodeBlock = cleaned,
}

function plain.Pandoc(doc) return doc:walk(plain.filter) end

return plain
