-- Keeps a figure from leaving much of a page empty, by letting text pass it or by making it smaller.
--
-- Word cannot float a figure, so neither format does. pandalus first has Typst measure each block on
-- endless pages, chooses the moves (build/pagination.py), and leaves them in a file beside the .qmd.

local common = ...
local List, stringify = pandoc.List, pandoc.utils.stringify
local BREAKS = List({ "frame", "main-matter", "appendices", "page-break", "last-page" })
local LISTS = List({ "BulletList", "OrderedList" })
local FULL_WIDTH_IN = 6.4

local function kind_of(block)
  if not block then return "break" end
  if block.t == "Header" then return block.level == 1 and "chapter" or "heading" end
  if block.t == "Table" then return #common.rows(block) - #block.head.rows > common.WHOLE_ROWS and "table" or "whole" end
  if block.t ~= "Div" then return "text" end
  if block.classes[1] == "picture" then return "figure" end
  if block.classes[1] == "formula" then return "formula" end
  return block.classes:find_if(function(class) return BREAKS:includes(class) end) and "break" or "text"
end

local function is_heading(block) return block and block.t == "Header" end

local function is_display(block)
  local first = block.t == "Para" and block.content[1]
  return kind_of(block) == "formula" or first and first.t == "Math" and first.mathtype == "DisplayMath"
end

-- Whether a figure may come between two blocks: not under a heading, nor within a sentence.
local function may_part(before, block)
  if not before or is_heading(before) then return false end
  if is_heading(block) or kind_of(block) == "break" then return true end
  local runs_on = before.t == "Para" and stringify(before):match(":$")
  return not (runs_on or is_display(before) or is_display(block) or LISTS:includes(block.t))
end

-- Returns the one picture of a figure, if it is as large as the page allows.
local function full_picture(figure)
  local rows = figure.content
  if #rows ~= 2 or #rows[1].content ~= 1 then return nil end
  local image = rows[1].content[1].content[1].content[1]
  return (common.width_in(image) or FULL_WIDTH_IN) >= FULL_WIDTH_IN and image or nil
end

local function mark(before, block)
  local kind = kind_of(block)
  local image = kind == "figure" and full_picture(block)
  local value = ('(kind: "%s", label: "%s", opens: %s, picture_pt: %.1f)'):format(
    kind, kind == "figure" and block.identifier:match("^[%w_.-]+$") or "", tostring(may_part(before, block)),
    image and 72 * select(2, common.size_in(image)) or 0)
  local code = ("metadata(%s)<block>"):format(value)
  -- A bare mark would follow a break to the next page.
  return pandoc.RawBlock("typst", kind == "break" and ("#block[#%s]"):format(code) or "#" .. code)
end

local function marked(blocks)
  local all = List()
  for i, block in ipairs(blocks) do all:extend({ mark(blocks[i - 1], block), block }) end
  return all .. { mark(blocks[#blocks], nil) }
end

local function rearranged(blocks, moves)
  local all, waiting = List(), List()
  for i, block in ipairs(blocks) do
    local move = kind_of(block) == "figure" and moves[block.identifier]
    local image = move and move.scale < 1 and full_picture(block)
    if image then
      local width = ("%.2fin"):format(move.scale * common.size_in(image))
      block = block:walk({ Image = function(each) each.attributes.width = width; return each end })
    end
    -- The moves may be stale if the .qmd was edited by hand. Numbers must stay as they are even so.
    local kind = kind_of(block)
    local is_end = kind == "chapter" or kind == "break" or kind == "figure" and not (move and move.later > 0)
    while #waiting > 0 and (is_end or waiting[1].before <= i) do all:insert(waiting:remove(1).block) end
    if move and move.later > 0 then waiting:insert({ before = i + 1 + move.later, block = block }) else all:insert(block) end
  end
  return all .. waiting:map(function(each) return each.block end)
end

return function(doc)
  if doc.meta.measuring then return marked(doc.blocks) end
  local file = io.open(("%s-%s.moves.json"):format(stringify(doc.meta.doc), stringify(doc.meta.lang):sub(1, 2)))
  if not file then return doc.blocks end
  local moves = pandoc.json.decode(file:read("a"), false)
  file:close()
  return rearranged(doc.blocks, moves)
end
