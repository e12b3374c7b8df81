-- Shows which words are untranslated, or were copied from another year and not yet confirmed.
--
-- A passage's mark says so by `lang` and `draft`, for all that comes before the next mark.

local Inlines, stringify = pandoc.Inlines, pandoc.utils.stringify
local QUOTES = { en = { "“", "”" }, fr = { "«\u{a0}", "\u{a0}»" } }

local function is_mark(element) return element.classes and element.classes:includes("passage") end

local function state_of(element)
  local lang, draft = element.attributes.lang, element.attributes.draft
  return { lang = QUOTES[lang] and lang or nil, draft = draft }
end

local function has_words(inlines)
  return inlines:find_if(function(each)
    return each.t ~= "Image" and each.mathtype ~= "DisplayMath" and stringify(each):find("%S")
  end)
end

return function(blocks, meta)
  local state, is_tagged = {}, true

  local function tags(of)
    local said = pandoc.List()
    if of.lang then said:insert(stringify(meta.untranslated)) end
    if of.draft then said:insert(stringify(meta.draft_from) .. " " .. of.draft) end
    return said:map(function(words) return "[" .. words .. "]" end)
  end

  local function tag(of)
    local inlines = Inlines({})
    for _, words in ipairs(tags(of)) do
      inlines:extend({ pandoc.Span(Inlines(words), { class = "placeholder nocase" }), pandoc.Space() })
    end
    return inlines
  end

  local function in_language(inlines, lang)
    if not lang then return inlines end
    local function spoken(words) return Inlines({ pandoc.Span(words, { class = "untranslated", lang = lang .. "-CA" }) }) end
    local function paragraph(block) block.content = spoken(block.content); return block end
    return spoken(inlines:walk({
      Quoted = function(quoted) return Inlines(QUOTES[lang][1]) .. quoted.content .. Inlines(QUOTES[lang][2]) end,
      Note = function(note) return note:walk({ Para = paragraph, Plain = paragraph }) end,
    }))
  end

  local titles = {} -- a box's usual title is in the document's language
  for _, title in pairs(meta.callouts or {}) do titles[stringify(title)] = true end

  local function flagged(run)
    if not (state.lang or state.draft) then return run end
    if #run == 1 and run[1].t == "Strong" and titles[stringify(run)] then return run end
    run = run:walk({ Image = function(image)
      local alt = image.attributes["fig-alt"]
      if alt and state.lang then image.attributes["fig-alt"] = tags(state)[1] .. " " .. alt end
      return image
    end })
    if not has_words(run) then return run end
    return (is_tagged and tag(state) or Inlines({})) .. in_language(run, state.lang)
  end

  local function text(block)
    local done, run = Inlines({}), Inlines({})
    for _, inline in ipairs(block.content) do
      if inline.t == "Span" and is_mark(inline) then
        done, run, state = done .. flagged(run) .. { inline }, Inlines({}), state_of(inline)
      else
        run:insert(inline)
      end
    end
    block.content = done .. flagged(run)
    return block, false
  end

  local filter = { traverse = "topdown", Para = text, Plain = text, Header = text }

  function filter.Div(div)
    if is_mark(div) then state = state_of(div) end
    if div.classes:includes("formula") then return div, false end
  end

  -- One tag serves a table: in its caption, or else above it.
  function filter.Table(tbl)
    if not (state.lang or state.draft) then return tbl, false end
    local cells = { traverse = "topdown", Para = text, Plain = text }
    is_tagged = false
    tbl = tbl:walk(cells)
    is_tagged = true
    local caption = tbl.caption.long
    if #caption == 0 then return { pandoc.Para(tag(state)), tbl }, false end
    caption[1] = pandoc.Plain(tag(state) .. pandoc.utils.blocks_to_inlines({ caption[1] }))
    tbl.caption = { long = caption }
    return tbl, false
  end

  return blocks:walk(filter)
end
