/** More emits than it takes for the engine to specialise an event. */
export const HOT = 256;
