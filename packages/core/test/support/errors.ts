/** What a function throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected it to throw');
}

/** Asserts that an action is refused with a code, and a message that matches. */
export function expectRefusal(action, code, message, name = 'TypeError') {
  expect(thrownBy(action)).toMatchObject({ name, code, message: expect.stringMatching(message) });
}

export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** Collects the warnings that go to the platform, until the test ends. */
export function collectWarnings() {
  const warnings = [];
  jest.spyOn(process, 'emitWarning').mockImplementation((warning) => void warnings.push(warning));
  return warnings;
}

/** A function that throws. */
export const throwing = (error) => () => {
  throw error;
};
