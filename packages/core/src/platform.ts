import type { Listener } from './types/events';

interface Process {
  versions?: { deno?: string };
  emitWarning?(warning: Error): void;
  getBuiltinModule?(name: 'events'): Partial<Record<string, Listener>>;
}

/** Node's `process`, or what a runtime has in its place. It is looked for, and never imported. */
export function findProcess(): Process | undefined {
  return (globalThis as { process?: Process }).process;
}
