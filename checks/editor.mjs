// What an editor shows for the packed package, by TypeScript's language service.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';

const PRELUDE = `import { eventable, EventEmitter, withEvents } from 'eventable-kit';
  import * as lite from 'eventable-kit/lite';
  import { trace } from 'eventable-kit/utils';
  interface DeckEvents { play: [track: string]; stop: void }
  class Device {
    static open(name: string) { return name; }
    name = '';
    get volume() { return 1; }
    set volume(value: number) {}
    load(track: string) { return true; }
    async save(force?: boolean) { return 1; }
  }
  `;

/** Opens a program in which `¦` marks the cursor. */
function open(project, name, code) {
  const file = join(project, `${name}.mts`);
  const text = PRELUDE + code;
  writeFileSync(file, text.replace('¦', ''));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
  });
  const cursor = text.indexOf('¦');
  return {
    hover: () => service.getQuickInfoAtPosition(file, cursor),
    completions: () =>
      service.getCompletionsAtPosition(file, cursor, {}).entries.map(({ name }) => name),
    errors: () =>
      service
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  };
}

export function checkEditor({ project }) {
  test("the hover of on keeps the map's name", (context) => {
    const code = `const Deck = eventable(Device, { events: {} as DeckEvents, observe: ['load', 'save', 'volume'] });
      new Deck().o¦n('play', () => {});`;
    const text = ts.displayPartsToString(open(project, 'hover', code).hover().displayParts);
    context.diagnostic(`${text.length} characters`);
    assert.match(text, /DeckEvents & ObservedEvents<Device, /);
    assert.ok(text.length < 700, text);
  });

  test("the hover of on keeps the map's name after withEvents", (context) => {
    const code = `class Deck extends withEvents(Device, { observe: ['load', 'save', 'volume'] })<DeckEvents> {}
      new Deck().o¦n('play', () => {});`;
    const text = ts.displayPartsToString(open(project, 'subclass', code).hover().displayParts);
    context.diagnostic(`${text.length} characters`);
    assert.match(text, /DeckEvents/);
    assert.ok(text.length < 700, text);
  });

  test("the class's methods are offered as hooks", () => {
    const offered = (options) =>
      open(project, 'hooks', `eventable(Device, ${options});`).completions();
    assert.deepEqual(offered('{ methods: { ¦ } }'), ['load', 'save']);
    assert.deepEqual(offered('{ methods: { load: () => true, ¦ } }'), ['save']);
    assert.deepEqual(offered('{ classMethods: { ¦ } }'), ['open']);
  });

  test('a map in place of the type argument is pointed to the events option', () => {
    for (const callee of ['event¦able', 'lite.event¦able']) {
      const editor = open(project, 'guess', `${callee}<DeckEvents>(Device);`);
      assert.match(
        ts.displayPartsToString(editor.hover().documentation),
        /^Write `eventable\(Class, { events:/,
      );
      assert.match(editor.errors()[0], /PassTheMapAsTheEventsOption/);
    }
  });

  test('a misspelt name gets one short message, also in trace and in a generic class', (context) => {
    const mistakes = [
      "new EventEmitter<DeckEvents>().on('laod', () => {});",
      "new (class extends withEvents(Device)<DeckEvents> {})().on('laod', () => {});",
      "class Mixer extends withEvents(Device, { observe: 'load' })<DeckEvents> { run() { this.emit('laod'); } }",
      "withEvents(Device, { observe: 'laod' });",
      "trace(Device, { include: 'laod' });",
      "trace(Device, { include: ['laod'], static: true });",
      "class Deck<More> extends EventEmitter<DeckEvents & More> { run() { this.emit('laod'); } }",
      "class Tape<More> extends EventEmitter<DeckEvents & More> { run() { this.on('laod', () => {}); } }",
    ];
    const messages = open(project, 'misspelt', mistakes.join('\n')).errors();
    context.diagnostic(`${messages.map(({ length }) => length).join(', ')} characters`);
    assert.equal(messages.length, mistakes.length);
    for (const message of messages) {
      assert.match(message, /^(Argument of type|Type) '"laod"' is not assignable/);
      assert.ok(message.length < 220, message);
    }
  });
}
