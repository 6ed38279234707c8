// The code blocks of a page of the manual. One with a title is a file that the checks put to use.
exports.fencesIn = function fencesIn(markdown) {
  return [...markdown.matchAll(/^```(\w*)(?: title="(.+)")?\n([^]*?)^```/gm)].map(
    ([, language, title, code]) => ({ language, title, code }),
  );
};

/** What the `// →` comments of a program say that it prints. */
exports.promisedBy = (source) =>
  [...source.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]).join('\n');

/** The files that a page links to. */
exports.linksIn = (markdown) =>
  [...markdown.matchAll(/\]\((?!http|#)([^)#]+)/g)].map((match) => match[1]);
