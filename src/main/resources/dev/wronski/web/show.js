// Replies as elements. Only the server's own HTML is parsed; everything else is set as text.

const VERDICTS = {
  correct: ["✓", "Correct"],
  incorrect: ["✗", "Not correct"],
  undecided: ["?", "Not decided"],
  unreadable: ["!", "Could not be read"],
};

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const quiet = (text) => element("p", { className: "quiet" }, text);

/** The server's HTML. The page's policy forbids style attributes, so formulas get their sizes here. */
export function typeset(html) {
  const { content } = element("template", { innerHTML: html });
  for (const formula of content.querySelectorAll("[data-style]")) formula.style.cssText = formula.dataset.style;
  return content;
}

/** How something was read, or why it was not. */
export const reading = (reply) =>
  reply.unreadable ? element("div", { className: "quiet" }, typeset(reply.html)) : typeset(reply.html);

/** The verdict in words and with a sign, and the feedback. */
export function mark(reply) {
  const verdict = reply.verdict ?? "unreadable";
  const [sign, words] = reply.followsThrough ? ["→", "Follows from an earlier mistake"] : VERDICTS[verdict];
  return element(
    "div",
    { className: `mark ${verdict}` },
    element("p", { className: "verdict" }, element("span", { ariaHidden: "true" }, `${sign} `), words),
    typeset(reply.html),
  );
}

export const hint = (number, html) => element("li", {}, element("strong", {}, `Hint ${number}`), typeset(html));
