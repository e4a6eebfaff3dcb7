/** `npm run kernels`. The result is committed, so that the engine runs anywhere with no build step. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileKernels, linearFolder } from './compile.ts';

writeFileSync(
  join(linearFolder, 'kernels-binary.ts'),
  `/** Written by \`npm run kernels\`, from \`simd/\`. */
export const KERNELS_BINARY =
  '${compileKernels()}';
`,
);
