// Lets a click or a key press draw the trajectory through a point of a portrait or a direction field.
import { element } from "./show.js";

const MOST_DRAWN = 30;
/** Places are counted in thousandths of the frame, from its lower left corner. */
const WHOLE = 1000;
const MOVES = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
const HELP = "Click to draw the trajectory through a point. With the keyboard: the arrow keys move the cursor"
  + " (Shift moves it further), Enter draws, and Escape clears.";

let count = 0;

function shape(tag, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

/** The coordinate at a place, with as many decimals as tell one place from the next. */
function coordinate(low, high, place) {
  const decimals = Math.min(20, Math.max(0, Math.ceil(2.5 - Math.log10(high - low))));
  return Number((low + (high - low) * place / WHOLE).toFixed(decimals));
}

/** Makes each such picture in a part of the page answer. request(fields, onReply, onFailure) asks the server. */
export function admit(part, request) {
  for (const picture of part.querySelectorAll("figure > svg[data-view]")) admitTo(picture, request);
}

function admitTo(picture, request) {
  const { view } = picture.dataset;
  const [left, top, width, height] = picture.dataset.frame.split(" ").map(Number);
  const [xLow, xHigh, yLow, yHigh] = view.split(" ").map(Number);
  const drawn = shape("g", { class: "drawn" });
  const cursor = shape("path", { class: "cursor", d: "M-13 0H-4M4 0H13M0 -13V-4M0 4V13" });
  const frame = shape("rect", { class: "frame", x: left, y: top, width, height });
  const help = element("span", { id: `help${++count}` }, HELP);
  const news = element("p", { className: "news", role: "status" });
  const clearButton = element("button", { type: "button" }, "Clear");
  // The role makes a screen reader hand the arrow keys to the page.
  const board = element("div", { className: "board", tabIndex: 0, role: "application" });
  const about = picture.querySelector("desc");
  if (about) about.id = `about${count}`;
  board.ariaLabel = `Plot of ${picture.querySelector("title").textContent}`;
  board.setAttribute("aria-describedby", [about?.id, help.id].filter(Boolean).join(" "));
  picture.append(drawn, cursor, frame);
  picture.parentElement.append(element("div", { className: "tools" }, help, clearButton), news);
  picture.replaceWith(board);
  board.append(picture);

  let across, up;
  /** A reply that was asked for before the last clearing is dropped. */
  let clearings = 0;

  function moveTo(newAcross, newUp) {
    [across, up] = [newAcross, newUp].map((place) => Math.max(0, Math.min(WHOLE, Math.round(place))));
    cursor.setAttribute("transform", `translate(${left + width * across / WHOLE} ${top + height * (1 - up / WHOLE)})`);
  }

  function draw() {
    const asked = clearings;
    const onReply = (reply) => {
      if (asked !== clearings) return;
      const layer = element("template", { innerHTML: reply.html }).content.firstChild;
      layer.setAttribute("x", left);
      layer.setAttribute("y", top);
      drawn.append(layer);
      if (drawn.children.length > MOST_DRAWN) drawn.firstChild.remove();
      news.textContent = reply.description;
    };
    request({ view, across, up }, onReply, (message) => (news.textContent = message));
  }

  function clear() {
    clearings++;
    drawn.replaceChildren();
    news.textContent = "The trajectories that you drew are cleared.";
  }

  moveTo(0.6 * WHOLE, 0.6 * WHOLE);
  clearButton.addEventListener("click", clear);
  frame.addEventListener("click", ({ clientX, clientY }) => {
    const box = frame.getBoundingClientRect();
    moveTo(WHOLE * (clientX - box.left) / box.width, WHOLE * (box.bottom - clientY) / box.height);
    draw();
  });
  board.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey) {
      return;
    } else if (event.key in MOVES) {
      const [right, upwards] = MOVES[event.key].map((sign) => sign * WHOLE / (event.shiftKey ? 10 : 50));
      moveTo(across + right, up + upwards);
      news.textContent = `Cursor at (${coordinate(xLow, xHigh, across)}, ${coordinate(yLow, yHigh, up)}).`;
    } else if (event.key === "Enter" || event.key === " ") {
      draw();
    } else if (["Escape", "Delete", "Backspace"].includes(event.key)) {
      clear();
    } else {
      return;
    }
    event.preventDefault();
  });
}
