-- Chooses the title for the running header, which shares one line with the region.

local stringify = pandoc.utils.stringify
local LINE_PT, GAP_PT, SIZE_PT = 467, 18, 11

-- Arial Bold, in thousandths of its size. Any other sign is taken to be as wide as most of its kind.
local WIDTHS = { ["’"] = 278, ["\u{a0}"] = 278, ["î"] = 278, ["ï"] = 278, ["Î"] = 278, ["é"] = 556, ["è"] = 556 }
for width, signs in pairs({
  [278] = " ijlI.,/'", [333] = "ft()[]:;-", [389] = "r", [556] = "aceksvxyz0123456789J",
  [778] = "w", [889] = "mM%", [1000] = "W@",
}) do
  for sign in signs:gmatch(".") do WIDTHS[sign] = width end
end
for _, sign in ipairs({ "…", "—", "œ", "Œ", "æ", "Æ" }) do WIDTHS[sign] = 1000 end

local function width_pt(inlines)
  local total = 0
  for sign in stringify(inlines):gmatch(utf8.charpattern) do
    total = total + (WIDTHS[sign] or sign ~= pandoc.text.lower(sign) and 778 or 611)
  end
  return total * SIZE_PT / 1000
end

local function cut(title, room_pt)
  local text = stringify(title)
  while text ~= "" and width_pt(text .. "…") > room_pt do
    text = (text:match("^(.*%S) +%S+$") or pandoc.text.sub(text, 1, -2)):gsub("[,:;]$", ""):gsub("\u{a0}$", "")
  end
  return pandoc.Inlines(text .. "…")
end

-- A title that is too long gives way to the stock's name. The analyst's short title is only cut.
return function(meta)
  local room_pt = LINE_PT - GAP_PT - width_pt(meta["office-region"] or "")
  local title = meta["short-title"]
  local is_own = stringify(title) ~= stringify(meta.title)
  if width_pt(title) > room_pt and not is_own then title = meta["stock-title"] or title end
  return width_pt(title) > room_pt and cut(title, room_pt) or title
end
