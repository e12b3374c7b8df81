-- Numbers figures, tables, equations and appendices, and resolves @fig-x and its kin.
-- What they look like is left to `layout`, of which there is one for each output format.
--
-- A target is {id, serial, kind, word, number, prefix, count}; the last four are, say, "Table",
-- "A.2", "A." and 2. That of a panel has its figure's, and a `letter`.

local stringify = pandoc.utils.stringify
local Inlines, List, NBSP = pandoc.Inlines, pandoc.List, "\u{a0}"

local function capital(word)
  return pandoc.text.upper(pandoc.text.sub(word, 1, 1)) .. pandoc.text.sub(word, 2)
end

-- Joins the parts of one pair of brackets: [see @fig-a; @tbl-b, last row].
local function listed(parts)
  local inlines = Inlines({})
  for i, part in ipairs(parts) do inlines:extend(i > 1 and Inlines("; ") .. part or part) end
  return inlines
end

return function(doc, layout, common, citations)
  local targets, counts, appendices, appendix, subsection = {}, {}, false, 0, 0
  local serial = 0
  local function word(kind) return stringify(doc.meta.words[kind]) end
  local function letter() return string.char(65 + (appendix - 1) % 26):rep((appendix - 1) // 26 + 1) end

  local function count(kind, id)
    serial = serial + 1
    counts[kind] = (counts[kind] or 0) + 1
    local prefix = appendix > 0 and letter() .. "." or ""
    targets[id] = {
      id = id, serial = serial, kind = kind, word = capital(word(kind)),
      prefix = prefix, count = counts[kind], number = prefix .. counts[kind],
    }
    return targets[id]
  end

  local function heading(header)
    serial = serial + 1
    local target = { id = header.identifier, title = header.content:walk({ Note = function() return {} end }) }
    if appendices and header.level == 1 then
      appendix, subsection, counts = appendix + 1, 0, {}
      target = { id = header.identifier, kind = "appendix", number = letter() }
      header.content = pandoc.Inlines(capital(word("appendix")) .. NBSP .. letter() .. ". ")
        .. header.content
    elseif appendix > 0 and header.level == 2 then
      subsection = subsection + 1
      header.content = pandoc.Inlines(letter() .. "." .. subsection .. ". ") .. header.content
    end
    target.serial, targets[header.identifier] = serial, target
    return layout.heading(header, target, appendix > 0), false
  end

  -- A panel is {image, caption, id}. If one has a caption or a label, all are lettered.
  local function figure(div)
    local target = div.identifier ~= "" and count("fig", div.identifier) or nil
    local caption, panels = div.content:remove().content, List()
    local rows = div.content:map(function(row)
      return row.content:map(function(panel)
        local own = panel.content
        panels:insert({ image = own[1].content[1], caption = own[2].content, id = panel.identifier })
        return panels[#panels]
      end)
    end)
    local is_lettered = #panels > 1 and panels:find_if(function(p) return #p.caption > 0 or p.id ~= "" end)
    for i, panel in ipairs(panels) do
      local own = is_lettered and string.char(97 + (i - 1) % 26) or ""
      if is_lettered then panel.caption = Inlines("(" .. own .. ") ") .. panel.caption end
      if target and panel.id ~= "" then targets[panel.id] = setmetatable({ letter = own }, { __index = target }) end
    end
    common.arrange(rows)
    return layout.figure(target, rows, caption), false
  end

  local function float(div)
    local class = div.classes[1]
    appendices = appendices or div.classes:includes("appendices")
    if class == "picture" then return figure(div) end
    if class == "formula" then return layout.equation(count("eq", div.identifier), div.content[1].content[1]), false end
  end

  local function numbered_table(tbl)
    local id = tbl.identifier:match("^tbl%-.*")
    local caption = pandoc.utils.blocks_to_inlines(tbl.caption.long, { pandoc.Space() })
    tbl.identifier, tbl.caption = "", { long = {} }
    return layout.table(tbl, id and count("tbl", id), caption), false
  end

  local function target_of(citation)
    local id = citation.id:sub(1, 1):lower() .. citation.id:sub(2)
    return id:match("^%a%a%a?%-") and targets[id]
  end

  -- Returns a reference with the words around it. [-@fig-a] and [Fig. @fig-a] give the number alone.
  local function worded(citation, target)
    local before, after = citation.prefix, citation.suffix
    local name = target.kind and word(target.kind)
    if name and citation.id:match("^%u") then name = capital(name) end
    local said = #before > 0 and pandoc.text.lower(stringify(before[#before])):gsub("s?%.?$", "") or ""
    local is_named = citation.mode == "SuppressAuthor"
      or name and #said > 2 and pandoc.text.lower(name):sub(1, #said) == said
    local number = name and target.number .. (target.letter or "")
    local shown = name and Inlines(is_named and number or name .. NBSP .. number) or target.title
    local link = layout.reference(target, shown, name and (is_named and "" or name .. NBSP))
    if citation.mode == "AuthorInText" and #after > 0 then after = Inlines(" (") .. after .. Inlines(")") end
    return (#before > 0 and before .. { pandoc.Space() } or before) .. link .. after
  end

  -- What shares its brackets with sources goes to the citation processor as their prefix or suffix.
  local function reference(cite)
    local lead, parts, sources = Inlines({}), List(), List()
    for _, citation in ipairs(citations.unnested(cite.citations)) do
      local target = target_of(citation)
      if target and citation.mode == "AuthorInText" then
        lead = worded(citation, target)
      elseif target and #sources > 0 then
        sources[#sources].suffix = sources[#sources].suffix .. Inlines("; ") .. worded(citation, target)
      elseif target then
        parts:insert(worded(citation, target))
      else
        if #sources == 0 and #parts > 0 then citation.prefix = listed(parts .. { citation.prefix }) end
        sources:insert(citations.without_guessed_page(citation))
      end
    end
    if #sources == 0 and #parts == 0 then return lead end
    if #lead > 0 then lead:insert(pandoc.Space()) end
    if #sources > 0 then return lead .. { pandoc.Cite(cite.content, sources) } end
    if #cite.citations == 1 and cite.citations[1].mode == "SuppressAuthor" then return parts[1] end
    return lead .. Inlines("(") .. listed(parts) .. Inlines(")")
  end

  local function link(element)
    local id = element.target:match("^#(.*)")
    if id then return targets[id] and layout.reference(targets[id], element.content) or element.content end
  end

  doc.blocks = doc.blocks
    :walk({ traverse = "topdown", Header = heading, Div = float, Table = numbered_table })
    :walk({ Link = link })
    :walk({ Cite = reference })
  return layout.document(doc)
end
