// pixi.js, bundled with the eventemitter3 entry in the original's place, delivers pointer events.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

const program = `
  import { Container, EventBoundary, FederatedPointerEvent, Rectangle } from 'pixi.js';
  import 'pixi.js/events';
  import { onAny } from 'eventable-kit/utils';
  const [stage, button] = [new Container(), new Container()];
  for (const each of [stage, button])
    Object.assign(each, { eventMode: 'static', hitArea: new Rectangle(0, 0, 10, 10) });
  onAny(stage, (name) => log.push(name), { events: 'childAdded' });
  stage.addChild(button);
  button.on('pointerdown', function () { log.push(this.label); }, { label: 'context' });
  button.once('pointerdown', () => log.push('once'));
  stage.once('pointerdown', function () { log.push(this === stage ? 'bubbled' : 'wrong this'); });
  const boundary = new EventBoundary(stage);
  for (let turn = 0; turn < 2; turn++) {
    const event = Object.assign(new FederatedPointerEvent(boundary), { type: 'pointerdown', pointerId: 1 });
    event.global.set(5, 5);
    boundary.mapEvent(event);
  }`;

const folder = fileURLToPath(new URL('.', import.meta.url));
const { outputFiles, metafile } = buildSync({
  stdin: { contents: program, resolveDir: folder },
  absWorkingDir: folder,
  alias: { eventemitter3: 'eventable-kit/compat/eventemitter3' },
  bundle: true,
  metafile: true,
  write: false,
});
assert.ok(
  !Object.keys(metafile.inputs).some((input) => input.includes('node_modules/eventemitter3/')),
);
const log = [];
runInNewContext(outputFiles[0].text, { log, performance, navigator: { userAgent: '' } });
assert.equal(log.join(), 'childAdded,context,once,bubbled,context');
console.log('ok');
