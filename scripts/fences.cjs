// The code blocks of a page of the manual. One with a title is a file that the checks put to use.
exports.fencesIn = function fencesIn(markdown) {
  return [...markdown.matchAll(/^```(\w*)(?: title="(.+)")?\n([^]*?)^```/gm)].map(
    ([, language, title, code]) => ({ language, title, code }),
  );
};
