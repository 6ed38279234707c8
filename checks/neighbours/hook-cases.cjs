// What `this` in a hook must do. One table, run on every build: it is plain JavaScript with no import,
// so that it can also be minified, compiled for ES2016 and loaded in a browser.
const defineWidget = () =>
  class Widget {
    #secret = 7;
    type = String;
    adopted = [];
    adopt = (child) => this.adopted.push(child);
    bound = this.reveal.bind(this);
    Part = function Part() {};
    Exact = class {
      constructor() {
        this.made = new.target;
      }
    };
    redraws = 0;

    reveal() {
      return this.#secret;
    }
    redraw() {
      this.redraws++;
    }
    async() {
      return this.#secret;
    }
    class() {
      return this.#secret;
    }
    run(seen, given) {
      if (given) seen.push(given);
      return Promise.resolve();
    }
  };

const callOn = (object, key) => object[key]();
const ignore = () => {};

/** Each case is a hook, and a test of what it gave and of the instance. */
const cases = {
  'a method that is only read is the real one': [
    function () {
      return [this.reveal, this.redraw];
    },
    ([reveal, redraw], widget) => reveal === widget.reveal && redraw === widget.redraw,
  ],
  'so it is beside a this that is emitted and returned': [
    function (seen) {
      seen.push(this.reveal);
      this.emit('ran', this);
      return this.super().then(() => this);
    },
    (result, widget, seen) => result === widget && seen[0] === widget.reveal,
  ],
  'and beside a this that other code gets': [
    function () {
      return [this.redraw, this.type, Object.keys(this)];
    },
    ([redraw, type], widget) => redraw === widget.redraw && type === String,
  ],
  'and when it is read by a string or by destructuring': [
    function () {
      const { redraw } = this;
      return [redraw, this['type']];
    },
    ([redraw, type], widget) => redraw === widget.redraw && type === String,
  ],
  'a constructor in a field is itself': [
    function () {
      return this.type === String && new this.Part() instanceof this.self.Part;
    },
    (result) => result === true,
  ],
  'a class in a field is constructed as itself': [
    function () {
      return new this.Exact().made;
    },
    (result, widget) => result === widget.Exact,
  ],
  'super is handed the instance when the hook checks for it first': [
    function (seen) {
      if (this.super) this.super(seen, this);
    },
    (_, widget, seen) => seen[0] === widget,
  ],
  'a promise that is resolved with this gives the instance': [
    function () {
      return this.super().then(() => this);
    },
    (result, widget) => result === widget,
  ],
  'an async hook that returns this gives the instance': [
    async function () {
      await this.super();
      return this;
    },
    (result, widget) => result === widget,
  ],
  'this has no then': [
    function () {
      return [this.then];
    },
    ([then]) => then === undefined,
  ],
  'an arrow function is handed the instance': [
    function () {
      this.adopt(this);
    },
    (_, widget) => widget.adopted[0] === widget,
  ],
  'also when the hook checks for it first': [
    function () {
      if (this.adopt) this.adopt(this);
      this.adopt?.(this, [this.redraws]);
    },
    (_, widget) => widget.adopted.length === 2 && widget.adopted.every((each) => each === widget),
  ],
  'a method that is read can still be called in any way': [
    function (seen) {
      const key = ['re', 'veal'].join('');
      const method = this.reveal;
      seen.push(this[key](), method.call(this), callOn(this, key), [0].map(this.reveal, this)[0]);
    },
    (_, __, seen) => seen.join() === '7,7,7,7',
  ],
  'a method that is both read and called works': [
    function () {
      return typeof this.reveal === 'function' && this.reveal() + this.bound();
    },
    (result) => result === 14,
  ],
  'a method is not taken for what its name suggests': [
    function (seen) {
      for (const key of ['cl' + 'ass', 'as' + 'ync', 'imp' + 'ostor']) seen.push(callOn(this, key));
    },
    (_, __, seen) => seen.join() === '7,7,7',
  ],
  'text that misleads the guess breaks no call': [
    function () {
      return ((_text, object) => callOn(object, 'reveal'))('this.super(', this);
    },
    (result) => result === 7,
  ],
  'a hook with hidden source can call': [
    new Proxy(function () {
      this.redraw();
      return this.reveal();
    }, {}),
    (result, widget) => result === 7 && widget.redraws === 1,
  ],
  'a member that cannot be redefined is readable': [
    function () {
      ignore(Object.keys(this));
      return this.fixed();
    },
    (result) => result === 'fixed',
  ],
};

/** Resolves to the titles of the cases that fail. */
module.exports = async function failingHookCases(eventable) {
  const failing = [];
  for (const [title, [run, passes]] of Object.entries(cases)) {
    const widget = new (eventable(defineWidget(), { methods: { run } }))();
    widget.impostor = Object.defineProperty(
      function () {
        return this === widget && 7;
      },
      'name',
      { value: 'bound impostor' },
    );
    Object.defineProperty(widget, 'fixed', { value: () => 'fixed' });
    const seen = [];
    try {
      if (!passes(await widget.run(seen), widget, seen)) failing.push(title);
    } catch (error) {
      failing.push(`${title}: ${error.message}`);
    }
  }
  return failing;
};
