// Unified emitters share their listeners, old and new.
import { EventEmitter } from 'eventable-kit';
import { unify } from 'eventable-kit/utils';

const editor = new EventEmitter<{ save: void }>().on('save', () => console.log('Editor'));
const preview = new EventEmitter<{ save: void }>().on('save', () => console.log('Preview'));
unify(editor, preview);

preview.emit('save');
// → Editor
// → Preview
