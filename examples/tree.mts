// Each node is piped to its parent, so a dispatched event bubbles until it is stopped.
import { EventEmitter } from 'eventable-kit';
import { dispatch, pipe, type EmitterEvent } from 'eventable-kit/utils';

class TreeNode extends EventEmitter<{ select: [event: EmitterEvent] }> {
  constructor(name: string, parent?: TreeNode) {
    super();
    this.on('select', () => console.log(name));
    if (parent) pipe(this, parent);
  }
}

const folder = new TreeNode('folder', new TreeNode('root'));
const file = new TreeNode('file', folder);

dispatch(file, 'select');
// → file
// → folder
// → root
folder.on('select', (event) => event.stopPropagation());
dispatch(file, 'select');
// → file
// → folder
