-- The one filter that both Quarto and bundled Pandoc run, so that they number and lay out alike.

local here = pandoc.path.directory(PANDOC_SCRIPT_FILE)
local function load(name, ...)
  return assert(loadfile(pandoc.path.join({ here, name .. ".lua" })))(...)
end

function Pandoc(doc)
  local name = FORMAT:match("^html") and "html" or FORMAT
  -- Where a passage starts. pandalus turns the comment into attributes of what follows.
  local function mark(element, raw)
    if not element.classes:includes("passage") then return nil end
    return name == "html" and raw("html", "<!--passage:" .. element.attributes.name .. "-->") or {}
  end
  doc.blocks = doc.blocks:walk({
    Span = function(span) return mark(span, pandoc.RawInline) end,
    Div = function(div)
      if div.classes:includes("provenance") then return name == "html" and div.content or {} end
      return mark(div, pandoc.RawBlock)
    end,
  })
  return load("crossref")(doc, load(name, load("common"), load("fit"), doc))
end
