// Follows the preview: swaps in what has changed, keeps the reader's place, and says how things
// stand. It runs before the page's own script, so it knows the page as it was written.
(() => {
  "use strict";
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const dataOf = (page) => JSON.parse(page.getElementById("preview-data").textContent);
  let { name: [doc, lang], status, origins } = dataOf(document);
  let version = status.version;
  let ofShown = status; // the last that was said of the page on the screen

  // The page's script runs again after each swap, so what it listened to must be let go.
  let listening;
  function noteListeners() {
    listening?.abort();
    const { signal } = (listening = new AbortController());
    const listen = EventTarget.prototype.addEventListener;
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      const given = typeof options === "boolean" ? { capture: options } : options;
      listen.call(this ?? window, type, listener, { ...given, signal });
    };
    return () => { EventTarget.prototype.addEventListener = listen; };
  }

  // Swapping. A block that is written as it was stays in place, and need not be laid out again.
  const written = new WeakMap();
  const markup = (node) => node.outerHTML ?? `${node.nodeType} ${node.nodeValue}`;
  const mainOf = (page) => page.querySelector("body > main");

  // Pictures and downloads are most of a page. Each stands as a number until it is needed.
  let files = [];
  function lightened(html) {
    const used = [];
    const light = html.replace(/ (src|href)="(data:[\w/;=-]+;base64,[^"]*)"/g, (_, name, file) => {
      let number = files.indexOf(file);
      if (number < 0) number = files.push(file) - 1;
      used[number] = file;
      return ` data-preview-${name}="${number}"`;
    });
    used.length = files.length; // no number is given twice
    return [light, used];
  }
  function restore(element) {
    for (const name of ["src", "href"]) {
      const held = `data-preview-${name}`;
      for (const each of [element, ...all(`[${held}]`, element)].filter((one) => one.hasAttribute(held))) {
        each.setAttribute(name, files[each.getAttribute(held)]);
        each.removeAttribute(held);
      }
    }
  }
  for (const node of mainOf(document)?.childNodes ?? []) written.set(node, lightened(markup(node))[0]);

  function blocksFor(main) {
    const spare = new Map();
    for (const node of mainOf(document).childNodes) {
      const key = written.get(node);
      if (spare.has(key)) spare.get(key).push(node);
      else spare.set(key, [node]);
    }
    return [...main.childNodes].map((node) => {
      const key = markup(node), old = spare.get(key)?.shift();
      if (!old) written.set(document.adoptNode(node), key);
      return old ?? node;
    });
  }

  function arrange(parent, nodes) {
    const kept = new Set(nodes);
    for (const node of [...parent.childNodes]) if (!kept.has(node)) node.remove();
    let next = parent.firstChild;
    for (const node of nodes) {
      if (node === next) next = next.nextSibling;
      else parent.insertBefore(node, next);
    }
  }

  async function swap(page) {
    const blocks = blocksFor(mainOf(page));
    const fresh = blocks.filter((node) => !node.isConnected && node.querySelectorAll);
    fresh.forEach(restore);
    await Promise.allSettled(fresh.flatMap((node) => all("img", node)).map((image) => image.decode()));

    const place = notePlace(), main = mainOf(document);
    const hadNames = document.querySelector('.names[aria-pressed="true"]');
    const contents = document.querySelector(".contents details");
    const listed = { open: contents?.open, top: contents?.parentElement.scrollTop };
    const style = document.getElementById("preview-style");
    const scripts = all("body > script:not([type], #preview-script)", page);
    const frame = [...page.body.children].filter((each) => !scripts.includes(each) && !each.matches("#preview-script, #preview-style"));
    restore(page.head);
    if (page.head.innerHTML !== document.head.innerHTML) document.head.replaceChildren(...page.head.childNodes);
    frame.filter((each) => !each.matches("main")).forEach(restore);
    arrange(main, blocks);
    arrange(document.body, [...frame.map((each) => (each.matches("main") ? main : each)), style, overlay]);
    for (const tag of all(".passage-name")) tag.remove();

    const done = noteListeners();
    try {
      document.body.append(...scripts.map((script) => make("script", {}, script.textContent)));
    } finally {
      done();
    }
    const now = document.querySelector(".contents details");
    if (now && contents) [now.open, now.parentElement.scrollTop] = [listed.open, listed.top];
    if (hadNames) document.querySelector(".names")?.click();
    labelPassages();
    returnTo(place);
  }

  // The reader's place is a block, known by its words but for their numbers, or else by its
  // passage. Of several alike, it is known by its turn.
  const BLOCKS = "main :is(p, li, h1, h2, h3, h4, h5, h6, tr, img, figcaption, .csl-entry):not(#panel *, .glance *, .pinned, .pinned *)";
  const top = (element) => element.getBoundingClientRect().top;
  function described() {
    const turns = new Map();
    const inTurn = (key) => `${turns.set(key, (turns.get(key) ?? 0) + 1).get(key)} ${key}`;
    return all(BLOCKS).map((element) => {
      const passage = `${element.tagName} ${element.closest("[data-passage]")?.dataset.passage}`;
      const words = (element.alt ?? element.textContent).replace(/[^\p{L}]+/gu, "");
      return { element, byWords: inTurn(`${passage}:${words}`), byPassage: inTurn(passage) };
    });
  }

  function notePlace() {
    if (scrollY === 0) return [];
    const blocks = described().filter(({ element }) => element.offsetHeight > 0);
    const at = blocks.findIndex(({ element }) => element.getBoundingClientRect().bottom > 0);
    if (at < 0) return [];
    const by = (kind) => (block) => ({ kind, key: block[kind], top: top(block.element) });
    const inView = blocks.slice(at, at + 60).filter(({ element }) => top(element) < innerHeight);
    const above = blocks.slice(Math.max(0, at - 60), at).reverse();
    // What is being rewritten at the top of the window grows downwards, if its start is in view.
    const ordered = top(blocks[at].element) < 0 ? inView : [blocks[at], ...above.slice(0, 1), ...inView];
    return [...ordered.map(by("byWords")), by("byPassage")(blocks[at]), ...above.map(by("byWords"))];
  }

  function returnTo(place) {
    const blocks = place.length ? described() : [];
    for (const { kind, key, top: before } of place) {
      const found = blocks.find((block) => block[kind] === key);
      if (found) return scrollBy({ top: top(found.element) - before, behavior: "instant" });
    }
  }

  // Where each passage is written.
  const wordsOf = (text) => new Set(text.toLowerCase().match(/\p{L}+/gu));
  function placeOf(element) {
    const { place = "", paragraphs = [] } = origins[element.dataset.passage] ?? {};
    const shown = wordsOf(paragraphs.length ? element.alt ?? element.textContent : "");
    const likeness = paragraphs.map(([, text]) => {
      const typed = [...wordsOf(text)], shared = typed.filter((word) => shown.has(word)).length;
      return shared / (typed.length + shown.size - shared || 1);
    });
    return paragraphs[likeness.indexOf(Math.max(...likeness))]?.[0] ?? place;
  }
  const commandOf = (element) => origins[element.dataset.passage]?.command ?? "";

  function labelPassages() {
    for (const element of all("main [data-passage]")) {
      const source = placeOf(element);
      if (element.dataset.source !== source) element.dataset.source = source;
    }
    labelNames();
    point(pointed?.isConnected ? pointed : null, isHeld && pointed?.isConnected);
  }
  function labelNames() {
    for (const tag of all(".passage-name")) {
      const own = tag.nextElementSibling?.matches("img, div") ? tag.nextElementSibling : tag.closest("[data-passage]");
      if (own?.dataset.source) tag.dataset.source = own.dataset.source;
    }
  }

  let pointed = null, isHeld = false;
  function point(element, hold) {
    pointed?.classList.remove("preview-pointed");
    [pointed, isHeld] = [element, Boolean(element && hold)];
    source.classList.toggle("held", isHeld);
    if (!element) return source.replaceChildren("Point at a passage to see its name and source. Click it to hold them here.");
    if (isHeld) element.classList.add("preview-pointed");
    const [place, command] = [placeOf(element), commandOf(element)];
    source.replaceChildren(make("b", {}, element.dataset.passage),
      ...(place ? [" ", make("span", {}, place)] : []), ...(command ? [" ", make("code", {}, command)] : []));
  }
  const passageAt = ({ target }) => target.closest?.("main [data-passage]");
  document.addEventListener("pointerover", (event) => !isHeld && passageAt(event) && point(passageAt(event)));
  document.addEventListener("click", (event) => {
    if (event.target.closest(".names")) labelNames();
    else if (!event.composedPath().includes(overlay)) point(passageAt(event), !isHeld || passageAt(event) !== pointed);
  });

  // The bar, the error and the lists.
  const DOCUMENTS = { resdoc: "Research Document", response: "Science Response", advisory: "Advisory Report" };
  const button = (onclick, ...children) => make("button", { type: "button", onclick }, ...children);
  const state = make("p", { id: "preview-state", role: "status" });
  const source = make("p", { id: "preview-source" });
  const lists = make("span", {});
  const notes = make("div", { id: "preview-notes", hidden: true, tabIndex: 0 });
  const [heading, message] = [make("p", {}), make("pre", {})];
  let opened = null, dismissed = null;
  const error = make("div", { id: "preview-error", role: "alert", hidden: true, tabIndex: 0 },
    button(() => { dismissed = status.error; tell(); }, "Hide"), heading, message);
  const recall = button(() => { dismissed = null; tell(); }, "Show the error");
  const chooser = make("select", { ariaLabel: "Document", autocomplete: "off", onchange: () => location.assign(`${chooser.value}-${lang}.html`) },
    ...Object.entries(DOCUMENTS).map(([value, title]) => make("option", { value, selected: value === doc }, title)));
  const bar = make("div", { id: "preview-bar" }, state, recall, lists, chooser, source);
  const overlay = make("aside", { id: "preview", lang: "en-CA", ariaLabel: "Preview" }, error, notes, bar);
  addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    opened = null;
    point(pointed);
    tell();
  });

  function sentence(now) {
    const running = status.running.length ? ` Running ${status.running.join(", ")}…` : "";
    return {
      current: "Up to date with your files.",
      checking: "Checking this page against a full build…",
      starting: `Building the document.${running}`,
      stale: `The numbers on this page are stale.${running || (status.error ? " The build failed." : " Checking what has changed…")}`,
      failed: version ? "The build failed. This is the last good page." : "The build failed.",
      stopped: "The preview has stopped. This page no longer follows your files.",
    }[now];
  }

  function tell() {
    const isBehind = status.version !== version;
    if (!isBehind) ofShown = status;
    const isStale = Boolean(version) && ([status.state, ofShown.state].includes("stale") || ofShown.inputs !== status.inputs);
    const isUnsure = status.state === "current" && (isBehind || !isHeard);
    const now = isStopped ? "stopped" : isStale ? "stale" : isUnsure ? "checking" : status.state;
    overlay.dataset.state = now;
    document.documentElement.classList.toggle("preview-stale", isStale);
    if (state.textContent !== sentence(now)) state.textContent = sentence(now);
    if (!status.error) dismissed = null;
    error.hidden = !status.error || dismissed === status.error;
    recall.hidden = !status.error || !error.hidden;
    heading.textContent = status.error && `The document cannot be built.${version ? " The last good page is below." : ""}`;
    if (message.textContent !== status.error) message.textContent = status.error;

    const focused = lists.contains(document.activeElement) && document.activeElement.name;
    lists.replaceChildren(...Object.entries(status.notes).flatMap(([name, lines]) => {
      const toggle = () => { opened = opened === name ? null : name; tell(); };
      return [Object.assign(button(toggle, `${name} (${lines.length})`), { name, ariaExpanded: `${opened === name}` }), " "];
    }));
    all("button", lists).find((each) => each.name === focused)?.focus();
    const lines = status.notes[opened];
    const list = lines?.length ? make("ul", {}, ...lines.map((line) => make("li", {}, line))) : make("span", {}, "None.");
    if (!list.isEqualNode(notes.firstChild)) notes.replaceChildren(list);
    notes.hidden = !lines;
  }

  // Listening. A browser allows few connections to one server, so a hidden tab gives up its own.
  let events = null, isStopped = false, isHeard = false, isFetching = false;
  async function catchUp() {
    if (isFetching || !status.version || status.version === version) return;
    isFetching = true;
    if (!version) { // a reload would stay at the top, whatever place the address names
      const { href } = location;
      history.replaceState(null, "", "?waiting");
      return location.replace(href);
    }
    try {
      const response = await fetch(`${doc}-${lang}.html?again`);
      const [html, used] = lightened(await response.text());
      const page = new DOMParser().parseFromString(html, "text/html");
      files = used;
      const data = dataOf(page);
      if (!mainOf(page) || !mainOf(document)) return location.reload();
      if (data.status.version) {
        origins = data.origins;
        await swap(page);
        [version, ofShown] = [data.status.version, data.status];
      }
      setTimeout(catchUp, version === status.version ? 0 : 50);
    } catch {
      if (!isStopped) setTimeout(catchUp, 1000);
    } finally {
      isFetching = false;
      tell();
    }
  }

  function listen() {
    events?.close();
    isHeard = false;
    tell();
    if (document.hidden) return;
    events = new EventSource(`${doc}-${lang}.events`);
    events.onerror = () => { isStopped = true; tell(); };
    events.onmessage = ({ data }) => {
      [status, isStopped, isHeard] = [JSON.parse(data), false, true];
      tell();
      catchUp();
    };
  }
  document.addEventListener("visibilitychange", listen);
  addEventListener("pagehide", () => events?.close());
  addEventListener("pageshow", () => { chooser.value = doc; listen(); });

  document.addEventListener("DOMContentLoaded", () => {
    done();
    document.body.append(overlay);
    const fit = () => document.documentElement.style.setProperty("--preview-bar", `${bar.offsetHeight}px`);
    new ResizeObserver(fit).observe(bar);
    labelPassages();
    tell();
  });
  const done = noteListeners();
})();
