import '@eventable-kit/core/compile';
import { accelerators } from '../../src/engine/accelerators';

const compiled = { ...accelerators };
const plain = { listeners: undefined, emit: undefined, observer: undefined };

/** Declares a suite twice: as the browser build runs it, and with the `compile` entry. */
export function describeTiers(title, suite) {
  describe.each([
    ['plain', plain],
    ['compiled', compiled],
  ])(`${title}, %s`, (_tier, settings) => {
    beforeEach(() => Object.assign(accelerators, settings));
    suite();
  });
}
