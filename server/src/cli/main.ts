#!/usr/bin/env node
import { run } from './run';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure, and the exit code still tells the result.
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) process.stderr.write(`entitylint: Cannot write the output: ${error.message}\n`);
    process.exit(2);
  });
}

void run(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
