-- Gives each way of writing a figure, table, equation or callout one shape:
--
--   Div#fig-x.picture [Div.row [Div#fig-y.panel [Plain picture, Plain caption] …] …, Para caption]
--   Table#tbl-x, with its caption
--   Div#eq-x.formula [Plain maths]
--   Div.notice [Para title, …]
--
-- What has none of these ways is left as it is, for proofread.lua to refuse.

local List, Inlines, stringify = pandoc.List, pandoc.Inlines, pandoc.utils.stringify
local GAPS = { Space = true, SoftBreak = true, LineBreak = true }

local function is_text(block) return block.t == "Para" or block.t == "Plain" end
local function is_figure(element) return element.identifier:match("^fig%-") end
local function words(blocks) return pandoc.utils.blocks_to_inlines(blocks, { pandoc.Space() }) end

-- Returns the pictures of a paragraph that holds nothing else.
local function pictures(block)
  if not is_text(block) then return nil end
  local found = List()
  for _, inline in ipairs(block.content) do
    if inline.t == "Image" then found:insert(inline) elseif not GAPS[inline.t] then return nil end
  end
  return #found > 0 and found or nil
end

local function panel(image, is_alone)
  local id, caption = image.identifier, image.caption
  image.identifier, image.caption = "", {}
  if is_alone then id, caption = "", {} end
  return pandoc.Div({ pandoc.Plain(image), pandoc.Plain(caption) }, { id = id, class = "panel" })
end

local function figure(id, rows, caption)
  local blocks = rows:map(function(row) return pandoc.Div(row, { class = "row" }) end)
  return pandoc.Div(blocks .. { pandoc.Para(caption) }, { id = id, class = "picture" })
end

local function single(image, id)
  local caption = image.caption
  return figure(id, List({ { panel(image, true) } }), caption)
end

local function regrouped(rows, attributes)
  local all = List()
  for _, row in ipairs(rows) do all:extend(row) end
  local high = tonumber(attributes["layout-nrow"] or "")
  local across = tonumber(attributes["layout-ncol"] or "") or high and #all / math.max(high, 1)
  if not across then return rows end
  rows = List()
  for _, each in ipairs(all) do
    if #rows == 0 or #rows[#rows] >= across then rows:insert(List()) end
    rows[#rows]:insert(each)
  end
  return rows
end

local function figure_div(div)
  local rows, caption = List(), List()
  for _, block in ipairs(div.content) do
    local row = #caption == 0 and pictures(block)
    if row then rows:insert(row) elseif is_text(block) then caption:insert(block) else return nil end
  end
  if #caption == 0 and #rows == 1 and #rows[1] == 1 and #rows[1][1].caption > 0 then
    return not is_figure(rows[1][1]) and single(rows[1][1], div.identifier) or nil
  end
  if #rows == 0 or #caption == 0 then return nil end
  rows = rows:map(function(row) return row:map(function(image) return panel(image) end) end)
  return figure(div.identifier, regrouped(rows, div.attributes), words(caption))
end

-- Before Pandoc 3.8.2, "{#tbl-x}" stays at the end of the caption.
local function labelled_table(tbl)
  local caption = words(tbl.caption.long)
  local id = #caption > 0 and stringify(caption[#caption]):match("^{#(tbl%-[^{}]+)}$")
  if not id then return nil end
  caption:remove()
  tbl.identifier, tbl.caption = id, { long = { pandoc.Plain(caption) } }
  return tbl
end

local function table_div(div)
  local tables = div.content:filter(function(block) return not is_text(block) end)
  local tbl = tables[1]
  if #tables ~= 1 or tbl.t ~= "Table" or tbl.identifier ~= "" then return nil end
  local caption = tbl.caption.long .. div.content:filter(is_text)
  if #caption == 0 then return nil end
  tbl.identifier, tbl.caption = div.identifier, { long = caption }
  return tbl
end

local function callout(div, titles)
  local kind = div.classes:find_if(function(class) return class:match("^callout%-") end)
  local title = Inlines(div.attributes.title or titles[kind and kind:sub(9)] or titles.note or "")
  local first = div.content[1]
  local own = first and is_text(first) and first.content[1]
  if own and own.t == "Span" and own.classes[1] == "callout-title" then
    title = div.attributes.title and title .. Inlines(". ") .. own.content or own.content
    div.content:remove(1)
  end
  return pandoc.Div(List({ pandoc.Para(pandoc.Strong(title)) }) .. div.content, { class = "notice" })
end

local function trimmed(inlines)
  while #inlines > 0 and GAPS[inlines[1].t] do inlines:remove(1) end
  while #inlines > 0 and GAPS[inlines[#inlines].t] do inlines:remove() end
  return #inlines > 0 and { pandoc.Para(inlines) } or {}
end

-- Cuts a paragraph at each equation that has a label.
local function with_equations(inlines)
  local blocks, held, i = List(), Inlines({}), 1
  while i <= #inlines do
    local at = inlines[i].t == "Math" and (inlines[i + 1] and GAPS[inlines[i + 1].t] and i + 2 or i + 1)
    local label = at and inlines[at] and inlines[at].t == "Str" and inlines[at].text
    local id = label and label:match("^{#(eq%-[^{}]+)}$")
    if id then
      local math = pandoc.Plain(pandoc.Math("DisplayMath", inlines[i].text))
      blocks:extend(trimmed(held))
      blocks:insert(pandoc.Div(math, { id = id, class = "formula" }))
      held, i = Inlines({}), at
    else
      held:insert(inlines[i])
    end
    i = i + 1
  end
  return #blocks > 0 and blocks .. trimmed(held) or nil
end

local function paragraph(block)
  local row = pictures(block)
  if not row then return with_equations(block.content), false end
  if not row:find_if(function(image) return is_figure(image) or #image.caption > 0 end) then
    return #row > 1 and figure("", List({ row:map(function(image) return panel(image) end) }), {}) or nil, false
  end
  return row:map(function(image) return single(image, is_figure(image) and image.identifier or "") end), false
end

-- `titles` has the title of each kind of callout.
return function(blocks, titles)
  local function div(element)
    if is_figure(element) then return figure_div(element), false end
    if element.identifier:match("^tbl%-") then return table_div(element), false end
    if element.classes:find_if(function(class) return class:match("^callout") end) then
      return callout(element, titles)
    end
  end
  return blocks:walk({
    traverse = "topdown", Div = div, Para = paragraph, Plain = paragraph,
    Table = function(tbl) return labelled_table(tbl), false end,
  })
end
