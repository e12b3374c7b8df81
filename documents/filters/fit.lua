-- Fits a table of 10 pt Arial to a printed page: upright if it can be, else sideways, else split.
-- Returns parts, each {table, widths (in points), landscape}.

local common = ...
local List = pandoc.List
local PORTRAIT_PT, LANDSCAPE_PT, PADDING_PT = 468, 648, 8
local GAP_PT = 8 -- before a column of words that follows one of numbers
local WRAPS_AT_PT, SQUEEZES_TO_PT = 190, 85

local function width_pt(text)
  local total = 0
  for _, code in utf8.codes(text) do
    local char = utf8.char(code)
    if char == "\u{a0}" or char == "’" or char:match("^[ijltfrI.,:;() /-]") then total = total + 3.1
    elseif char:match("^[mwMW%%]") then total = total + 8.9
    elseif char ~= pandoc.text.lower(char) then total = total + 7.1
    else total = total + 5.6 end
  end
  return total
end

local function longest_word_pt(text)
  local longest = 0
  for word in text:gmatch("[^ ]+") do longest = math.max(longest, width_pt(word)) end
  return math.min(longest, WRAPS_AT_PT)
end

local function has_picture(cell)
  local found = false
  cell.contents:walk({ Image = function() found = true end })
  return found
end

-- Returns each row as a list of {cell, first, last, text}, which name the columns that it spans.
local function placed(rows)
  local below = {} -- by column, the last row that a cell from above reaches
  return rows:map(function(row, r)
    local column = 1
    return row.cells:map(function(cell)
      while (below[column] or 0) >= r do column = column + 1 end
      local first = column
      column = first + cell.col_span
      for i = first, column - 1 do below[i] = r + cell.row_span - 1 end
      local words = pandoc.utils.blocks_to_inlines(cell.contents, { pandoc.Space() })
      local text = pandoc.utils.stringify(words)
      if text == "" and has_picture(cell) then text = ("m"):rep(14) end
      return { cell = cell, first = first, last = column - 1, text = text }
    end)
  end)
end

-- Returns the least width of a column that breaks no word, the width of its median cell, and
-- the width that it would like. A merged cell asks each of its columns for a share.
local function measure(grid, i)
  local word, line, title, cells = 0, 0, 0, List()
  for r, row in ipairs(grid.rows) do
    local own = row:find_if(function(each) return each.first <= i and i <= each.last end)
    local text, shares = own and own.text or "", own and own.cell.col_span or 1
    if r <= grid.headers then
      word, title = math.max(word, 1.09 * longest_word_pt(text) / shares), math.max(title, width_pt(text) / shares)
    else
      cells:insert(width_pt(text) / shares)
      word, line = math.max(word, longest_word_pt(text) / shares), math.max(line, cells[#cells])
    end
  end
  cells:sort()
  local least = math.max(word, math.min(line, SQUEEZES_TO_PT))
  local liked = math.max(least, math.min(line, WRAPS_AT_PT), title / 1.7)
  local usual = math.max(least, math.min(cells[(#cells + 1) // 2] or 0, liked))
  local follows_numbers = grid.aligns[i] ~= "AlignRight" and grid.aligns[i - 1] == "AlignRight"
  local padding = PADDING_PT + (follows_numbers and GAP_PT or 0)
  return { index = i, least = least + padding, usual = usual + padding, liked = liked + padding }
end

local function sum(columns, name)
  local total = 0
  for _, column in ipairs(columns) do total = total + column[name] end
  return total
end

-- Returns the cells of a row that fall in these columns, with any picture made to fit.
local function cut(row, columns, widths)
  local cells = List()
  for _, each in ipairs(row) do
    local span, room_in = 0, -PADDING_PT / 72
    for i, column in ipairs(columns) do
      if each.first <= column.index and column.index <= each.last then
        span, room_in = span + 1, room_in + widths[i] / 72
      end
    end
    local contents = each.cell.contents:walk({
      Image = function(image)
        image.attributes.width = ("%.2fin"):format(math.min(common.inches(image.attributes.width) or 9, room_in))
        return image
      end,
    })
    if span > 0 then cells:insert(pandoc.Cell(contents, each.cell.alignment, each.cell.row_span, span)) end
  end
  return pandoc.Row(cells)
end

local function part(grid, columns)
  local least, usual, liked = sum(columns, "least"), sum(columns, "usual"), sum(columns, "liked")
  local room = least > PORTRAIT_PT and LANDSCAPE_PT or PORTRAIT_PT
  local widths = columns:map(function(column)
    if liked <= room then return column.liked * math.min(room / liked, 1.6) end
    -- Spare room goes first to the columns in which most cells would wrap.
    if usual <= room then
      return column.usual + (column.liked - column.usual) * (room - usual) / (liked - usual)
    end
    return column.least + (column.usual - column.least) * (room - least) / (usual - least)
  end)
  local head, body = List(), List()
  for r, row in ipairs(grid.rows) do (r <= grid.headers and head or body):insert(cut(row, columns, widths)) end
  local specs = columns:map(function(column, i) return { grid.aligns[column.index], widths[i] / PORTRAIT_PT } end)
  local bodies = { { attr = pandoc.Attr(), body = body, head = {}, row_head_columns = 0 } }
  local kept = pandoc.Table({ long = {} }, specs, pandoc.TableHead(head), bodies, pandoc.TableFoot())
  return { table = kept, widths = widths, landscape = room == LANDSCAPE_PT }
end

return function(tbl)
  local grid = {
    rows = placed(common.rows(tbl)), headers = #tbl.head.rows,
    aligns = tbl.colspecs:map(function(spec) return spec[1] end),
  }
  local groups = List({ List() })
  for i = 1, #grid.aligns do
    local column = measure(grid, i)
    if sum(groups[#groups], "least") + column.least > LANDSCAPE_PT then
      groups:insert(List({ groups[1][1] })) -- every part repeats the first column
    end
    groups[#groups]:insert(column)
  end
  return groups:map(function(columns) return part(grid, columns) end)
end
