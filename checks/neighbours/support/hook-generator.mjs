// Seeded random hooks. Each notes what it sees, for comparison with the same function as a method.

export const defineWidget = () =>
  class Widget {
    #secret = 7;
    count = 0;
    Model = class {};
    Part = function Part() {
      this.made = true;
    };
    arrow = (value) => value;
    reveal() {
      return this.#secret;
    }
    größe() {
      return this.#secret;
    }
    plain() {
      return ++this.count;
    }
    /** It needs no `#private` field, and yet must run on the instance. */
    cleanUp() {
      return this.reveal;
    }
    run(value) {
      return value;
    }
  };

const METHODS = ['reveal', 'größe', 'plain', 'cleanUp'];
const FUNCTIONS = [...METHODS, 'Model', 'Part', 'arrow'];

// What a statement does, in the terms of the manual's rules.
const CALLS = { calls: true };
const GIVES = { calls: true, gives: true };
/** A compiler may hand `this` to a helper or a variable, which gives it away. */
const LOWERED = { calls: true, lowered: true };

const statements = [
  [METHODS, CALLS, (m) => `note(this.${m}());`],
  [METHODS, CALLS, (m) => `note((this.${m})());`],
  [METHODS, CALLS, (m) => `note(((this.${m}))(1));`],
  [METHODS, CALLS, (m) => `note(this /* this */ .${m} // (\n ());`],
  [METHODS, CALLS, (m) => `note(\`}\${this.${m}() && \`\${'}'}\`}/\`);`],
  [METHODS, CALLS, (m) => `note(this.${m}\`tag\`);`],
  [METHODS, CALLS, (m) => `if (typeof this.${m} === 'function') note(this.${m}());`],
  [METHODS, LOWERED, (m) => `note(this.${m}?.());`],
  [METHODS, LOWERED, (m) => `note(this?.${m}());`],
  [METHODS, LOWERED, (m) => `note(this.${m}(...list));`],
  [METHODS, LOWERED, (m) => `list.forEach(() => note(this.${m}()));`],
  [METHODS, GIVES, (m) => `note(this['${m}']());`],
  [METHODS, GIVES, (m) => `note(this.${m}.call(this));`],
  [METHODS, GIVES, (m) => `note(this.${m}.bind(this)());`],
  [METHODS, GIVES, (m) => `{ const held = this.${m}; note(held.apply(this, [])); }`],
  [METHODS, GIVES, (m) => `{ const { ${m}: held } = this; note(held.call(this)); }`],
  [METHODS, GIVES, (m) => `{ const that = this; note(that.${m}()); }`],
  [['reveal', 'größe', 'plain'], GIVES, (m) => `note(callOn(this, '${m}'));`],
  [['reveal', 'größe'], GIVES, (m) => `note(callOn(resultOf(() => this), '${m}'));`],
  [['reveal'], GIVES, (m) => `note(callOn(resultOf(() => { return this; }), '${m}'));`],
  [['reveal'], GIVES, (m) => `note(list.map(this.${m}, this)[0]);`],
  [['super'], CALLS, (m) => `note(this.${m}(this));`],
  [['arrow'], CALLS, (m) => `noteHanded(this.${m}(this));`],
  [['Model', 'Part'], {}, (m) => `if (new this.${m}() instanceof this.${m}) note('is');`],
  [['Model', 'Part'], {}, (m) => `if (list instanceof this.${m}) note('is'); else note('not');`],
  [
    ['Model', 'Part'],
    {},
    (m) => `note(new (list.Store ?? this.${m})() instanceof this.self.${m});`,
  ],
  [['Model', 'Part'], CALLS, (m) => `note(new (this.${m})() instanceof this.self.${m});`],
  [
    ['Model', 'Part'],
    { lowered: true },
    (m) => `{ class Child extends this.${m} {} note(Child.prototype instanceof this.self.${m}); }`,
  ],
  [FUNCTIONS, {}, (m) => `noteFunction('${m}', this.${m});`],
  [FUNCTIONS, {}, (m) => `noteFunction('${m}', this.${m}); // not this(\n`],
  [FUNCTIONS, {}, (m) => `noteFunction('${m}', this.${m});\n note('this.${m}(this)');`],
  [FUNCTIONS, { lowered: true }, (m) => `list.forEach(() => noteFunction('${m}', this.${m}));`],
  [FUNCTIONS, {}, (m) => `note(this.self.${m});`],
  [['count'], {}, (m) => `note(this.${m} / 2, list[0] / 2);`],
  [['count'], {}, (m) => `this.${m} += 2; note(/this['"\`(]/.test(this.${m}));`],
  [['count'], GIVES, (m) => `if (list) /'/.test(this.${m}); note((this.${m} + 1) / 2 / 1);`],
  [['count'], GIVES, (m) => `note('${m}' in this, this instanceof Object);`],
  [['extra'], {}, (m) => `this.${m} = 1; delete this.${m}; note(this.self.${m});`],
  [['this'], GIVES, () => `noteInstance(this);`],
];
const endings = ['', 'return this;', 'return this.super(1);', 'if (list) return this; return 1;'];

/** The source of a module that exports `count` hooks, and what each of them does. */
export function generateHooks(seed, count) {
  let state = seed;
  const pick = (items) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return items[(state >>> 8) % items.length];
  };
  const hooks = Array.from({ length: count }, () => {
    const isAsync = pick([true, false, false]);
    const parts = Array.from({ length: pick([1, 2, 3, 4]) }, () => {
      const [members, traits, write] = pick(statements);
      const member = pick(members);
      return { ...traits, member, text: write(member) };
    });
    const body = parts.map(({ text }) => text).join(isAsync ? '\nawait 0;\n' : '\n');
    const ending = pick(endings);
    return {
      source: `${isAsync ? 'async ' : ''}function (list) {\n${body}\n${ending}\n}`,
      gives: parts.some(({ gives }) => gives),
      lowered: isAsync || parts.some(({ lowered }) => lowered),
      // A minifier turns this into a conditional, which the reader takes for giving `this` away.
      branches: ending.startsWith('if'),
      called: parts.filter(({ calls }) => calls).map(({ member }) => member),
    };
  });
  const source = `import { callOn, note, noteFunction, noteHanded, noteInstance, resultOf } from 'notes';
    export const hooks = [${hooks.map((hook) => hook.source).join(',\n')}];`;
  return { source, hooks };
}
