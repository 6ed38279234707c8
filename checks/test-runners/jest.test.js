/* global expect, jest, test */
const useMock = require('./use-mock.js');

jest.mock('./classes.js');

test.each(Object.entries(require('./classes.js')))('jest.mock of %s', (_name, Class) =>
  useMock(new Class(), expect),
);
