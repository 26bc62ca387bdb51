// The page. The URL fragment names the problem: #sheet=1&exercise=2&variant=7, or #equation=…&task=….
import { Channel, ask } from "./server.js";
import * as show from "./show.js";
import * as trajectories from "./trajectories.js";

const TYPING_PAUSE = 0.15;
const OWN = "own";

const page = Object.fromEntries([...document.querySelectorAll("[id]")].map((part) => [part.id, part]));
const say = (text) => (page.status.textContent = text);
const channels = Object.fromEntries(
  ["question", "preview", "check", "plot", "hint", "solution", "trajectory"].map((route) => [route, new Channel(route, say)]),
);
const notesChannel = new Channel("notes", say);

let sheets = [];
/** The fields that name the problem on show; null while there is none. */
let problem = null;
let hintCount = 0;
/** The answer that the feedback is about, or will be. */
let checked = null;
/** The last variant, the answer and the tick of each exercise, until the tab is closed or reloaded. */
const visits = new Map();

function visit({ sheet, exercise }) {
  const key = `${sheet}/${exercise}`;
  if (!visits.has(key)) visits.set(key, { answer: "", solved: false });
  return visits.get(key);
}

/** What the parts of one exercise, such as 3a and 3b, share: the variant that was shown last. */
function whole({ sheet, exercise }) {
  return visit({ sheet, exercise: `all of ${parseInt(sheets[sheet - 1].labels[exercise - 1])}` });
}

/** What the student has typed for the parts before this one, in the same variant. */
function earlierAnswers({ sheet, exercise, variant }) {
  if (!sheet) return undefined;
  const { labels } = sheets[sheet - 1];
  const first = labels.findIndex((label) => parseInt(label) === parseInt(labels[exercise - 1])) + 1;
  const parts = Array.from({ length: exercise - first }, (_, i) => visit({ sheet, exercise: first + i }));
  return parts.map((part) => (part.variant === variant ? part.answer : ""));
}

// Problems

function clear() {
  problem = checked = null;
  Object.values(channels).forEach((channel) => channel.cancel());
  for (const part of [page.preview, page.feedback, page.status, page.hints, page.plot, page.steps]) part.replaceChildren();
  for (const part of [page.hint, page.reveal, page.variant, page.next]) part.hidden = true;
  setSolutionOpen(false);
}

/** Shows the server's HTML in a part of the page, where its pictures take clicks and keys. */
function showWithPictures(part, html) {
  part.replaceChildren(show.typeset(html));
  trajectories.admit(part, (fields, onReply, onFailure) => channels.trajectory.send({ ...problem, ...fields }, onReply, { onFailure }));
}

function link(fields) {
  const fragment = `#${new URLSearchParams(fields)}`;
  if (fragment !== location.hash) history.replaceState(null, "", fragment);
}

function openSheet(sheet) {
  page.sheet.value = sheet;
  page.own.hidden = sheet !== OWN;
  page.picker.hidden = sheet === OWN;
  if (page.picker.dataset.sheet === String(sheet)) return;
  page.picker.dataset.sheet = sheet;
  const { exercises = 0, hasNotes = false } = sheets[sheet - 1] ?? {};
  page.exercises.replaceChildren(...Array.from({ length: exercises }, (_, i) => choice(sheet, i + 1)));
  page.about.hidden = !hasNotes;
  page.notes.replaceChildren();
  notesChannel.cancel();
  loadNotes();
}

function choice(sheet, exercise) {
  const radio = show.element("input", { type: "radio", name: "exercise", value: exercise });
  radio.addEventListener("change", () => openExercise({ sheet, exercise }));
  const className = visit({ sheet, exercise }).solved ? "solved" : "";
  return show.element("label", { className }, radio, show.element("span", {}, sheets[sheet - 1].labels[exercise - 1]));
}

function loadNotes() {
  if (page.about.hidden || !page.about.open || page.notes.hasChildNodes()) return;
  notesChannel.send({ sheet: Number(page.sheet.value) }, (reply) => page.notes.replaceChildren(show.typeset(reply.html)));
}

/** Opens the variant that is named, or one unlike another, or the one that the student had before. */
function openExercise({ sheet, exercise, variant, unlike }) {
  const before = visit({ sheet, exercise });
  variant ??= unlike === undefined ? whole({ sheet, exercise }).variant : undefined;
  clear();
  openSheet(sheet);
  page.exercises.querySelectorAll("input")[exercise - 1].checked = true;
  page.heading.textContent = `Exercise ${sheets[sheet - 1].labels[exercise - 1]}`;
  document.title = `${page.heading.textContent} · ${sheets[sheet - 1].title}`;
  page.answer.value = variant === before.variant && unlike === undefined ? before.answer : "";
  page.question.replaceChildren(show.quiet("Loading…"));
  page.next.hidden = exercise === sheets[sheet - 1].exercises;
  page.next.onclick = () => {
    openExercise({ sheet, exercise: exercise + 1 });
    page.answer.focus();
  };
  page.variant.onclick = () => {
    openExercise({ sheet, exercise, unlike: problem?.variant ?? variant ?? 0 });
    page.answer.focus();
  };
  const onReply = (reply) => {
    problem = { sheet, exercise, variant: reply.variant };
    before.variant = whole(problem).variant = reply.variant;
    link(problem);
    showWithPictures(page.question, reply.html);
    hintCount = reply.hints;
    page.hint.hidden = hintCount === 0;
    page.reveal.hidden = !reply.showsSolution;
    page.variant.hidden = !reply.varies;
    labelHintButton();
    answerChanged();
  };
  const onFailure = (message) => {
    say("");
    page.question.replaceChildren(show.quiet(message));
    page.variant.hidden = false;
  };
  channels.question.send({ sheet, exercise, variant, unlike }, onReply, { onFailure });
}

function openOwn(equation, task) {
  openSheet(OWN);
  page.heading.textContent = "Your own equation";
  document.title = "Your own equation · Wronski practice";
  page.equation.value = equation;
  page.task.value = task === "equilibria" ? task : "solve";
  page.answer.value = "";
  page.question.replaceChildren();
  equationChanged();
}

function equationChanged() {
  const equation = page.equation.value;
  const typed = page.task.value === "solve" ? { equation } : { equation, task: page.task.value };
  clear();
  if (!equation.trim()) {
    link({ ...typed, equation: "" });
    page.question.replaceChildren(show.quiet("Wronski checks and plots your answer. It does not solve the equation for you."));
    return;
  }
  const onReply = (reply) => {
    link(typed);
    page.question.replaceChildren(show.reading(reply));
    if (reply.unreadable) return;
    problem = typed;
    answerChanged();
    plot({}, 4 * TYPING_PAUSE);
  };
  channels.question.send(typed, onReply, { delay: TYPING_PAUSE });
}

function openLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const number = (name) => (/^\d{1,15}$/.test(fields.get(name)) ? Number(fields.get(name)) : undefined);
  const [sheet, exercise] = [number("sheet") ?? 1, number("exercise") ?? 1];
  if (fields.has("equation") || sheets.length === 0) {
    openOwn(fields.get("equation") ?? "", fields.get("task"));
  } else if (exercise >= 1 && exercise <= sheets[sheet - 1]?.exercises) {
    openExercise({ sheet, exercise, variant: number("variant") });
  } else {
    openExercise({ sheet: 1, exercise: 1 });
    page.feedback.replaceChildren(show.quiet("The link leads to no exercise, so this is the first one."));
  }
}

// Answers

function answerChanged() {
  const answer = page.answer.value;
  if (answer !== checked) {
    channels.check.cancel();
    page.feedback.querySelector(".pending")?.remove();
  }
  page.feedback.querySelector(".mark")?.classList.toggle("earlier", answer !== checked);
  if (problem?.sheet) visit(problem).answer = answer;
  if (problem && answer.trim()) {
    const onReply = (reply) => page.preview.replaceChildren(show.reading(reply));
    const onFailure = (message) => page.preview.replaceChildren(show.quiet(message));
    channels.preview.send({ ...problem, answer }, onReply, { delay: TYPING_PAUSE, onFailure });
  } else {
    channels.preview.cancel();
    page.preview.replaceChildren();
  }
}

function check() {
  const answer = page.answer.value;
  if (!problem || !answer.trim()) {
    page.feedback.replaceChildren(show.quiet(problem ? "Type an answer first." : "There is no problem to answer yet."));
    return;
  } else if (page.feedback.querySelector(".pending")) {
    return;
  }
  checked = answer;
  channels.plot.cancel();
  page.feedback.replaceChildren(show.element("p", { className: "quiet pending" }, "Checking…"));
  const onReply = (reply) => {
    page.feedback.replaceChildren(show.mark(reply));
    if (reply.readAs || reply.unreadable) {
      channels.preview.cancel();
      page.preview.replaceChildren(show.typeset(reply.readAs ?? " "));
    }
    if (reply.verdict === "correct" && problem.sheet) {
      visit(problem).solved = true;
      page.exercises.children[problem.exercise - 1].classList.add("solved");
    }
    plot(reply.readAs ? { answer } : {});
  };
  const onFailure = (message) => {
    say("");
    page.feedback.replaceChildren(show.quiet(`Your answer was not checked. ${message}`));
  };
  channels.check.send({ ...problem, answer, earlier: earlierAnswers(problem) }, onReply, { onFailure });
}

function plot(fields, delay = 0) {
  const onReply = (reply) => showWithPictures(page.plot, reply.html);
  const onFailure = (message) => page.plot.replaceChildren(show.quiet(`There is no plot. ${message}`));
  page.plot.replaceChildren();
  channels.plot.send({ ...problem, ...fields }, onReply, { delay, onFailure });
}

// Hints and solutions

/** The button stays when the hints run out, so that the focus is not lost. */
function labelHintButton() {
  const given = page.hints.children.length;
  page.hint.ariaDisabled = String(given === hintCount);
  page.hint.textContent = given === hintCount ? "No more hints" : hintCount === 1 ? "Hint" : `Hint ${given + 1} of ${hintCount}`;
}

function giveHint() {
  const hint = page.hints.children.length + 1;
  if (hint > hintCount) return;
  channels.hint.send({ ...problem, hint }, (reply) => {
    page.hints.append(show.hint(hint, reply.html));
    labelHintButton();
  });
}

function setSolutionOpen(open) {
  page.solution.hidden = !open;
  page.reveal.ariaExpanded = String(open);
  page.reveal.textContent = open ? "Hide solution" : "Show solution";
}

function toggleSolution() {
  setSolutionOpen(page.solution.hidden);
  if (page.solution.hidden) return;
  page.steps.replaceChildren(show.quiet("Working it out…"));
  page.worked.focus();
  const onFailure = (message) => page.steps.replaceChildren(show.quiet(message));
  channels.solution.send(problem, (reply) => showWithPictures(page.steps, reply.html), { onFailure });
}

// Start

function onSubmit(form, action) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

onSubmit(page.attempt, check);
onSubmit(page.own, () => page.answer.focus());
page.answer.addEventListener("input", answerChanged);
page.equation.addEventListener("input", equationChanged);
page.task.addEventListener("change", equationChanged);
page.hint.addEventListener("click", giveHint);
page.reveal.addEventListener("click", toggleSolution);
page.about.addEventListener("toggle", loadNotes);
page.sheet.addEventListener("change", () =>
  page.sheet.value === OWN ? openOwn(page.equation.value, page.task.value) : openExercise({ sheet: Number(page.sheet.value), exercise: 1 }),
);

try {
  ({ sheets } = await ask("sheets"));
  page.sheet.append(...sheets.map(({ title }, i) => new Option(title, i + 1)), new Option("Your own equation", OWN));
  addEventListener("hashchange", openLink);
  openLink();
} catch (failure) {
  page.heading.textContent = failure.message;
}
