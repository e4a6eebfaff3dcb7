import { expect, test } from 'vitest';
import { KERNELS_BINARY } from '../../engine/models/linear/kernels-binary.ts';
import { compileKernels } from './compile.ts';

test('the committed kernels are what their source compiles to: else, npm run kernels', () => {
  expect(KERNELS_BINARY).toBe(compileKernels());
});
