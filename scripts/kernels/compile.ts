import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from '../paths.ts';

export const linearFolder = join(projectRoot, 'engine', 'models', 'linear');

/** Run as a program, since importing the compiler would redeclare the built-in types. */
const ASC = createRequire(import.meta.url).resolve('assemblyscript/bin/asc.js');
const OPTIONS = '-O3 --enable simd --runtime stub --noAssert --use abort='.split(' ');

/** The loops in `simd/` as WebAssembly, in base 64. */
export function compileKernels(): string {
  const folder = mkdtempSync(join(tmpdir(), 'understory-'));
  const file = join(folder, 'kernels.wasm');
  try {
    execFileSync(process.execPath, [ASC, 'simd/index.ts', '--outFile', file, ...OPTIONS], {
      cwd: linearFolder,
    });
    return readFileSync(file, 'base64');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
