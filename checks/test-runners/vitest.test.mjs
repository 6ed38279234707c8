import { expect, test, vi } from 'vitest';
import mocked from './classes.js';
import useMock from './use-mock.js';

vi.mock('./classes.js');
const real = (await vi.importActual('./classes.js')).default;

test.each(Object.keys(real))('vi.mock of %s', (name) => useMock(new mocked[name](), expect));

test.each(Object.keys(real))('vi.mockObject of %s', (name) =>
  useMock(vi.mockObject(new real[name]().on('a', () => {})), expect),
);
