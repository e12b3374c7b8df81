-- Lays out a Word document: fields for numbers and references, and a role for each paragraph.
--
-- Roles are the keys of documents/styles/word.yml. After rendering, pandalus gives each its CSAS
-- style, makes sections at the "_End_" bookmarks, and moves the page headers into place.

local common, fit, source = ...
local Inlines, List = pandoc.Inlines, pandoc.List
local layout, contents = {}, List()
local ROLES = List({
  "cover-title", "cover-authors", "cover-address", "notice", "colophon-heading", "centred", "bold",
  "italic", "bold-italic", "own-citation", "twin-citation",
})

local function raw(xml) return Inlines({ pandoc.RawInline("openxml", xml) }) end
local function field_mark(kind) return raw(('<w:r><w:fldChar w:fldCharType="%s"/></w:r>'):format(kind)) end
local TAB = raw("<w:r><w:tab/></w:r>")

local function field_start(code)
  local instruction = raw(('<w:r><w:instrText xml:space="preserve"> %s </w:instrText></w:r>'):format(code))
  return field_mark("begin") .. instruction .. field_mark("separate")
end

local function field(code, shown) return field_start(code) .. Inlines(shown) .. field_mark("end") end

local bookmarks = 0
local function bookmark(name, inlines)
  bookmarks = bookmarks + 1
  local id = 100000 + bookmarks -- clear of Pandoc's own
  return raw(('<w:bookmarkStart w:id="%d" w:name="%s"/>'):format(id, name)) .. Inlines(inlines)
    .. raw(('<w:bookmarkEnd w:id="%d"/>'):format(id))
end

local function styled(role, inlines)
  return pandoc.Div(pandoc.Para(inlines), { ["custom-style"] = "role-" .. role })
end

local function section_end(kind)
  return styled("marker", bookmark(("_End_%s_%d"):format(kind, bookmarks), {}))
end

local function page_break() return styled("page-break", raw("<w:r><w:br w:type=\"page\"/></w:r>")) end

local function anchor(target) return ("_Ref%09d"):format(target.serial) end

-- Each appendix counts in a sequence of its own.
local function number(target)
  local name = target.kind == "eq" and "Equation" or target.word
  local sequence = name .. target.prefix:gsub("^(%a)%.$", "_%1")
  local counted = field(("SEQ %s \\* ARABIC"):format(sequence), tostring(target.count))
  return bookmark(anchor(target), Inlines(target.prefix) .. counted)
end

local function labelled(target, caption)
  return Inlines(target.word .. "\u{a0}") .. number(target) .. Inlines(". ") .. caption
end

function layout.heading(header, target, in_appendix)
  local role = in_appendix and header.level <= 3 and "appendix-" .. header.level
  header = common.printed_heading(source, header)
  if target.id == "sec-abstract" and header.level == 1 then role = "abstract" end
  local name = ("_Toc%09d"):format(target.serial)
  if header.level <= 3 then
    contents:insert({ level = header.level, name = name, words = header.content:clone() })
  end
  header.content = bookmark(name, header.content)
  if role then return styled(role, header.content) end
  header.identifier = ""
  return header
end

-- CSAS allows no table for layout, so the captions of a row of panels share a line.
function layout.figure(target, rows, caption)
  local blocks = List()
  for _, row in ipairs(rows) do
    local images, captions = Inlines({}), Inlines({})
    for i, panel in ipairs(row) do
      images:extend(i > 1 and { pandoc.Space(), panel.image } or { panel.image })
      if #panel.caption > 0 then captions:extend(i > 1 and Inlines("\u{2003}") .. panel.caption or panel.caption) end
    end
    blocks:insert(styled("picture", images))
    if #captions > 0 then blocks:insert(styled("picture", captions)) end
  end
  if target then caption = labelled(target, caption) end
  return #caption > 0 and blocks .. { styled("figure-caption", caption) } or blocks
end

function layout.table(tbl, target, caption)
  local blocks = List()
  for i, part in ipairs(fit(tbl)) do
    if part.landscape then blocks:insert(section_end("body")) end
    if target then caption = i == 1 and labelled(target, caption) or common.continued(source, target) end
    if #caption > 0 then blocks:insert(styled("table-caption", caption)) end
    blocks:insert(part.table)
    if part.landscape then blocks:insert(section_end("landscape")) end
  end
  return blocks
end

function layout.equation(target, math)
  local centred = TAB .. Inlines({ pandoc.Math("InlineMath", math.text) }) .. TAB
  return styled("equation", centred .. Inlines("(") .. number(target) .. Inlines(")"))
end

-- `name` is given if what is `shown` is that name and the target's number.
function layout.reference(target, shown, name)
  local is_heading = target.kind == nil or target.kind == "appendix"
  if is_heading or not name then
    local bookmarked = is_heading and ("_Toc%09d"):format(target.serial) or anchor(target)
    return raw(('<w:hyperlink w:anchor="%s">'):format(bookmarked)) .. shown .. raw("</w:hyperlink>")
  end
  return Inlines(name) .. field(("REF %s \\h"):format(anchor(target)), target.number) .. Inlines(target.letter or {})
end

local function table_of_contents(title)
  local blocks = List({ styled("contents-title", common.capitals(title)) })
  for i, entry in ipairs(contents) do
    local words = entry.words:walk({
      Link = function(link) return link.content end,
      Note = function() return {} end,
    })
    local line = raw(('<w:hyperlink w:anchor="%s">'):format(entry.name)) .. words .. TAB
      .. field(("PAGEREF %s \\h"):format(entry.name), "-") .. raw("</w:hyperlink>")
    if i == 1 then line = field_start('TOC \\o "1-3" \\h \\z \\u') .. line end
    if i == #contents then line = line .. field_mark("end") end
    blocks:insert(styled("toc-" .. entry.level, line))
  end
  return blocks
end

local function headers_and_footers(doc)
  local function words(name) return Inlines(doc.meta[name]) end
  local series = words("series") .. Inlines(" ") .. words("number")
  local footer = styled("first-footer", words("released") .. TAB .. words("wordmark"))
  if common.is_resdoc(doc) then
    local short = Inlines(" (") .. words("secretariat-short") .. Inlines(")")
    return List({
      styled("signature", words("signature")), styled("first-header", words("secretariat") .. short),
      styled("first-series", series), styled("first-series", words("office-region")), footer,
    })
  end
  return List({
    styled("signature", words("signature")), styled("first-header", TAB .. words("secretariat")),
    styled("first-series", words("office-region") .. TAB .. series), footer,
    styled("later-header", words("office-region") .. TAB .. words("short-title")),
    pandoc.Header(1, common.capitals(words("title"))),
    #words("notice") > 0 and styled("notice", words("notice")) or nil,
  })
end

local function span(element)
  local classes = element.classes
  if classes:includes("tab") then return TAB end
  if classes:includes("pages") then
    return field("PAGEREF _Last_front \\* roman \\h", "-") .. Inlines(" + ")
      .. field("PAGEREF _Last_body \\h", "-") .. Inlines("\u{a0}p. ")
  end
  local role = classes:includes("placeholder") and "placeholder" or common.light(element)
  if role then return pandoc.Span(element.content, { ["custom-style"] = "role-" .. role }) end
end

-- A picture that stood alone in its paragraph would be put in a layout table by Quarto.
local function picture(image)
  local width, height = common.size_in(image)
  local size = { width = width .. "in", height = height .. "in" }
  return Inlines({ pandoc.Image(common.alt(image), image.src, "", size) }) .. raw("<w:r/>")
end

-- Word would end a box at a list's indent, so its items become paragraphs.
local function boxed(list)
  local blocks = List()
  for i, item in ipairs(list.content) do
    local marker = Inlines(list.start and (list.start + i - 1) .. ". " or "• ")
    local is_text = item[1] and (item[1].t == "Plain" or item[1].t == "Para")
    blocks:insert(pandoc.Para(is_text and marker .. item:remove(1).content or marker))
    blocks:extend(item)
  end
  return blocks
end

function layout.document(doc)
  local function div(element)
    local classes = element.classes
    if classes:includes("contents") then return table_of_contents(doc.meta["toc-title"]) end
    if classes:includes("main-matter") then return section_end("front") end
    if classes:includes("appendices") or classes:includes("page-break") then return page_break() end
    if classes:includes("last-page") then return List({ page_break() }) .. element.content end
    if classes:includes("frame") then return element.content .. { section_end(classes[2]) } end
    local role = classes:find_if(function(class) return ROLES:includes(class) end)
    if role == "notice" then element = element:walk({ BulletList = boxed, OrderedList = boxed }) end
    if role then element.attributes["custom-style"] = "role-" .. role end
    if classes:includes("twin") then element.attributes.lang = common.twin_language(doc) end
    return element
  end
  doc.blocks = pandoc.Blocks(headers_and_footers(doc) .. doc.blocks)
    :walk({ Div = div })
    :walk({ Span = span, Image = picture })
  doc.meta.title = pandoc.utils.stringify(doc.meta.title)
  return doc
end

return layout
