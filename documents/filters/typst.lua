-- Lays out the PDF, by calling the functions of documents/styles/page.typ.

local common, fit, source = ...
local Inlines, List = pandoc.Inlines, pandoc.List
local layout = {}
local ROLES = List({
  "cover", "colophon", "last-page", "cover-title", "cover-authors", "cover-address", "notice",
  "colophon-heading", "centred", "bold", "italic", "bold-italic", "own-citation", "twin-citation",
})
local SIGNS = {
  sum = "∑", product = "∏", integral = "∫", times = "×", ["dot.op"] = "·", sqrt = "√",
  ["lt.eq"] = "≤", ["gt.eq"] = "≥", ["tilde.op"] = "~", quad = "", wide = "", thin = "", med = "",
}

local function raw(code) return Inlines({ pandoc.RawInline("typst", code) }) end
local function block(code) return List({ pandoc.RawBlock("typst", code) }) end
local function quoted(text) return '"' .. text:gsub('[\\"]', "\\%0"):gsub("\n", " ") .. '"' end

-- Typst would take a dash, a slash or a number just inside a bracket for the start of a list.
local OPEN = "[#{};"
-- The semicolon ends the call, so that a bracket or a stop in the text after it stays text.
local function call(opening, inlines) return raw("#" .. opening .. OPEN) .. inlines .. raw("];") end
local function wrap(opening, blocks) return block("#" .. opening .. "[") .. blocks .. block("]") end
local function anchor(target) return ("<target-%d>"):format(target.serial) end

local function labelled(target, caption)
  return Inlines(target.word .. "\u{a0}" .. target.number .. ". ") .. caption
end

function layout.heading(header, target)
  header = common.printed_heading(source, header)
  local heading = call(("heading(level: %d)"):format(header.level), header.content)
  local blocks = List({ pandoc.Plain(heading .. raw(anchor(target))) })
  return target.id == "sec-abstract" and block("#pagebreak(weak: true)") .. blocks or blocks
end

function layout.figure(target, rows, caption)
  local code = raw("#picture[")
  if #rows == 1 and #rows[1] == 1 and #rows[1][1].caption == 0 then
    code:insert(rows[1][1].image)
  else
    for _, row in ipairs(rows) do
      code:extend(raw("#panels("))
      for _, panel in ipairs(row) do
        code:extend(raw(("(%.3fin, ["):format(panel.width or common.size_in(panel.image))) .. { panel.image })
        code:extend(raw("], " .. OPEN) .. panel.caption .. raw("]), "))
      end
      code:extend(raw(")"))
    end
  end
  code:extend(raw("]" .. OPEN) .. (target and labelled(target, caption) or caption))
  return pandoc.Plain(code .. raw(target and "] " .. anchor(target) or "]"))
end

-- Adds rows to `blocks`, whose last is the code so far.
local function add_cells(blocks, rows)
  for _, row in ipairs(rows) do
    for _, cell in ipairs(row.cells) do
      local code, contents = blocks[#blocks], cell.contents
      local spans = ("cell(%d, %d, "):format(cell.col_span, cell.row_span)
      if #contents > 1 or #contents == 1 and contents[1].t ~= "Plain" and contents[1].t ~= "Para" then
        code:extend(raw(spans .. "["))
        blocks:extend(contents .. { raw("]), ") })
      else
        code:extend(raw(spans .. OPEN) .. pandoc.utils.blocks_to_inlines(contents) .. raw("]), "))
      end
    end
  end
end

function layout.table(tbl, target, caption)
  local blocks = List()
  for i, part in ipairs(fit(tbl)) do
    if target then caption = i == 1 and labelled(target, caption) or common.continued(source, target) end
    local widths = part.widths:map(function(width) return ("%.1fpt,"):format(width) end)
    local aligns = part.table.colspecs:map(function(spec)
      return ({ AlignRight = "right,", AlignCenter = "center," })[spec[1]] or "left,"
    end)
    local head, body = part.table.head.rows, part.table.bodies[1].body
    local code = List({ raw(("#grid-of(landscape: %s, rows: (%d, %d), (%s), (%s), %s"):format(
      part.landscape, #head, #body, table.concat(widths), table.concat(aligns), OPEN)) })
    if target and i == 1 then code[1]:extend(raw("#metadata(none)" .. anchor(target))) end
    code[1]:extend(caption .. raw("], ("))
    add_cells(code, head)
    code[#code]:extend(raw("), "))
    add_cells(code, body)
    code[#code]:extend(raw(")"))
    blocks:extend(code:map(function(each) return each.t and each or pandoc.Plain(each) end))
  end
  return blocks
end

function layout.equation(target, math)
  local numbered = call(("numbered(%s)"):format(quoted(target.number)), { math })
  return pandoc.Plain(numbered .. raw(anchor(target)))
end

function layout.reference(target, shown)
  return call(("link(%s)"):format(anchor(target)), shown)
end

-- PDF/UA wants words for every equation: here, the equation in one line of plain signs.
local function described(math)
  local linear = pandoc.write(pandoc.Pandoc(pandoc.Plain(math)), "typst", { wrap_text = "none" })
  linear = linear:gsub("upright(%b())", function(group) return group:sub(2, -2) end)
    :gsub("%a[%a.]*%a", SIGNS):gsub('[$"\\&]', ""):gsub("%s+", " ")
  local said = call(("described(%s)"):format(quoted(linear:match("^ ?(.-) ?$"))), { math })
  return math.mathtype == "DisplayMath" and call("fitted", said) or said
end

local function span(element)
  local classes = element.classes
  if classes:includes("tab") then return raw("#h(0.5in);") end
  if classes:includes("pages") then return raw("#page-count;") .. Inlines("\u{a0}p. ") end
  if classes:includes("placeholder") then return call("placeholder", element.content) end
  if classes:includes("untranslated") then
    return call(("text(lang: %s)"):format(quoted(element.attributes.lang:sub(1, 2))), element.content)
  end
  if common.light(element) then return call(("light(%s)"):format(quoted(classes[2])), element.content) end
end

local function picture(image)
  local code = raw(("#box(image(%s, width: %.2fin, alt: %s));"):format(
    quoted(image.src), common.size_in(image), quoted(common.alt(image))))
  return code
end

-- Quarto would call highlighting functions that our template lacks.
local function code(element)
  local text = element.text:gsub('[\\"]', "\\%0"):gsub("\n", "\\n")
  if element.t == "Code" then return raw(('#raw("%s");'):format(text)) end
  return block(('#raw(block: true, "%s")'):format(text))
end

-- Pandoc ends a call such as #emph[…] with nothing, so that *a*.b would ask it for a field.
local CALLS = List({ "Emph", "Strong", "Link", "Note", "Subscript", "Superscript", "Strikeout", "Underline", "SmallCaps", "Span" })
local function ended(inlines)
  for i = #inlines - 1, 1, -1 do
    local following = inlines[i + 1]
    local is_joined = following.t == "Span" or following.t == "Str" and following.text:match("^%.[^.]")
    if is_joined and CALLS:includes(inlines[i].t) then inlines:insert(i + 1, raw("#{};")[1]) end
  end
  return inlines
end

-- Typst would set a minus in 5 M$-7 M$, and a prime or a quotation mark for these apostrophes.
local function signs(str)
  local before, sign, after = str.text:match("^(.-[$'\153])(%-)(%d.*)")
  if not before then before, sign, after = str.text:match("^(.-%d)(’)(.*)") end
  if not before then before, sign, after = str.text:match("^()(’)(.*)"); before = before and "" end
  if not before then return nil end
  local function part(text) return signs(pandoc.Str(text)) or Inlines({ pandoc.Str(text) }) end
  return part(before) .. raw(sign == "-" and "\\-" or sign) .. part(after)
end

local function div(element)
  local classes = element.classes
  if element.identifier == "refs" then return wrap("references", { element }) end
  if classes:includes("contents") then return block("#contents") end
  if classes:includes("main-matter") then return block("#show: main-matter") end
  if classes:includes("appendices") or classes:includes("page-break") then return block("#pagebreak(weak: true)") end
  local role, blocks = classes:find_if(function(class) return ROLES:includes(class) end), element.content
  if role then blocks = wrap(role, blocks) end
  if classes:includes("twin") then blocks = wrap("twin", blocks) end
  return role and blocks or nil
end

function layout.document(doc)
  local stringify = pandoc.utils.stringify
  doc.meta["plain-title"] = raw(quoted(stringify(doc.meta.title)))
  doc.meta["printed-title"] = common.capitals(doc.meta.title)
  doc.meta["contents-title"] = common.capitals(doc.meta["toc-title"])
  doc.meta["whole-rows"] = tostring(common.WHOLE_ROWS)
  doc.meta.language = stringify(doc.meta.lang):sub(1, 2)
  return doc:walk({ Math = described, Span = span, Image = picture, Code = code, CodeBlock = code, Str = signs, Inlines = ended, Div = div })
end

return layout
