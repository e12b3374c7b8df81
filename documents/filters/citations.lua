-- Mends citations that the citation processor would drop or misread.

local Inlines, List, stringify = pandoc.Inlines, pandoc.List, pandoc.utils.stringify
local citations = {}
local JOINING = List({ ",", "and", "et", "&" })

-- Pandoc reads [@a, @b] as @a with @b in its suffix, and would then print only one of them.
function citations.unnested(given)
  local flat = List()
  for _, citation in ipairs(given) do
    local suffix, said = citation.suffix, Inlines({})
    flat:insert(citation)
    for _, inline in ipairs(suffix) do
      if inline.t == "Cite" then
        local last, inner = #said, citations.unnested(inline.citations)
        while last > 0 and (said[last].t == "Space" or JOINING:includes(stringify(said[last]))) do last = last - 1 end
        local words = Inlines({ table.unpack(said, 1, last) })
        if last > 0 and said[last].t == "Str" then words[last] = pandoc.Str((said[last].text:gsub(",$", ""))) end
        flat[#flat].suffix, inner[1].mode = words, "NormalCitation"
        if not stringify(words):match("%d") then
          while #words > 0 and (words[1].t == "Space" or stringify(words[1]) == ",") do words:remove(1) end
          flat[#flat].suffix, inner[1].prefix = {}, words
        end
        flat:extend(inner)
        said = Inlines(inner[#inner].suffix)
      else
        said:insert(inline)
      end
    end
    flat[#flat].suffix = said
  end
  return flat
end

-- Only a number after "p." or the like is a page. Empty braces tell the citation processor so.
function citations.without_guessed_page(citation)
  local first = stringify(citation.suffix):match("^,?%s*([^%s,;]+)") or ""
  if first:match("%d") and not first:match("^%a+%.") and not first:match("^{") or first:match("^[ivxlcIVXLC]+$") then
    local is_parted = stringify(citation.suffix):match("^[,%s]")
    citation.suffix = Inlines(is_parted and "{}" or "{}, ") .. citation.suffix
  end
  return citation
end

return citations
