/**
 * The inner loops of linear models, in AssemblyScript. `npm run kernels` compiles them into
 * `../kernels-binary.ts`.
 *
 * An array is the address of its first byte. A `v128` holds two numbers, and whatever has an entry
 * for each row is padded to a multiple of eight rows.
 */
export { binaryErrors, softmaxErrors } from './errors';
export { addDense, addSparse, gather, scatter, sumDense, sumSparse } from './products';
