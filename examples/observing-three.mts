// One line gives a three.js object typed events, beside the dispatcher that it has already.
import { withEvents } from 'eventable-kit';
import { Group, Mesh } from 'three';

class Stage extends withEvents(Group, { observe: ['add', 'remove'] }) {}

const stage = new Stage();
stage.on('before:add', (object) => {
  if (!object.name) throw new Error('Name each object on the stage');
});
stage.on('after:remove', (_stage, object) => console.log(`${object.name} left`));

const teapot = Object.assign(new Mesh(), { name: 'teapot' });
stage.add(teapot);
teapot.removeFromParent(); // → teapot left

try {
  stage.add(new Mesh());
} catch (error) {
  console.log((error as Error).message, stage.children.length); // → Name each object on the stage 0
}
