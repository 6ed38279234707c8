export { RegExpEventSymbol, states } from '../../event';
