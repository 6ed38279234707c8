/** A drop-in for `tseep/lib/fallback`. The one engine already works where eval is forbidden. */
export * from '../../index';
