import NodeEmitter from 'node:events';
import { unify } from '@eventable-kit/utils';
import { foreignRouter } from '../../src/routing/foreign/routers';
import { native } from '../support/emitters';

test('unifying again adds no pipe', () => {
  const [foreign, first, second] = [new NodeEmitter(), native(), native()];
  for (const other of [foreign, first, second, first, second]) unify(foreign, other);
  unify(first, foreign);
  expect(foreignRouter(foreign).pipes.items.map(({ target }) => target)).toEqual([first, second]);
});
