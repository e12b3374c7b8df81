// The panel for values, their derivations and lights, and what keeps the reader's place.
// Without this script, a value is a link to its code and a light has a tooltip.
(() => {
  "use strict";
  const { words, values, roots, steps } = JSON.parse(document.getElementById("trace").textContent);
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  const panel = make("div", { id: "panel", hidden: true, tabIndex: -1 });
  panel.setAttribute("role", "dialog");
  panel.setAttribute("aria-labelledby", "panel-title");
  document.querySelector("main").append(panel);
  let opener = null;

  function close(refocus) {
    if (!opener) return;
    panel.hidden = true;
    opener.setAttribute("aria-expanded", "false");
    if (refocus) opener.focus({ preventScroll: true });
    opener = null;
  }

  // The panel shows the last of `trail`. A view's `from` is the button that led on from it, which
  // has the focus again on coming back.
  let trail = [];
  const button = (className, onclick, ...children) =>
    make("button", { type: "button", className, onclick }, ...children);
  const facts = (pairs) =>
    make("dl", {}, ...pairs.flatMap(([name, fact]) => [make("dt", {}, name), make("dd", {}, fact)]));

  function open(source, view) {
    const again = source === opener;
    close(again);
    if (again) return;
    opener = source;
    source.setAttribute("aria-expanded", "true");
    trail = [view];
    show();
  }

  function show() {
    const view = trail.at(-1);
    const path = trail.slice(0, -1).map((earlier, at) => button("link", () => back(at), earlier.title));
    const title = make("p", { id: "panel-title", tabIndex: -1 }, view.title);
    panel.replaceChildren(
      ...(path.length ? [make("p", { className: "trail" }, ...path)] : []), title, ...view.content,
      make("p", { className: "actions" }, ...(view.link ? [view.link] : []),
        ...(path.length ? [button("back", () => back(trail.length - 2), words.back)] : []),
        button("close", () => close(true), words.close)));
    panel.classList.toggle("derivation", trail.some((each) => each.isStep));
    panel.hidden = false;
    panel.scrollTop = 0;
    position();
    if (view.from) view.from.focus();
    else (path.length ? title : panel).focus({ preventScroll: true });
  }

  function forward(view, from) {
    trail.at(-1).from = from;
    trail.push(view);
    show();
  }

  function back(at) {
    trail.length = at + 1;
    show();
  }

  // Beside its number, on the side with room, and never beyond the window.
  function position() {
    const box = opener.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const height = panel.offsetHeight;
    const isAbove = box.bottom + height + 14 > clientHeight && box.top > height + 14;
    const top = isAbove ? box.top - height - 6 : Math.min(box.bottom + 6, clientHeight - height - 8);
    panel.style.left = `${scrollX + Math.max(8, Math.min(box.left, clientWidth - panel.offsetWidth - 8))}px`;
    panel.style.top = `${scrollY + Math.max(8, top)}px`;
  }

  const leadsOn = (step) => step.equation || step.terms || step.note;
  const follow = (at, from) => forward(stepView(at), from);
  const grid = (className, [head, ...rows]) => make("table", { className },
    make("thead", {}, make("tr", {}, ...head.map((cell) => make("th", { scope: "col" }, cell)))),
    make("tbody", {}, ...rows.map(([name, ...cells]) => make("tr", {},
      make("th", { scope: "row" }, name), ...cells.map((cell) => make("td", {}, cell))))));

  function stepView(at) {
    const step = steps[at];
    const { terms = [], caveats = [] } = step;
    const buttons = new Map(terms.filter((term) => leadsOn(steps[term])).map((term) =>
      [term, button("link", ({ currentTarget }) => follow(term, currentTarget), steps[term].label)]));
    // A number in the equation is a short cut, for the pointer, to its term's button.
    const tokens = (step.equation || [step.value]).map((token) => {
      if (typeof token === "string") return token;
      const [text, term] = token, own = buttons.get(term);
      const number = make("span", { title: steps[term].label }, text);
      return own ? Object.assign(number, { className: "leads", onclick: () => follow(term, own) }) : number;
    });
    const rows = terms.map((term) => {
      const { label, value, source, caveats: own = [] } = steps[term];
      const remarks = [source, ...own.filter((each) => !caveats.includes(each))].filter(Boolean);
      const name = make("div", {}, buttons.get(term) || label, ...remarks.map((each) => make("small", {}, each)));
      return [name, value];
    });
    const content = [
      make("p", { className: "sum" }, ...tokens),
      caveats.length && make("p", { className: "caveat" }, caveats.join(" ")),
      step.note && make("p", {}, step.note),
      step.source && facts([[words.source, step.source]]),
      rows.length && grid("terms", [[words.term, words.value], ...rows]),
      step.rows && make("div", { className: "scroll", tabIndex: 0 }, grid("rows", step.rows)),
      step.equation && make("p", { className: "small" }, words.rounded),
    ].filter(Boolean);
    const page = `notebooks/${step.section}-${document.documentElement.lang.slice(0, 2)}.html`;
    const link = step.section && make("a", { href: page }, words.notebook);
    return { title: step.label, content, link, isStep: true };
  }

  function openValue(source) {
    const { key } = source.dataset;
    const { value, unit, section, inputs } = values[key];
    const link = make("a", { href: source.href }, words.notebook);
    const named = [[words.unrounded, value], [words.unit, unit], [words.key, key]];
    if (key in roots) {
      const view = stepView(roots[key]);
      const about = facts(unit === words.no_unit && !/\d/.test(value) ? named.slice(2) : named);
      about.className = "small";
      return open(source, { ...view, content: [...view.content, about], link });
    }
    const files = inputs.length ? [[words.inputs, inputs.join(", ")]] : [];
    open(source, { title: words.origin, content: [facts([...named, [words.section, section], ...files])], link });
  }

  function openLight(source) {
    const [title, ...lines] = source.title.split("\n");
    const row = source.closest("tr").querySelector("a");
    const link = row && make("a", { href: row.hash, onclick: () => close(false) }, words.row_figure);
    const content = [facts(lines.map((line) => line.match(/^(.*?)\u00a0?: (.*)$/).slice(1)))];
    const root = roots[source.dataset.light];
    if (root !== undefined) {
      content.push(make("p", {}, button("link", ({ target }) => follow(root, target), words.derived)));
    }
    open(source, { title, content, link });
  }

  for (const value of all("a.value")) {
    value.setAttribute("role", "button");
    value.setAttribute("aria-haspopup", "dialog");
  }
  document.addEventListener("click", (event) => {
    const source = event.target.closest("a.value, .explorer button");
    if (source && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      (source.matches("a") ? openValue : openLight)(source);
    } else if (!event.composedPath().includes(panel)) close(false);
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") close(true);
    if (event.key === " " && event.target.matches("a.value")) {
      event.preventDefault();
      openValue(event.target);
    }
    // Tabbing out of the panel goes on from the number that opened it.
    if (event.key === "Tab" && opener) {
      const stops = [panel, ...all("a, button, .scroll", panel)];
      const at = stops.indexOf(document.activeElement);
      if (at >= 0 && (event.shiftKey ? at <= 1 : at === stops.length - 1)) close(true);
    }
    if (event.key === "Backspace" && opener && trail.length > 1) back(trail.length - 2);
  });

  // A grid of lights is one stop for the Tab key. Arrows move within it.
  const STEPS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };
  for (const table of all(".explorer table")) {
    let current = all("button", table.tBodies[0].rows[0]).pop() || table.querySelector("button");
    if (!current) continue;
    current.tabIndex = 0;
    table.parentElement.scrollLeft = table.scrollWidth;
    table.addEventListener("focusin", ({ target }) => {
      if (!target.matches("button")) return;
      current.tabIndex = -1;
      (current = target).tabIndex = 0;
    });
    table.addEventListener("keydown", (event) => {
      if (!STEPS[event.key] || event.target !== current) return;
      event.preventDefault();
      const [down, across] = STEPS[event.key];
      let row = current.closest("tr").rowIndex, column = current.parentElement.cellIndex, cell;
      while ((cell = table.rows[(row += down)]?.cells[(column += across)])) {
        if (cell.querySelector("button")) return cell.querySelector("button").focus();
      }
    });
  }

  // Both languages have the same headings and figures, with the same names.
  const language = document.querySelector("a.language");
  const places = all("main :is(h1, h2, h3, h4, figure, .equation)[id]");
  const top = (element) => element.getBoundingClientRect().top;
  const next = (place) => places[places.indexOf(place) + 1];
  const span = (place) => (next(place) ? top(next(place)) - top(place) : place.offsetHeight);
  function keepPlace() {
    const place = places.findLast((element) => top(element) < 80);
    const past = place ? Math.max(0, -top(place) / span(place)).toFixed(2) : 0;
    language.search = past > 0 ? `past=${past}` : "";
    language.hash = place ? place.id : "";
  }
  if (language) for (const name of ["click", "focus", "pointerdown"]) language.addEventListener(name, keepPlace);
  addEventListener("load", () => {
    const past = Number(new URLSearchParams(location.search).get("past"));
    const place = places.find((element) => `#${element.id}` === location.hash);
    if (!place || !past) return;
    scrollBy(0, top(place) + past * span(place));
    history.replaceState(null, "", location.pathname + location.hash);
  });

  // The name of each passage, shown on request where the passage starts.
  function showNames(isOn) {
    for (const tag of all(".passage-name")) tag.remove();
    let last;
    for (const element of isOn ? all("main [data-passage]:not(table)") : []) {
      if (element.dataset.passage === last) continue;
      last = element.dataset.passage;
      const tag = make("code", { className: "passage-name" }, last);
      if (element.matches("img, div")) element.before(tag);
      else (element.querySelector(":scope > p") || element).prepend(tag);
    }
  }
  const names = make("button", { type: "button", className: "names" }, words.names);
  names.setAttribute("aria-pressed", "false");
  names.onclick = () => {
    const isOn = names.getAttribute("aria-pressed") === "false";
    const anchor = all("main [data-passage]").find((element) => top(element) > 0);
    const before = anchor && top(anchor);
    names.setAttribute("aria-pressed", isOn);
    showNames(isOn);
    if (anchor) scrollBy(0, top(anchor) - before);
  };
  document.querySelector(".contents summary").after(names);

  // In a summary that is longer than the window, the advice stays in view until it is reached.
  const ADVICE = ["lead.advice", "advice.advised", "advice.adopted", "advice.no_recommendation", "commentary.stock_advice_summary"];
  const said = document.querySelector(ADVICE.map((name) => `.opening [data-passage^="${name}"]`).join());
  const advice = said && (said.closest("li") || said.closest("p"));
  if (advice) {
    advice.classList.add("advice");
    const heading = all(".opening h2").findLast((each) => each.compareDocumentPosition(advice) & Node.DOCUMENT_POSITION_FOLLOWING);
    if (heading && !advice.querySelector("strong")) (advice.querySelector("p") || advice).dataset.heading = `${heading.textContent}. `;
    const pin = () => advice.classList.toggle("pinned", advice.offsetHeight < 0.28 * innerHeight);
    addEventListener("resize", pin);
    pin();
  }

  // The contents mark the last of their headings that the reader has reached.
  const entries = all(".contents li > a[href^='#']")
    .map((entry) => [entry, document.getElementById(decodeURIComponent(entry.hash.slice(1)))])
    .filter(([, heading]) => heading);
  const here = make("span", { className: "here" });
  here.setAttribute("aria-hidden", "true");
  document.querySelector(".contents summary").append(here);
  let marked = null;
  function markPlace() {
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const asked = isAtEnd && entries.find(([entry, heading]) => entry.hash === location.hash && top(heading) >= 0);
    const reach = isAtEnd ? innerHeight : 100;
    const [entry] = asked || entries.findLast(([, heading]) => top(heading) < reach) || entries[0] || [];
    if (!entry || entry === marked) return;
    marked?.removeAttribute("aria-current");
    (marked = entry).setAttribute("aria-current", "location");
    here.textContent = entry.textContent;
    revealPlace();
  }
  function revealPlace() {
    const list = document.querySelector(".contents");
    if (!marked || !list.querySelector("details").open) return;
    const box = list.getBoundingClientRect(), at = top(marked);
    if (at < box.top + 40 || at > box.bottom - 40) list.scrollTop += at - box.top - box.height / 2;
  }
  for (const name of ["scroll", "resize", "load", "hashchange"]) addEventListener(name, markPlace, { passive: true });
  document.querySelector(".contents details").addEventListener("toggle", revealPlace);
  markPlace();

  // On a narrow screen the contents fold into a bar.
  const contents = document.querySelector(".contents details");
  const wide = matchMedia("(min-width: 70rem)");
  (wide.onchange = () => { contents.open = wide.matches; })();
  contents.addEventListener("click", ({ target }) => {
    if (target.closest("a") && !wide.matches) contents.open = false;
  });
})();
