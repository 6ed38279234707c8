export { RegExpEventSymbol, states } from '../../events-ex';
