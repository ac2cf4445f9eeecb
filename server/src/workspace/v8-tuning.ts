import { setFlagsFromString } from 'node:v8';

const flags = {
  // A short run ends before inlining pays for the time that compiling takes.
  'short-run': ['--no-turbo-inlining', '--semi-space-growth-factor=16'],
  // Left alone, V8 lets the heap grow to several times what is live, and most of a model stays live.
  'large-model': ['--turbo-inlining', '--heap-growing-percent=25', '--no-optimize-for-size'],
  // Edits leave small holes all over the model, which V8 closes up only when it is told to save memory.
  editing: ['--heap-growing-percent=12', '--optimize-for-size'],
};

export function tuneFor(use: keyof typeof flags): void {
  // A later V8 may lack a flag, and would complain of it on standard error.
  if (Number.parseInt(process.versions.v8) > 13) return;
  for (const flag of flags[use]) setFlagsFromString(flag);
}
