// Subclasses that override emitter methods with the signatures of Node, or of a drop-in's original.
/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- those signatures have them */
import { EventEmitter } from 'eventable-kit';
import Emittery from 'eventable-kit/compat/emittery';
import EventEmitter3 from 'eventable-kit/compat/eventemitter3';
import Events from 'eventable-kit/compat/events';
import { EventEmitter as EventsEx } from 'eventable-kit/compat/events-ex';
import { EventEmitter as Tseep } from 'eventable-kit/compat/tseep';
import { EventEmitter as UEvent, type Event } from 'eventable-kit/compat/uevent';
import Wolfy from 'eventable-kit/compat/wolfy87-eventemitter';

type Listener = (...args: any[]) => void;

export class DropIn extends Events {
  override on(name: string | symbol, listener: Listener): this {
    return super.on(name, listener);
  }
  override addListener(name: string | symbol, listener: Listener): this {
    return super.addListener(name, listener);
  }
  override once(name: string | symbol, listener: Listener): this {
    return super.once(name, listener);
  }
  override prependListener(name: string | symbol, listener: Listener): this {
    return super.prependListener(name, listener);
  }
  override prependOnceListener(name: string | symbol, listener: Listener): this {
    return super.prependOnceListener(name, listener);
  }
  override off(name: string | symbol, listener: Listener): this {
    return super.off(name, listener);
  }
  override removeListener(name: string | symbol, listener: Listener): this {
    return super.removeListener(name, listener);
  }
  override emit(name: string | symbol, ...args: any[]): boolean {
    return super.emit(name, ...args);
  }
  override removeAllListeners(name?: string | symbol): this {
    return super.removeAllListeners(name);
  }
  override listenerCount(name: string | symbol, listener?: Function): number {
    return super.listenerCount(name, listener);
  }
  override listeners(name: string | symbol): Function[] {
    return super.listeners(name);
  }
  override rawListeners(name: string | symbol): Function[] {
    return super.rawListeners(name);
  }
}

export class Native extends EventEmitter {
  override on(name: string | symbol, listener: Listener): this {
    return super.on(name, listener);
  }
  override off(name: string | symbol, listener: Listener): this {
    return super.off(name, listener);
  }
  override emit(name: string | symbol, ...args: any[]): boolean {
    return super.emit(name, ...args);
  }
}
export class Typed extends EventEmitter<{ play: [track: string] }> {
  override once(name: 'play', listener: Listener): this {
    return super.once(name, listener);
  }
}

export class Texts extends EventEmitter<{ open: string; close: string }> {
  override emit(name: 'open' | 'close', path: string) {
    return super.emit(name, path);
  }
}

export class Logged extends EventEmitter<{ open: string; tick?: number }> {
  override emit(name: 'open' | 'tick', payload: unknown) {
    return Boolean(name && payload);
  }
}

// The signatures of `@types/events`.
export class InBrowser extends Events {
  override on(type: string | number, listener: Listener): this {
    return super.on(type, listener);
  }
  override emit(type: string | number, ...args: any[]): boolean {
    return super.emit(type, ...args);
  }
  override removeAllListeners(type?: string | number): this {
    return super.removeAllListeners(type);
  }
  override listeners(type: string | number): Listener[] {
    return super.listeners(type);
  }
  override listenerCount(type: string | number): number {
    return super.listenerCount(type);
  }
  override eventNames(): Array<string | number> {
    return super.eventNames();
  }
}
export const emitters: Events[] = [new DropIn(), new InBrowser(), new EventEmitter()];
export const natives: EventEmitter[] = [new Events(), new Native()];
export const Constructor: typeof EventEmitter = Events;
export const hear = (either: Events | EventEmitter) => either.on('a', () => {}).listeners('a');
// @ts-expect-error a name may be a symbol
export const names: string[] = new Events().eventNames();

export class Three extends EventEmitter3 {
  override on(event: string | symbol, fn: Listener, context?: any): this {
    return super.on(event, fn, context);
  }
  override emit(event: string | symbol, ...args: any[]): boolean {
    return super.emit(event, ...args);
  }
}

export class Fast extends Tseep<{ play: (track: string) => void }> {
  override on = <Name extends 'play'>(_event: Name, _listener: (track: string) => void): this =>
    this;
}

interface Data {
  open: string;
  close: undefined;
}
export class Later extends Emittery<Data> {
  override emit<Name extends 'close'>(eventName: Name): Promise<void>;
  override emit<Name extends keyof Data>(eventName: Name, eventData: Data[Name]): Promise<void>;
  override emit(eventName: keyof Data, eventData?: any) {
    return super.emit(eventName, eventData);
  }
  override clearListeners<Name extends keyof Data>(eventName?: Name | readonly Name[]): void {
    super.clearListeners<Name>(eventName);
  }
  override listenerCount<Name extends keyof Data>(eventName?: Name | readonly Name[]): number {
    return super.listenerCount<Name>(eventName);
  }
}
void new Later().emitSerial<'close'>('close');
export class OneAtATime extends Emittery<Data> {
  override clearListeners(eventName?: keyof Data): void {
    super.clearListeners(eventName);
  }
}
export function count(either: OneAtATime | Emittery<Data & { ping: number }>) {
  // @ts-expect-error only one of them has it
  either.listenerCount('ping');
  return either.listenerCount('open');
}

export class Classic extends Wolfy {
  override on(event: string | RegExp, listener: Function): this {
    return super.on(event, listener);
  }
  override emit(event: string, ...args: any[]): this {
    return super.emit(event, ...args);
  }
  override defineEvent(event: string): this {
    return super.defineEvent(event);
  }
}

export class Extended extends EventsEx {
  override on(eventName: string | RegExp, listener: Function): this {
    return super.on(eventName, listener);
  }
  override emit(eventName: string, ...args: any[]): any {
    return super.emit(eventName, ...args);
  }
  override listeners(eventName: string | RegExp): Function[] {
    return super.listeners(eventName);
  }
}

export class Small extends UEvent {
  override trigger(event: string, ...args: any[]): Event {
    return super.trigger(event, ...args);
  }
  override change<T>(event: string, value: T, ...args: any[]): T {
    return super.change(event, value, ...args);
  }
}

export class Wrong extends Events {
  // @ts-expect-error it must return the emitter
  override on(_name: string | symbol, _listener: Listener): void {}
}
export class TooFew extends EventEmitter<{ open: string; close: string }> {
  // @ts-expect-error it must take each of the map's names
  override emit(_name: 'open', _path: string) {
    return true;
  }
}
