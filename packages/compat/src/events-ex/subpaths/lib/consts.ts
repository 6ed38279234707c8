export { RegExpEventSymbol, states } from '../../index';
