-- The one filter that both Quarto and bundled Pandoc run, so that they number and lay out alike.

local here = pandoc.path.directory(PANDOC_SCRIPT_FILE)
local function load(name, ...)
  return assert(loadfile(pandoc.path.join({ here, name .. ".lua" })))(...)
end

function Pandoc(doc)
  local name = FORMAT:match("^html") and "html" or FORMAT
  local common, plain, titles = load("common"), load("plain"), {}
  local unstyled = {
    Code = function(code) return pandoc.Code(code.text) end,
    CodeBlock = function(code) return pandoc.CodeBlock(code.text) end,
    Image = function(image) return not common.is_gathered(image) and image.caption or nil end,
  }
  for _, key in ipairs({ "title", "short-title", "stock-title", "notice" }) do
    if pandoc.utils.type(doc.meta[key]) == "Inlines" then
      doc.meta[key] = doc.meta[key]:walk(plain.filter):walk(unstyled)
    end
  end
  if doc.meta["short-title"] then doc.meta["short-title"] = load("header")(doc.meta) end
  for kind, title in pairs(doc.meta.callouts or {}) do titles[kind] = pandoc.utils.stringify(title) end
  doc.blocks = load("shapes")(doc.blocks:walk(plain.filter):walk(unstyled), titles)
  doc.blocks = load("drafts")(doc.blocks, doc.meta)
  -- Where a passage starts. pandalus turns the comment into attributes of what follows.
  local function mark(element, raw)
    if not element.classes:includes("passage") then return nil end
    local passage = element.attributes.name
    return name == "html" and passage and raw("html", "<!--passage:" .. passage .. "-->") or {}
  end
  local is_french = pandoc.utils.stringify(doc.meta.lang) == "fr-CA"
  doc.blocks = doc.blocks:walk({
    Quoted = function(quoted)
      if is_french then return pandoc.Inlines("«\u{a0}") .. quoted.content .. pandoc.Inlines("\u{a0}»") end
    end,
    Span = function(span) return mark(span, pandoc.RawInline) end,
    Div = function(div)
      if div.classes:includes("provenance") then return name == "html" and div.content or {} end
      if div.classes:includes("glance") and name ~= "html" then return {} end
      return mark(div, pandoc.RawBlock)
    end,
  })
  if name ~= "html" then doc.blocks = pandoc.Blocks(load("pages", common)(doc)) end
  return load("crossref")(doc, load(name, common, load("fit", common), doc), common, load("citations"))
end
