export type EventName = PropertyKey;
export type UnsubscribeFunction = () => void;
export type EmitteryOncePromise<Data> = Promise<Data> & { off(): void };

export type DebugLogger<Events, Name extends keyof Events> = (
  type: string,
  debugName: string,
  eventName?: Name,
  eventData?: Events[Name],
) => void;

export interface DebugOptions<Events> {
  readonly name: string;
  readonly enabled?: boolean;
  readonly logger?: DebugLogger<Events, keyof Events>;
}

export interface Options<Events> {
  readonly debug?: DebugOptions<Events>;
}

/** The data of `Emittery.listenerAdded` and `Emittery.listenerRemoved`. */
export interface ListenerChangedData {
  listener: (eventData?: unknown) => void | Promise<void>;
  eventName?: EventName;
}

export const listenerAdded: unique symbol = Symbol('listenerAdded');
export const listenerRemoved: unique symbol = Symbol('listenerRemoved');

export interface OmnipresentEventData {
  [listenerAdded]: ListenerChangedData;
  [listenerRemoved]: ListenerChangedData;
}

/** The names that are emitted with no data. */
export type DatalessNames<Events> = {
  [Name in keyof Events]: Events[Name] extends undefined ? Name : never;
}[keyof Events];

export type OneOrMore<Name> = Name | readonly Name[];
export type DataListener<Data> = (eventData: Data) => void | Promise<void>;
export type AnyListener<Events> = (
  eventName: keyof Events,
  eventData: Events[keyof Events],
) => void | Promise<void>;
