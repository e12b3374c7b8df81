-- Reads {reader, texts} as JSON, and writes for each text its faults and all its words.
-- A fault's `code` is worded in build/proofreading.py, and `near` helps to find its line.

local here = pandoc.path.directory(arg[0])
local function load(name, ...) return assert(loadfile(pandoc.path.join({ here, name .. ".lua" })))(...) end
local common, plain, shapes = load("common"), load("plain"), load("shapes")
local fit = load("fit", common)
local List, stringify = pandoc.List, pandoc.utils.stringify

-- The layouts replace or hide what bears these, and Quarto hides the rest.
local RESERVED = List({
  "cover", "colophon", "last-page", "frame", "contents", "main-matter", "appendices", "provenance",
  "passage", "tab", "pages", "picture", "formula", "hidden", "content-hidden", "content-visible",
})
-- Dropping any other attribute loses nothing that a reader was meant to see.
local MEANT = "^on%a+$ ^typst: ^fig[.-]cap$ ^fig[.-]subcap$ ^tbl%-cap$ ^fig%.%a+$ ^out[.-]%a+$ ^fig%-width$ ^fig%-height$"
local LABELS = { Header = "sec", Table = "tbl" }

local function attributes(element, fault, is_commentary)
  for key in pairs(element.attributes) do
    for pattern in MEANT:gmatch("%S+") do
      if key:match(pattern) then fault("attribute", key) end
    end
  end
  for _, class in ipairs(element.classes) do
    local is_hiding = class:match("^content%-") or class == "hidden"
    if RESERVED:includes(class) and (is_commentary or is_hiding) then fault("class", class) end
  end
  local id = element.identifier
  if id:match("^%a%a%a?[-:]") and id:find("[^%w\128-\255_-]") and element.t ~= "Header" then
    fault("label-name", id)
  end
end

local formulas = List()
local function maths(math, fault) formulas:insert({ math = math, fault = fault }) end

-- All are converted at once, since each call to a writer is slow to start.
local function judge_formulas()
  local all = pandoc.Pandoc(pandoc.Plain(formulas:map(function(each) return each.math end)))
  local messages = pandoc.log.silence(function() pandoc.write(all, "html", { html_math_method = "mathml" }) end)
  local reasons = {}
  for _, message in ipairs(messages) do
    message = pandoc.json.decode(pandoc.json.encode(message))
    if message.type == "CouldNotConvertTeXMath" then
      reasons[message.contents] = message.message:match("unexpected [^\n]*") or "it is not understood"
    end
  end
  for _, each in ipairs(formulas) do
    if reasons[each.math.text] then each.fault("maths", reasons[each.math.text] .. ".", each.math.text) end
  end
end

-- Faults that show in the text as it was parsed.
local function as_typed(doc, fault, is_commentary)
  local function element(each) attributes(each, fault, is_commentary) end
  local function raw(each) fault("raw", each.text:sub(1, 40)) end
  local pictures = 0
  for key in pairs(doc.meta) do fault("settings", key) end
  return doc.blocks:walk({
    RawBlock = raw, RawInline = raw, Div = element, Span = element, Table = element, Code = element,
    LineBlock = function(lines)
      local first = stringify(lines.content[1])
      if first:match("|$") then fault("rows", "", first) end
    end,
    Math = function(math) maths(math, fault) end,
    Header = function(header)
      element(header)
      if stringify(header) == "" then fault("empty-heading", "", ("#"):rep(header.level)) end
    end,
    CodeBlock = function(code)
      if code.text:match("%]{%.value") or code.text:match("%]{%.text}") then fault("indented", "", code.text) end
    end,
    Link = function(link)
      element(link)
      if not plain.is_address(link.target) or link.target == "" then fault("link", link.target, stringify(link)) end
      if #link.content == 0 then fault("empty-link", link.target) end
    end,
    Image = function(image)
      element(image)
      pictures = pictures + 1
      image.title = "![" .. pictures
      if not common.is_gathered(image) then fault("picture", image.src, image.title) end
      if not common.alt(image):match("%S") then fault("no-alt", "", image.title) end
      for _, name in ipairs({ "width", "height" }) do
        local size = image.attributes[name]
        if size and not common.inches(size) then fault("size", size, image.title) end
      end
      return image
    end,
  })
end

-- Faults that show once figures and tables have their shapes.
local function as_shaped(blocks, fault)
  local function label(element)
    local id, is_shaped = element.identifier, element.classes[1] == "picture" or element.classes[1] == "panel"
    local kind = id:match("^(fig)%-") or id:match("^(tbl)%-") or id:match("^(eq)%-")
    if element.t == "Div" and (is_shaped or element.classes[1] == "formula") then return end
    if element.t == "Div" and kind and kind ~= "eq" then return fault(kind, id) end
    if kind and kind ~= LABELS[element.t] and element.t ~= "Header" then fault("label", id) end
    if element.t == "Table" and id ~= "" and not kind then fault("label", id) end
  end
  local function within(container, is_cell)
    container:walk({
      Header = function(header) fault("nested", "a heading", stringify(header)) end,
      Table = function(tbl)
        if is_cell or fit(tbl):find_if(function(part) return part.landscape end) then
          fault("nested", is_cell and "a table" or "so wide a table", stringify(tbl.head))
        end
      end,
      Div = function(div)
        if div.classes:includes("page-break") then fault("nested", "a page break", "page") end
      end,
    })
  end
  local function cells(tbl)
    label(tbl)
    for _, row in ipairs(common.rows(tbl)) do
      for _, cell in ipairs(row.cells) do within(cell.contents, true) end
    end
  end
  blocks:walk({
    BlockQuote = within, BulletList = within, OrderedList = within, Span = label, Table = cells,
    Div = function(div) label(div); if div.classes:includes("notice") then within(div) end end,
    Note = function(note)
      within(note.content, true)
      note.content:walk({ Note = function(inner) fault("note", stringify(inner.content)) end })
    end,
    Image = function(image)
      local is_alt = stringify(image.caption) == common.alt(image)
      if image.identifier:match("^fig%-") or #image.caption > 0 and not is_alt then
        fault("inline-picture", "", image.title)
      end
    end,
    Str = function(str)
      local id = str.text:match("{#(%a%a%a?[-:][^{}]*)")
      if id then fault("label", id) end
      if str.text:match("^%+[-=:—–]+%+[-=:+—–]*$") and #str.text > 6 then fault("drawn-table", "", "+-") end
      if str.text:match("^:::") then fault("fence", str.text) end
      if str.text:match("%[%^%w+%]") then fault("note", str.text:match("%[%^%w+%]")) end
    end,
  })
end

local function words(blocks)
  local found = List()
  local function text(each) found:insert(each.text) end
  blocks:walk({ Str = text, Code = text, CodeBlock = text, Math = text })
  return table.concat(found, " ")
end

local function reading(markdown, reader, is_commentary)
  local faults = List()
  local function fault(code, what, near) faults:insert({ code = code, what = what, near = near or what }) end
  local is_read, doc = pcall(pandoc.read, markdown, reader)
  if not is_read then
    fault("unread", "--")
    return { faults = faults, words = "" }
  end
  as_shaped(shapes(as_typed(doc, fault, is_commentary), {}), fault)
  return { faults = faults, words = words(doc.blocks) }
end

local given = pandoc.json.decode(io.read("a"), false)
local readings = List(given.texts):map(function(each) return reading(each[1] .. "\n\n", given.reader, each[2]) end)
judge_formulas()
io.write(pandoc.json.encode(readings))
