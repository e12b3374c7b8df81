// The panel for values and lights, and a language switch that keeps the reader's place.
// Without this script, a value is a link to its code and a light has a tooltip.
(() => {
  "use strict";
  const { words, values } = JSON.parse(document.getElementById("trace").textContent);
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

  function open(source, title, facts, link) {
    const again = source === opener;
    close(again);
    if (again) return;
    const button = make("button", { type: "button", onclick: () => close(true) }, words.close);
    const list = facts.flatMap(([name, fact]) => [make("dt", {}, name), make("dd", {}, fact)]);
    panel.replaceChildren(
      make("p", { id: "panel-title" }, title), make("dl", {}, ...list),
      make("p", { className: "actions" }, ...(link ? [link] : []), button));
    panel.hidden = false;
    opener = source;
    source.setAttribute("aria-expanded", "true");
    const box = source.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const above = box.bottom + panel.offsetHeight + 8 > clientHeight && box.top > panel.offsetHeight;
    const left = Math.max(8, Math.min(box.left, clientWidth - panel.offsetWidth - 8));
    panel.style.left = `${scrollX + left}px`;
    panel.style.top = `${scrollY + (above ? box.top - panel.offsetHeight - 6 : box.bottom + 6)}px`;
    panel.focus({ preventScroll: true });
  }

  function openValue(source) {
    const { key } = source.dataset;
    const { value, unit, section, inputs } = values[key];
    const facts = [
      [words.unrounded, value], [words.unit, unit], [words.key, key],
      [words.section, section], [words.inputs, inputs.join(", ")],
    ];
    open(source, words.origin, facts, make("a", { href: source.href }, words.notebook));
  }

  function openLight(source) {
    const [title, ...lines] = source.title.split("\n");
    const row = source.closest("tr").querySelector("a");
    const link = row && make("a", { href: row.hash, onclick: () => close(false) }, words.row_figure);
    open(source, title, lines.map((line) => line.match(/^(.*?)\u00a0?: (.*)$/).slice(1)), link);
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
      const stops = [panel, ...all("a, button", panel)];
      const at = stops.indexOf(document.activeElement);
      if (event.shiftKey ? at <= 1 : at === stops.length - 1) close(true);
    }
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

  // On a narrow screen the contents fold into a bar.
  const contents = document.querySelector(".contents details");
  const wide = matchMedia("(min-width: 70rem)");
  (wide.onchange = () => { contents.open = wide.matches; })();
  contents.addEventListener("click", ({ target }) => {
    if (target.closest("a") && !wide.matches) contents.open = false;
  });
})();
