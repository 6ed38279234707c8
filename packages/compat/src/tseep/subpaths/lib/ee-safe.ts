/** A drop-in for `tseep/lib/ee-safe`. The one engine already works where eval is forbidden. */
export * from '../../index';
