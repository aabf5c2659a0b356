// Draws the stepper from the data in the page. Only the current command is ever drawn in detail,
// and the file's text goes into text nodes only.
"use strict";

/**
 * @typedef {string | [text: string, name: number, isChanged: number]} Piece
 * @typedef {{macro: string, definition: string, call: [number, number], depth: number, scope: ?number,
 *   outcome: string, reason: ?string, input: Piece[], output: ?Piece[], context: ?Piece[]}} Step
 * @typedef {{source: Piece[], steps: Step[], omitted: number, expansion: ?Piece[]}} Details
 * @typedef {{before: string, text: string, line: number, steps: number, errors: string[], details: string}} Command
 * @typedef {{scopes: number[], role: string, variable?: number, binder?: string, line?: number,
 *   globals?: [string, ?number][]}} Name
 * @typedef {{kind: string, call: string, line: number}} Scope
 * @typedef {{file: string, commands: Command[], after: string, names: Name[], scopes: (?Scope)[], errors: string[]}} Data
 */

const COMMANDS_PER_CHUNK = 100;
const LISTED_STEPS = 120;

/** @param {string} id @returns {HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
/** @type {Data} */
const data = JSON.parse(byId("data").textContent ?? "");
/** @type {Map<number, Details>} */
const parsed = new Map();
/** @type {HTMLElement[]} */
const sources = [];
/** Where the slider can stop. A command's frame 0 is its source, then come its steps, then its result.
 * @type {{command: number, frame: number}[]} */
const stops = [];
let current = { command: -1, frame: 0 };

/** @param {string} tag @param {string} className @param {...(string | Node)} children @returns {HTMLElement} */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** @param {number} command @returns {Details} */
function details(command) {
  const found = parsed.get(command) ?? JSON.parse(data.commands[command].details);
  parsed.set(command, found);
  return found;
}

/** @param {Piece} piece @returns {string} */
const textOf = (piece) => (typeof piece === "string" ? piece : piece[0]);

/** Neighbouring numbers get hues that are far apart.
 * @param {HTMLElement} target @param {number} scope @returns {HTMLElement} */
function tint(target, scope) {
  target.classList.add("scoped");
  target.style.setProperty("--hue", String((scope * 137.5 + 115) % 360));
  return target;
}

/** @param {HTMLElement} target @param {Piece[]} pieces @returns {void} */
function draw(target, pieces) {
  const drawn = document.createDocumentFragment();
  for (const piece of pieces) {
    const [text, name, isChanged] = typeof piece === "string" ? [piece, -1, 0] : piece;
    /** @type {string | HTMLElement} */
    let node = text;
    if (name >= 0) {
      node = element("span", "name", text);
      node.dataset.name = String(name);
      const scope = data.names[name].scopes.at(-1);
      if (scope) tint(node, scope);
    }
    drawn.append(isChanged ? element("span", "changed", node) : node);
  }
  target.replaceChildren(drawn);
}

/** `pieces`, with the characters from `start` to `end` marked as changed.
 * @param {Piece[]} pieces @param {[number, number]} range @returns {Piece[]} */
function highlight(pieces, [start, end]) {
  let offset = 0;
  return pieces.flatMap((piece) => {
    const text = textOf(piece), name = typeof piece === "string" ? -1 : piece[1];
    const from = Math.max(start - offset, 0), to = Math.max(end - offset, 0);
    offset += text.length;
    /** @type {Piece[]} */
    const parts = [[text.slice(0, from), name, 0], [text.slice(from, to), name, 1], [text.slice(to), name, 0]];
    return parts.filter((part) => part[0] !== "");
  });
}

/** A command that is too long to draw at each step is drawn in detail only near the call.
 * @param {Piece[]} pieces @returns {Piece[]} */
function nearChange(pieces) {
  const first = Math.max(pieces.findIndex((piece) => typeof piece !== "string" && piece[2]) - 1000, 0);
  const plain = (/** @type {Piece[]} */ part) => part.map(textOf).join("");
  return [plain(pieces.slice(0, first)), ...pieces.slice(first, first + 3000), plain(pieces.slice(first + 3000))];
}

/** @param {number} command @returns {number} */
const lastFrame = (command) => (data.commands[command].steps ? data.commands[command].steps + 1 : 0);

/** @returns {void} */
function drawStepList() {
  const { command, frame } = current, { steps, omitted } = details(command);
  const first = Math.max(0, Math.min(frame - LISTED_STEPS / 2, lastFrame(command) + 1 - LISTED_STEPS));
  const rows = [];
  for (let index = first; steps.length && index <= Math.min(lastFrame(command), first + LISTED_STEPS - 1); index++) {
    const step = steps[index - 1];
    const row = element("li", step?.outcome ?? "");
    if (step) {
      const call = step.input.map(textOf).join("").replace(/\s+/g, " ").slice(0, 120);
      const mark = step.outcome === "kept" ? "" : `(${step.outcome}) `;
      row.append(`${String(index).padStart(4)}  ${"  ".repeat(Math.min(step.depth, 10))}${mark}${call}`);
    } else {
      row.append(index ? `      result${omitted ? `, after ${omitted} more steps` : ""}` : "      source");
    }
    row.classList.toggle("current", index === frame);
    row.onclick = () => show(command, index);
    rows.push(row);
  }
  byId("steps").replaceChildren(...rows);
  byId("steps").hidden = !rows.length;
  rows[frame - first]?.scrollIntoView({ block: "nearest" });
}

/** @param {Step} step @returns {void} */
function drawStep(step) {
  byId("heading").textContent = `Step ${current.frame}: ${step.macro}`;
  const facts = byId("facts");
  facts.replaceChildren(step.definition === "built in" ? "Built in" : `Defined at ${step.definition}`);
  if (step.scope) facts.append(" · fresh scope ", tint(element("code", "name", String(step.scope)), step.scope));
  if (step.outcome === "undone") facts.append(" · undone: part of an attempt that was given up");
  if (step.outcome === "postponed") facts.append(" · postponed: expanded again once its type is known");
  if (step.outcome === "failed") facts.append(" · failed");
  draw(byId("call"), step.input);
  byId("state-title").textContent = step.context ? "The command after this step" : "Output";
  draw(byId("state"), step.context ?? (step.output ? highlight(step.output, [0, Infinity]) : ["(none)"]));
}

/** @returns {void} */
function drawEnd() {
  const { steps, source, expansion } = details(current.command), line = data.commands[current.command].line;
  const isResult = current.frame > 0, count = steps.length === 1 ? "1 step" : `${steps.length || "No"} steps`;
  byId("heading").textContent = `${isResult ? "Result of the" : "The"} command on line ${line}`;
  byId("facts").textContent = isResult ? "Each name shows what it is bound to" : count;
  byId("state-title").textContent = isResult ? "Expanded" : "As written";
  draw(byId("state"), nearChange((isResult && expansion) || source));
}

/** The position of the first stop that is not before the current frame. @returns {number} */
function stopIndex() {
  let [low, high] = [0, stops.length];
  while (low < high) {
    const middle = (low + high) >> 1, stop = stops[middle];
    if ((stop.command - current.command || stop.frame - current.frame) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {1 | -1} direction @returns {{command: number, frame: number} | undefined} */
function neighbour(direction) {
  const index = stopIndex();
  return stops[direction < 0 || stops[index]?.command === current.command ? index + direction : index];
}

/** @param {number} command @param {number} frame @returns {void} */
function show(command, frame) {
  if (!data.commands[command]) return;
  const left = sources[current.command];
  left?.classList.remove("current");
  left?.replaceChildren(data.commands[current.command].text);
  current = { command, frame };
  const { steps, source } = details(command), step = steps[frame - 1];
  draw(sources[command], nearChange(step ? highlight(source, step.call) : source));
  sources[command].classList.add("current");
  (sources[command].querySelector(".changed") ?? sources[command]).scrollIntoView({ block: "nearest" });
  byId("call-box").hidden = !step;
  if (step) drawStep(step);
  else drawEnd();
  const errors = step ? (step.reason ? [step.reason] : []) : [...data.commands[command].errors, ...data.errors];
  byId("errors").replaceChildren(...errors.map((error) => element("pre", "", error)));
  drawStepList();
  slider.value = String(stopIndex());
  byId("position").textContent = `line ${data.commands[command].line}${step ? `, step ${frame} of ${steps.length}` : ""}`;
  byId("previous").toggleAttribute("disabled", !neighbour(-1));
  byId("next").toggleAttribute("disabled", !neighbour(1));
  byId("tip").hidden = true;
}

/** @param {{command: number, frame: number} | undefined} stop @returns {void} */
function goTo(stop) {
  if (stop) show(stop.command, stop.frame);
}

/** @param {string} text @returns {HTMLElement} */
const code = (text) => element("code", "", text);

/** @param {Name} name @returns {(string | Node)[]} */
function describeBinding(name) {
  switch (name.role) {
    case "binder": return [`Binds a variable, on line ${name.line}.`];
    case "variable": return ["Bound by ", code(name.binder ?? ""), ` on line ${name.line}.`];
    case "implicit": return ["A variable with no binder in this command."];
    case "declaration": return ["Declares a global."];
    case "label": return ["A label, which scopes do not affect."];
    case "quoted": return ["Quoted: it is resolved where the macro is used."];
    case "global":
      return (name.globals ?? []).flatMap(([global, line], index) => [
        index ? " Or " : "The global ", code(global), line ? `, declared on line ${line}.` : ".",
      ]);
    default: return ["Not resolved as a variable or a global."];
  }
}

/** @param {number} number @returns {HTMLElement} */
function describeScope(number) {
  const scope = data.scopes[number - 1], chip = tint(code(String(number)), number);
  if (!scope) return element("p", "", "Scope ", chip, " comes from another module or from the elaborator.");
  return element("p", "", "Scope ", chip, ": introduced by ", code(scope.call), ` on line ${scope.line}.`);
}

/** @param {MouseEvent} event @returns {void} */
function hover(event) {
  const target = /** @type {HTMLElement} */ (event.target), tip = byId("tip");
  const command = Number(target.dataset?.command ?? NaN);
  if (command !== current.command && target.childElementCount === 0 && data.commands[command]) {
    draw(target, nearChange(details(command).source));
  }
  document.querySelectorAll(".related").forEach((other) => other.classList.remove("related", "binder"));
  const name = data.names[Number(target.dataset?.name ?? NaN)];
  tip.hidden = !name;
  if (!name) return;
  const origin = name.scopes.length ? name.scopes.map(describeScope) : [element("p", "", "No macro call gave it a scope.")];
  tip.replaceChildren(element("p", "", ...describeBinding(name)), ...origin);
  const box = target.getBoundingClientRect(), below = box.bottom + 6;
  tip.style.left = `${Math.max(4, Math.min(box.left, innerWidth - tip.offsetWidth - 8))}px`;
  tip.style.top = `${below + tip.offsetHeight < innerHeight ? below : box.top - tip.offsetHeight - 6}px`;
  if (name.variable === undefined) return;
  for (const other of document.querySelectorAll("[data-name]")) {
    const known = data.names[Number(other.getAttribute("data-name"))];
    if (known.variable === name.variable) other.classList.add("related", ...(known.role === "binder" ? ["binder"] : []));
  }
}

/** @returns {void} */
function drawSource() {
  let chunk = element("span", "chunk");
  const gap = (/** @type {string} */ text) => {
    // The line breaks next to a command are those of its block.
    const inner = text.replace(/^[ ]*\n/, "");
    if (inner.trim() || inner.includes("\n")) chunk.append(element("span", "gap", inner));
  };
  byId("source").append(chunk);
  data.commands.forEach((command, index) => {
    if (index && index % COMMANDS_PER_CHUNK === 0) byId("source").append((chunk = element("span", "chunk")));
    gap(command.before);
    const block = element("span", `command${command.errors.length ? " fails" : command.steps ? " expands" : ""}`, command.text);
    Object.assign(block.dataset, { line: String(command.line), command: String(index) });
    block.onclick = () => index !== current.command && show(index, 0);
    sources.push(chunk.appendChild(block));
    for (let frame = 0; (command.steps || command.errors.length) && frame <= lastFrame(index); frame++) {
      stops.push({ command: index, frame });
    }
  });
  gap(data.after);
}

/** @type {Record<string, () => void>} */
const actions = {
  ArrowLeft: () => goTo(neighbour(-1)),
  ArrowRight: () => goTo(neighbour(1)),
  ArrowUp: () => show(current.command - 1, 0),
  ArrowDown: () => show(current.command + 1, 0),
  Home: () => goTo(stops[0]),
  End: () => goTo(stops.at(-1)),
};

document.title = `${data.file}: macro steps`;
byId("file").textContent = data.file;
byId("previous").onclick = actions.ArrowLeft;
byId("next").onclick = actions.ArrowRight;
byId("previous-command").onclick = actions.ArrowUp;
byId("next-command").onclick = actions.ArrowDown;
slider.oninput = () => goTo(stops[slider.valueAsNumber]);
document.addEventListener("mouseover", hover);
document.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey || !Object.hasOwn(actions, event.key)) return;
  event.preventDefault();
  actions[event.key]();
});
drawSource();
slider.max = String(Math.max(stops.length - 1, 0));
byId("heading").textContent = "There is no command to show";
byId("errors").replaceChildren(...data.errors.map((error) => element("pre", "", error)));
goTo(stops[0] ?? { command: 0, frame: 0 });
