// A user's module, with a class for each way to get events.
const { eventable, EventEmitter, EventEmitterMixin } = require('eventable-kit');
const { On } = require('eventable-kit/decorators');

const define = (Base = class {}) =>
  class extends Base {
    play() {}
  };

exports.Plain = eventable(define());
exports.Observed = eventable(define(), { observe: 'play' });
exports.Extending = define(EventEmitter);
exports.Mixed = define();
Object.assign(exports.Mixed.prototype, EventEmitterMixin);
exports.Declaring = eventable(define());
On('a')(exports.Declaring.prototype, 'play', { value: exports.Declaring.prototype.play });
