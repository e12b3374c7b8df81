-- What the layouts share.

local stringify = pandoc.utils.stringify
-- A table with no more rows than this in its body is kept on one page.
local common = { WHOLE_ROWS = 8 }

function common.is_resdoc(doc) return stringify(doc.meta.doc) == "resdoc" end

function common.twin_language(doc)
  return stringify(doc.meta.lang) == "fr-CA" and "en-CA" or "fr-CA"
end

local UNITS = pandoc.List({ "kg", "g", "mm", "cm", "km", "m", "nm", "h", "t", "lb", "kt", "Mt" })

-- A capital would change what these mean: pH, 3Ps, σ, µm, kg/h, (t).
local function keeps_case(word, follows_number)
  if word:match("%l%u") or word:match("%d%u+%l") or word:find("[\206\207]") or word:find("µ") then return true end
  if UNITS:includes(word:match("^%(?(%a%a)%p*$")) then return true end
  local unit = word:match("^%(?(%l+)[/²)]") or follows_number and word:match("^(%l+)%p*$")
  return UNITS:includes(unit)
end

-- CSAS wants real capitals, since a style's leave lower case in the navigation pane.
function common.capitals(inlines)
  local last = ""
  local function word(text)
    local elided, rest = text:match("^(%a+’)(.+)")
    if not elided then elided, rest = "", text end
    local is_kept = keeps_case(rest, last:match("%d$"))
    last = text
    return pandoc.text.upper(elided) .. (is_kept and rest or pandoc.text.upper(rest))
  end
  local function kept(element) return element, false end
  return pandoc.Inlines(inlines):walk({
    traverse = "topdown", Subscript = kept, Superscript = kept, Note = kept,
    Span = function(span) if span.classes:includes("nocase") then return span, false end end,
    Str = function(str)
      return pandoc.Str((str.text:gsub("\u{a0}", " "):gsub("[^ -]+", word):gsub(" ", "\u{a0}")))
    end,
  })
end

-- Returns a heading as printed. In the short documents, level 1 is the title's.
function common.printed_heading(doc, header)
  if not common.is_resdoc(doc) then header.level = header.level + 1 end
  if header.level <= 2 then header.content = common.capitals(header.content) end
  return header
end

-- Returns the caption of the later parts of a table that is split.
function common.continued(doc, target)
  return pandoc.Inlines(
    ("%s\u{a0}%s (%s)."):format(target.word, target.number, stringify(doc.meta.words.continued)))
end

function common.rows(tbl)
  local rows = pandoc.List(tbl.head.rows):clone()
  for _, body in ipairs(tbl.bodies) do rows:extend(body.head .. body.body) end
  return rows .. tbl.foot.rows
end

function common.light(span)
  return span.classes[1] == "light" and pandoc.List({ "red", "yellow", "green" }):find(span.classes[2]) or nil
end

function common.alt(image) return image.attributes["fig-alt"] or image.attributes.alt or "" end

-- No picture is read but those that the build has put in figures/.
function common.is_gathered(image) return image.src:match("^figures/[%w_-]+%.%a+$") end

local WIDTH_IN, HEIGHT_IN, GAP_IN = 6.5, 7.9, 0.1
local PER_INCH = { ["in"] = 1, cm = 2.54, mm = 25.4, pt = 72, px = 96, [""] = 96, ["%"] = 100 / WIDTH_IN }

function common.inches(size)
  local number, unit = (size or ""):match("^(%d*%.?%d+) ?([%a%%]*)$")
  return PER_INCH[unit] and tonumber(number) > 0 and tonumber(number) / PER_INCH[unit] or nil
end

local function shape(image)
  local _, content = pandoc.mediabag.fetch(image.src)
  local pixels = pandoc.image.size(content)
  return pixels.height / pixels.width
end

-- Returns the width that was asked for, if one was.
function common.width_in(image)
  local height = common.inches(image.attributes.height)
  return common.inches(image.attributes.width) or height and height / shape(image)
end

-- Returns a picture's size in inches, within the page's text and leaving room for a caption.
function common.size_in(image)
  local ratio = shape(image)
  local width = math.min(common.width_in(image) or WIDTH_IN, WIDTH_IN, HEIGHT_IN / ratio)
  return width, width * ratio
end

-- Sizes rows of panels, each {image}, so that a row fits across the page and all fit down it.
function common.arrange(rows)
  if #rows == 1 and #rows[1] == 1 then return end
  local height, across = 0, 0
  for _, row in ipairs(rows) do across = math.max(across, #row) end
  for _, row in ipairs(rows) do
    local room, total, tallest = WIDTH_IN - GAP_IN * #row, 0, 0
    for _, panel in ipairs(row) do
      panel.width = common.width_in(panel.image) or WIDTH_IN / across - GAP_IN
      total = total + panel.width
    end
    for _, panel in ipairs(row) do
      panel.width = panel.width * math.min(room / total, 1)
      tallest = math.max(tallest, panel.width * shape(panel.image))
    end
    height = height + tallest
  end
  local scale = math.min(math.max(HEIGHT_IN - 0.3 * #rows, 3) / height, 1)
  for _, row in ipairs(rows) do
    for _, panel in ipairs(row) do
      panel.width = panel.width * scale
      panel.image.attributes.width = ("%.3fin"):format(panel.width)
    end
  end
end

return common
