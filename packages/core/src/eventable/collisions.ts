// The refusal of a target that has members under the names of emitter methods.
import { classNameOf, describe, listInWords, memberName } from '../basics/describe';
import { refuse } from '../basics/errors';

/** An emitter method that could not be placed, and the member that was in its way. */
export interface Collision {
  readonly method: string;
  readonly holder: object;
  readonly key: PropertyKey;
  /** Whether it was `rename` that chose the key, for this method or for another. */
  readonly isDueToRename: boolean;
}

export function refuseCollisions(collisions: readonly Collision[], isEmitter: boolean): never {
  refuse('ERR_MEMBER_COLLISION', explainCollisions(collisions, isEmitter));
}

function explainCollisions(collisions: readonly Collision[], isEmitter: boolean): string {
  const renamed = collisions.find(({ isDueToRename }) => isDueToRename);
  if (renamed) {
    const member = memberName(renamed.holder, renamed.key);
    return `${member} is taken, so rename cannot give that name to a method. Choose a free name.`;
  }
  if (isEmitter) {
    const { holder } = collisions[0]!;
    return (
      `${classNameOf(holder)} is an emitter already, with ${memberName(holder, 'on')} and ` +
      `${memberName(holder, 'emit')}. Pass include: [] to add only observers and hooks.`
    );
  }
  const members = listInWords(collisions.map(({ holder, key }) => memberName(holder, key)));
  const methods = collisions.map(({ method }) => describe(method)).join(', ');
  return collisions.length === 1
    ? `${members} already exists. Keep it with exclude: ${methods}, or give the emitter's ` +
        'method another name with rename.'
    : `${members} already exist. Keep them with exclude: [${methods}], or give the emitter's ` +
        'methods other names with rename.';
}
