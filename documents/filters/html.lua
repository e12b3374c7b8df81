-- Lays out numbered things in HTML. pandalus fills the comments with links and downloads.

local common = ...
local layout = {}
local UNSHOWN = {
  cover = true, colophon = true, contents = true, ["main-matter"] = true, appendices = true,
  ["page-break"] = true,
}

local function raw(html) return pandoc.RawBlock("html", html) end

local function labelled(target, caption)
  local label = pandoc.Span(target.word .. "\u{a0}" .. target.number .. ".", { class = "label" })
  local tools = pandoc.RawInline("html", (" <!--tools:%s-->"):format(target.id))
  return pandoc.Plain(pandoc.Inlines({ label, pandoc.Space() }) .. caption .. { tools })
end

-- A value becomes a link, so it cannot stay one inside another link.
local function untraced(element)
  return element:walk({ Span = function(span) if span.classes[1] == "value" then return span.content end end })
end

-- A heading with no label of its own is named by its place, which is the same in both languages.
function layout.heading(header, target)
  if not target.id:match("^sec%-") then target.id = "part-" .. target.serial end
  header.identifier = target.id
  return untraced(header)
end

local function panels(rows)
  local blocks = pandoc.List()
  for _, row in ipairs(rows) do
    blocks:insert(raw('<div class="panels">'))
    for _, panel in ipairs(row) do
      blocks:insert(raw(('<div style="width:%.1f%%">'):format(100 * (panel.width or 6.5) / 6.5)))
      blocks:extend({ pandoc.Plain(pandoc.Inlines(panel.image) .. panel.caption), raw("</div>") })
    end
    blocks:insert(raw("</div>"))
  end
  return blocks
end

function layout.figure(target, rows, caption)
  local first = rows[1][1]
  local is_alone = #rows == 1 and #rows[1] == 1 and #first.caption == 0
  local opening = target and ('<figure id="%s"><!--explorer:%s-->'):format(target.id, target.id)
  local blocks = pandoc.List({ raw(opening or "<figure>") }) .. (is_alone and { pandoc.Plain(first.image) } or panels(rows))
  if not target and #caption == 0 then return blocks .. { raw("</figure>") } end
  return blocks .. {
    raw("<figcaption>"), target and labelled(target, caption) or pandoc.Plain(caption), raw("</figcaption></figure>"),
  }
end

function layout.table(tbl, target, caption)
  -- A browser finds better widths by itself.
  tbl.colspecs = tbl.colspecs:map(function(spec) return { spec[1] } end)
  if not target then
    return { pandoc.Plain(caption), raw('<div class="scroll" tabindex="0">'), tbl, raw("</div>") }
  end
  local id = target.id
  return {
    raw(('<figure class="table" id="%s"><figcaption id="caption-%s">'):format(id, id)),
    labelled(target, caption),
    raw(('</figcaption><div class="scroll" role="group" tabindex="0" aria-labelledby="caption-%s">')
      :format(id)),
    tbl, raw("</div></figure>"),
  }
end

function layout.equation(target, math)
  return {
    raw(('<div class="equation" id="%s"><div class="scroll" tabindex="0">'):format(target.id)),
    pandoc.Plain(math), raw(("</div><span>(%s)</span></div>"):format(target.number)),
  }
end

function layout.reference(target, shown)
  return { untraced(pandoc.Link(shown, "#" .. target.id)) }
end

-- The masthead stands in for the cover, and the colophon goes last.
function layout.document(doc)
  local colophon
  doc.blocks = doc.blocks:walk({
    Image = function(image)
      if image.classes:includes("mark") then return {} end
      local inches = common.width_in(image)
      image.attributes, image.caption = { alt = common.alt(image) }, {}
      if inches and inches < 6.5 then image.attributes.style = ("max-width:%.1frem"):format(48 * inches / 6.5) end
      return image
    end,
    Link = untraced,
    Span = function(span)
      if span.classes:includes("tab") then return pandoc.Str("\u{2003}") end
      if span.classes:includes("pages") and #span.content > 0 then
        return span.content .. { pandoc.Str("\u{a0}p."), pandoc.Space() }
      end
    end,
    Div = function(div)
      if div.classes:includes("twin") then div.attributes.lang = common.twin_language(doc) end
      if div.classes:includes("glance") then return raw("<!--glance-->") end
      if div.classes:includes("last-page") then return div.content end
      if div.classes:includes("colophon") then colophon = div end
      if div.classes:find_if(function(class) return UNSHOWN[class] end) then return {} end
      return div
    end,
  })
  doc.blocks:extend({ colophon })
  if not common.is_resdoc(doc) then doc.meta.byline = doc.meta.department end
  return doc
end

return layout
